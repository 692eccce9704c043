import type { Step } from '../../catalog/keyed/leaf';
import { provesPlural } from '../../catalog/keyed/to-catalog';
import { catalogTag, idOf, markOf, withMark } from '../../catalog/marks';
import { isCategory } from '../../catalog/plurals/categories';
import { type Branch, type Data, textIn } from '../nested/tree';
import { at, hashOf, pairsOf, withFallback } from './hashes';

/** Each other locale with all the source language's keys, and a mark for the editor's overlay on each text. */
export function withMarks(translations: Branch, sourceLocale: string): Branch {
  const source = at(translations, sourceLocale);
  return hashOf(
    pairsOf(translations).map(([locale, own]) => [
      locale,
      locale === sourceLocale
        ? own
        : marked(withFallback(source, own), source, [], catalogTag({ locale: String(locale) })),
    ]),
  );
}

function marked(data: Data, source: Data | undefined, path: readonly Step[], tag: string): Data {
  if (data.kind === 'scalar')
    return data.text ? { ...data, text: withMark(data.text, markOf(tag + idOf(path.join('.')))) } : data;
  // The forms of a plural, and the items of a list, are one message.
  const isOne = data.kind !== 'map' || isPlural(source ?? data);
  const members = Array.from(
    data.members,
    ([step, one]) =>
      [
        step,
        {
          data: marked(
            one.data,
            at(source, step),
            isOne && one.data.kind === 'scalar' ? path : [...path, step],
            tag,
          ),
        },
      ] as const,
  );
  return { ...data, members: new Map(members) };
}

function isPlural(data: Data): boolean {
  const pairs = pairsOf(data);
  const forms = pairs.flatMap(([step, form]) =>
    isCategory(step) ? { category: step, text: textIn(form) } : [],
  );
  return forms.length === pairs.length && forms.some(provesPlural);
}

import type { Step } from '../../catalog/keyed/leaf';
import { catalogTag, idOf, markOf, withMark } from '../../catalog/marks';
import { isCategory } from '../../catalog/plurals/categories';
import type { Branch, Data } from '../nested/tree';
import { at, hashOf, pairsOf, withFallback } from './hashes';

/** Each other locale with all the source language's keys, and a mark for the editor's overlay on each text. */
export function withMarks(translations: Branch, sourceLocale: string): Branch {
  const source = at(translations, sourceLocale);
  return hashOf(
    pairsOf(translations).map(([locale, own]) => [
      locale,
      locale === sourceLocale
        ? own
        : marked(withFallback(source, own), [], catalogTag({ locale: String(locale) })),
    ]),
  );
}

function marked(data: Data, path: readonly Step[], tag: string): Data {
  if (data.kind === 'scalar')
    return data.text ? { ...data, text: withMark(data.text, markOf(tag + idOf(path.join('.')))) } : data;
  // The forms of a plural, and the items of a list, are one message.
  const isOne = data.kind !== 'map' || [...data.members.keys()].every(isCategory);
  const members = Array.from(
    data.members,
    ([step, one]) =>
      [
        step,
        { data: marked(one.data, isOne && one.data.kind === 'scalar' ? path : [...path, step], tag) },
      ] as const,
  );
  return { ...data, members: new Map(members) };
}

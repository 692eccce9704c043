/** What a file with keys lacks, and what it has to spare. */

import type { Entry } from '../../catalog/entry';
import type { Leaf } from '../../catalog/keyed/leaf';
import { leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import type { PluralRule } from '../../catalog/plurals/rule';
import { hasText, isFuzzy, type State } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { Output } from '../../system/writing/write';
import { leavesIn } from '../carrying/carry';
import { statedAs } from '../carrying/locale-file';
import type { KeyedCatalog } from './reader';

const MILLION = 1_000_000;

/** A plural can do without the categories of fractions and of millions. */
export function neededForms({ forms }: PluralRule): number[] {
  return [...forms.keys()].filter((form) => (forms[form]?.[0] ?? MILLION) < MILLION);
}

export function keyedStateOf(entry: Entry, rule: PluralRule): State {
  const isWhole =
    entry.plural === undefined ? hasText(entry) : neededForms(rule).every((form) => entry.translations[form]);
  return !isWhole ? 'untranslated' : isFuzzy(entry) ? 'fuzzy' : 'translated';
}

/** The messages whose keys the file does not have at all. */
export function missingKeysOf({ messages, has }: KeyedCatalog): Entry[] {
  return messages.filter((entry) => !hasText(entry) && !has(entry));
}

/** Gives files a null for each key that they lack, where their format has nulls. One file may have several locales. */
export class FilledFiles {
  readonly #outputs = new Map<string, Output & { content: Buffer }>();

  /** Says whether that changes the file. Throws `Failure`. */
  add(keyed: KeyedCatalog): boolean {
    const { path, name, bytes: was, format } = keyed.opened;
    const bytes = this.#outputs.get(path)?.content;
    const opened = bytes
      ? { ...keyed.opened, bytes, content: format.open({ ...keyed.opened, bytes }) }
      : keyed.opened;
    const content = withMissingKeys({ ...keyed, opened });
    this.#outputs.set(path, { path, name, was, content });
    return !opened.bytes?.equals(content);
  }

  get outputs(): Output[] {
    return [...this.#outputs.values()];
  }
}

function withMissingKeys(keyed: KeyedCatalog): Buffer {
  const { file, opened, source, catalog } = keyed;
  const existing = leavesIn(opened, file.locale);
  const wanted = leavesOfCatalog({ ...catalog, entries: missingKeysOf(keyed) }, { existing, source });
  // A value of another shape in the way is the translator's, and stays.
  const texts = new Set(
    existing.flatMap(({ path, value }) => (value?.type === 'empty-map' ? [] : [path.join('\0')])),
  );
  const maps = new Set(existing.flatMap(({ path }) => path.map((_, at) => path.slice(0, at + 1).join('\0'))));
  const isFree = ({ path }: Leaf) =>
    !maps.has(path.join('\0')) && !path.some((_, at) => texts.has(path.slice(0, at).join('\0')));
  const nulls = [
    ...new Map(wanted.map(asNull).map((leaf) => [`${leaf.path.join('\0')} ${leaf.category}`, leaf])).values(),
  ].filter(isFree);
  const locale = statedAs(file.locale, opened) ?? file.locale;
  if (!opened.content) return opened.format.create(locale, nulls, opened);
  return nulls.length > 0 ? opened.content.edit(nulls, locale) : (opened.bytes as Buffer);
}

/** A list of nulls would hide the fallback language's list, so the whole list is one. */
function asNull({ path, category }: Leaf): Leaf {
  const index = path.findIndex((step) => typeof step === 'number');
  const place = index === -1 ? { path, category } : { path: path.slice(0, index) };
  return { ...place, value: { type: 'null', source: 'null' } };
}

/** One warning that names the keys which the source no longer has. */
export function surplusIn({ file, surplus }: KeyedCatalog): Diagnostic[] {
  if (surplus.length === 0) return [];
  return [
    {
      severity: 'warning',
      code: 'surplus-key',
      file: file.name,
      line: surplus[0]?.line,
      message: `the source language lacks ${counted(surplus.length, 'key')} of this file`,
      details: surplus.map(({ line, context }) => `${file.name}:${line}: ${context}`),
    },
  ];
}

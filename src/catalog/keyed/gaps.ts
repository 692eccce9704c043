/** Lists and plurals fall back as a whole. One that is only begun makes a program show holes, or fail. */
import type { Problem } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import { groupedBy } from '../grouped';
import type { Category } from '../plurals/categories';
import { categoriesOf, cldrRuleOf } from '../plurals/categories';
import { neededForms } from '../plurals/rule';
import type { Leaf, Step } from './leaf';
import { listOf, placeKey, removalOf } from './leaf';

/** The list that a leaf is in, or else the plural that it is a form of. */
function wholeOf({ path, category }: Leaf): readonly Step[] | undefined {
  return listOf(path) ?? (category && path);
}

function byWhole(leaves: readonly Leaf[]): Map<string | undefined, Leaf[]> {
  return groupedBy(leaves, (leaf) => wholeOf(leaf)?.join('\0'));
}

const isFilled = ({ text, value }: Leaf) => !!text || (!!value && value.type !== 'null');

/** The texts of a source's list that these leaves lack. */
function missingItems(leaves: readonly Leaf[], wanted: readonly Leaf[]): Leaf[] {
  const present = new Set(
    leaves.filter((leaf) => isFilled(leaf) || leaf.text === '').map(({ path }) => path.join('\0')),
  );
  return wanted.filter(({ path, text }) => text && !present.has(path.join('\0')));
}

/** Whether every whole number gets a text. `other` serves for any category but `one`. */
function servesAll(forms: readonly Leaf[], locale: string): boolean {
  const has = (wanted: Category | undefined) =>
    forms.some((leaf) => leaf.category === wanted && isFilled(leaf));
  const needed = neededForms(cldrRuleOf(locale)).map((form) => categoriesOf(locale)[form]);
  return needed.every((category) => has(category) || (category !== 'one' && has('other')));
}

/** The paths of a file's lists and plurals that are only begun. */
export function unfinishedIn(
  leaves: readonly Leaf[],
  source: readonly Leaf[],
  locale: string,
): (readonly Step[])[] {
  const sources = byWhole(source);
  return [...byWhole(leaves)].flatMap(([id, own]) => {
    const [first] = own as [Leaf];
    if (id === undefined || !own.some(({ text }) => text)) return [];
    const isWhole = listOf(first.path)
      ? missingItems(own, sources.get(id) ?? []).length === 0
      : servesAll(own, locale);
    return isWhole ? [] : [wholeOf(first) ?? []];
  });
}

export interface Surroundings {
  readonly existing: readonly Leaf[];
  readonly source: readonly Leaf[];
  /** It names the lists and plurals that were unfinished in the file that the changes come from. They are copied as they are. */
  readonly skeleton?: readonly Leaf[];
}

/** The changes that leave no new gap, and a problem for each list or plural that must wait. */
export function withoutGaps(
  changes: readonly Leaf[],
  { existing, source, skeleton = [] }: Surroundings,
  locale: string,
  { plurals, formFallsBack }: { readonly plurals: string; readonly formFallsBack?: true },
): { kept: Leaf[]; withheld: Problem[] } {
  if (plurals === 'none') return { kept: [...changes], withheld: [] };
  const [olds, sources] = [byWhole(existing), byWhole(source)];
  const copied = new Set(
    skeleton.flatMap(({ path, text, value }) => (text === undefined && !value ? path.join('\0') : [])),
  );
  const [dropped, added, withheld] = [new Set<Leaf>(), [] as Leaf[], [] as Problem[]];
  for (const [id, own] of byWhole(changes)) {
    if (id === undefined || copied.has(id)) continue;
    const [first] = own as [Leaf];
    const before = olds.get(id) ?? [];
    const after = [...new Map([...before, ...own].map((leaf) => [placeKey(leaf), leaf])).values()];
    const list = listOf(first.path);
    const { drop = [], add = [] } = list
      ? settledList(list, own, before, after, sources.get(id) ?? [])
      : { drop: formFallsBack || !breaksPlural(before, after, locale) ? [] : own };
    for (const leaf of drop) dropped.add(leaf);
    added.push(...add);
    if (add.length > 0 || !drop.some((leaf) => leaf.text || leaf.isRemoved)) continue;
    const [kind, part] = list ? ['list', 'item'] : ['plural', 'form'];
    const message = `the ${kind} ${quoted((wholeOf(first) ?? []).join('.'))} is not written until each ${part} is translated, as a program cannot use part of one`;
    withheld.push({ code: 'not-held', message });
  }
  return { kept: [...changes.filter((leaf) => !dropped.has(leaf)), ...added], withheld };
}

function breaksPlural(before: readonly Leaf[], after: readonly Leaf[], locale: string): boolean {
  const isHarmless = (forms: readonly Leaf[]) => !forms.some(isFilled) || servesAll(forms, locale);
  return isHarmless(before) && !isHarmless(after);
}

function settledList(
  path: readonly Step[],
  changes: readonly Leaf[],
  before: readonly Leaf[],
  after: readonly Leaf[],
  source: readonly Leaf[],
): { drop?: readonly Leaf[]; add?: readonly Leaf[] } {
  if (changes.some(({ isRemoved }) => isRemoved))
    return { drop: changes, add: after.some(({ text }) => text) ? [] : [removalOf({ path })] };
  const indexOf = (leaf: Leaf) => Number(leaf.path[path.length]);
  const [hole] = missingItems(after, source);
  const taken = new Set(after.map(placeKey));
  if (!hole) return { add: source.filter((leaf) => !leaf.text && !taken.has(placeKey(leaf))) };
  // A list that the file has may change, and grow up to its first hole.
  const last = before.reduce((most, leaf) => Math.max(most, indexOf(leaf)), -1);
  const end = last === -1 ? 0 : Math.max(last + 1, indexOf(hole));
  return { drop: changes.filter((leaf) => indexOf(leaf) >= end) };
}

import { withoutGaps } from '../../catalog/keyed/gaps';
import { dottedKey, type Leaf, placeKey } from '../../catalog/keyed/leaf';
import { isFlat } from '../../catalog/keyed/skeleton';
import { leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import type { Category } from '../../catalog/plurals/categories';
import { categoriesOf, cldrRuleOf } from '../../catalog/plurals/categories';
import { neededForms } from '../../catalog/plurals/rule';
import type { Features } from '../../formats/format';
import type { Import, Store } from './store';
import { warnOfFuzzy } from './store';

/** The leaves that a file with keys must gain or change to have a catalog's translations. */
export function changedLeaves(
  { catalog: given, source: sourceLeaves, hasCurrentValues }: Import,
  store: Store,
): Leaf[] {
  const { holds, warn } = store;
  const { locale = 'en' } = given;
  const existing = store.leavesOf(given.locale);
  const needsNesting = holds.locales === 'roots';
  const source = needsNesting && isFlat(sourceLeaves) ? [] : sourceLeaves;
  const skeleton = (given.skeleton ?? []).filter(({ path }) => path.length > 0 || !needsNesting);
  const categories = categoriesAskedFor(holds, locale);
  const all = leavesOfCatalog({ ...given, skeleton }, { existing, source }, { categories, warn });
  const texts = all.filter(({ text, isFuzzy }) => text !== '' && !isFuzzy);
  const olds = new Map(existing.map((leaf) => [placeKey(leaf), leaf]));
  const fuzzy = all.filter(
    (leaf) => leaf.text !== '' && leaf.isFuzzy && olds.get(placeKey(leaf))?.text !== leaf.text,
  );
  warnOfFuzzy(fuzzy.map(dottedKey), store);

  const taken = new Set(texts.map(dottedKey));
  const occupied = new Set([...existing.flatMap(startsOf), ...existing.map(dottedKey)]);
  const isFromFlat = needsNesting && isFlat(given.skeleton ?? []);
  const values = skeleton.filter((leaf) => {
    if ((!leaf.value && leaf.text === undefined) || taken.has(dottedKey(leaf))) return false;
    const old = olds.get(placeKey(leaf));
    // A flat file's empty text would keep its dots, under which no runtime that needs nesting finds it.
    if (!old && isFromFlat && leaf.path.join().includes('.')) return false;
    if (!old) return !occupied.has(leaf.path.join('.'));
    return hasCurrentValues && !!leaf.value && leaf.value.type !== 'null' && !isSameValue(old, leaf);
  });
  // A review that leaves the text as it is still takes the file's mark off it.
  const isChanged = (leaf: Leaf) => {
    const old = olds.get(placeKey(leaf));
    return old?.text !== leaf.text || !!old?.isFuzzy || (!!old?.madeFor && old.madeFor !== leaf.madeFor);
  };
  // With no source file, the catalog's own entries tell how long a list is.
  const wanted = [
    ...source,
    ...all.filter(({ text, isFuzzy }) => text === '' || isFuzzy).map((leaf) => ({ ...leaf, text: '?' })),
  ];
  const changes = [...texts.filter(isChanged), ...values];
  const { kept, withheld } = withoutGaps(changes, { existing, source: wanted, skeleton }, locale, holds);
  for (const problem of withheld) warn(problem);
  return inOrderOf(source, kept);
}

/** Where a missing category takes `other`, those of millions are not needed. */
function categoriesAskedFor({ plurals, formFallsBack }: Features, locale: string): Category[] {
  const needed = neededForms(cldrRuleOf(locale));
  const all = plurals === 'none' ? [] : categoriesOf(locale);
  return all.filter((category, form) => formFallsBack || category === 'other' || needed.includes(form));
}

/** `a`, `a.b` and `a.b.c`. */
function startsOf({ path }: Leaf): string[] {
  return path.map((_, at) => path.slice(0, at + 1).join('.'));
}

function isSameValue(a: Leaf, b: Leaf): boolean {
  return a.value?.type === b.value?.type && a.value?.source === b.value?.source;
}

/** What the source lacks comes last. */
function inOrderOf(source: readonly Leaf[], leaves: Leaf[]): Leaf[] {
  const ranks = new Map(source.map(({ path }, rank) => [path.join('.'), rank]));
  const ranked = leaves.map((leaf) => ({ leaf, rank: ranks.get(leaf.path.join('.')) ?? source.length }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ leaf }) => leaf);
}

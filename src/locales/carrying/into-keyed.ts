import type { Catalog } from '../../catalog/catalog';
import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import { isFlat } from '../../catalog/keyed/skeleton';
import { leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import { counted, quoted } from '../../diagnostics/wording';
import type { Target } from '../../formats/format';

export interface Arrival {
  readonly existing: readonly Leaf[];
  readonly source: readonly Leaf[];
  /** The catalog comes straight from a file with keys, so its values that are not text are current. */
  readonly hasCurrentValues: boolean;
  /** The runtime finds a key only by its nesting, as Rails does. */
  readonly needsNesting: boolean;
}

/** The leaves that a file with keys must gain or change to have a catalog's translations. */
export function changedLeaves(given: Catalog, arrival: Arrival, { warn }: Target): Leaf[] {
  const { existing, hasCurrentValues, needsNesting } = arrival;
  const source = needsNesting && isFlat(arrival.source) ? [] : arrival.source;
  const skeleton = (given.skeleton ?? []).filter(({ path }) => path.length > 0 || !needsNesting);
  const all = leavesOfCatalog({ ...given, skeleton }, { existing, source });
  const texts = all.filter(({ text, isFuzzy }) => text !== '' && !isFuzzy);
  const fuzzy = all.filter(({ text, isFuzzy }) => text !== '' && isFuzzy);
  const olds = new Map(existing.map((leaf) => [idOf(leaf), leaf]));
  const withheld = fuzzy.filter((leaf) => olds.get(idOf(leaf))?.text !== leaf.text).map(dottedKey);
  if (withheld.length > 0) {
    const message = `${counted(withheld.length, 'fuzzy text is', 'fuzzy texts are')} left out, as this format cannot mark any for review`;
    warn({ code: 'not-held', message, details: withheld.map(quoted) });
  }

  const taken = new Set(texts.map(dottedKey));
  const occupied = new Set([...existing.flatMap(startsOf), ...existing.map(dottedKey)]);
  const isFromFlat = needsNesting && isFlat(given.skeleton ?? []);
  const values = skeleton.filter((leaf) => {
    if ((!leaf.value && leaf.text === undefined) || taken.has(dottedKey(leaf))) return false;
    const old = olds.get(idOf(leaf));
    // A flat file's empty text would keep its dots, under which no runtime that needs nesting finds it.
    if (!old && isFromFlat && leaf.path.join().includes('.')) return false;
    if (!old) return !occupied.has(leaf.path.join('.'));
    return hasCurrentValues && !!leaf.value && leaf.value.type !== 'null' && !isSameValue(old, leaf);
  });
  // A review that leaves the text as it is still takes the file's mark off it.
  const isChanged = (leaf: Leaf) => {
    const old = olds.get(idOf(leaf));
    return old?.text !== leaf.text || !!old?.isFuzzy || (!!old?.madeFor && old.madeFor !== leaf.madeFor);
  };
  return inOrderOf(source, [...texts.filter(isChanged), ...values]);
}

function idOf({ path, category }: Leaf): string {
  return (category ? [...path, category] : path).join('\0');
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

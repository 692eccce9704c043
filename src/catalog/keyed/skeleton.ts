import type { Entry } from '../entry';
import { unfinishedIn } from './gaps';
import type { LeafGroup } from './groups';
import type { Leaf } from './leaf';
import { FLAT, placesFor } from './places';

/**
 * What a new file needs besides the entries: the values that are not text, the paths that would be guessed
 * wrongly, and those of the lists and plurals that are unfinished.
 */
export function skeletonOf(
  leaves: readonly Leaf[],
  groups: ReadonlyMap<string, LeafGroup>,
  entries: readonly Entry[],
  source: readonly Leaf[],
  locale: string,
): Leaf[] {
  // An empty text is a value too: a number's delimiter may be one. A null only holds a place in a list.
  const values = leaves
    .filter(
      ({ value, text, path }) =>
        text === '' || (value && (value.type !== 'null' || typeof path.at(-1) === 'number')),
    )
    .map(({ path, category, value, text }) =>
      category && !value
        ? { path, category, text }
        : { path: category ? [...path, category] : path, value, text },
    );
  const known = isFlat(leaves) ? [FLAT, ...values] : values;
  const keys = new Map(entries.map(({ context = '', plural }) => [context, plural !== undefined]));
  const guesses = [placesFor(keys, [known]), placesFor(keys, [known, source])];
  const isMisplaced = (key: string, { path, forms }: LeafGroup) =>
    guesses.some((places) => {
      const guess = forms ? places.ofPlural(key) : places.ofText(key).path;
      return guess.length !== path.length || guess.some((step, at) => step !== path[at]);
    });
  const misplaced = [...groups].filter(
    ([key, group]) => keys.has(key) && group.leaf.text !== '' && isMisplaced(key, group),
  );
  const paths = [...misplaced.map(([, { path }]) => path), ...unfinishedIn(leaves, source, locale)];
  return [...known, ...paths.map((path) => ({ path }))];
}

export function isFlat(leaves: readonly Leaf[]): boolean {
  return (
    leaves.every(({ path }) => path.length <= 1) &&
    leaves.some(({ path }) => String(path[0] ?? '.').includes('.'))
  );
}

import type { Entry } from '../entry';
import type { Leaf } from './leaf';
import { FLAT, placesFor } from './places';
import type { Unit } from './units';

/** What a new file needs besides the entries: the values that are not text, and the paths that would be guessed wrongly. */
export function skeletonOf(
  leaves: readonly Leaf[],
  units: ReadonlyMap<string, Unit>,
  entries: readonly Entry[],
  source: readonly Leaf[],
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
  const isMisplaced = (key: string, { path, forms }: Unit) =>
    guesses.some((places) => {
      const guess = forms ? places.ofPlural(key) : places.ofText(key).path;
      return guess.length !== path.length || guess.some((step, at) => step !== path[at]);
    });
  const misplaced = [...units].filter(
    ([key, unit]) => keys.has(key) && unit.leaf.text !== '' && isMisplaced(key, unit),
  );
  return [...known, ...misplaced.map(([, { path }]) => ({ path }))];
}

export function isFlat(leaves: readonly Leaf[]): boolean {
  return (
    leaves.every(({ path }) => path.length <= 1) &&
    leaves.some(({ path }) => String(path[0] ?? '.').includes('.'))
  );
}

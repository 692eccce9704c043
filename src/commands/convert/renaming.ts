import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import { placesFor } from '../../catalog/keyed/places';
import { quoted } from '../../diagnostics/wording';
import type { Warn } from '../../formats/format';

export interface Renaming {
  readonly from: string;
  readonly to: string;
  readonly line: number;
}

/** The texts that the map names, under their new keys. A pair renames one key, or all below it. */
export function renamed(
  leaves: readonly Leaf[],
  map: readonly Renaming[],
  guides: readonly (readonly Leaf[])[],
  warn: Warn,
): Leaf[] {
  const byStart = new Map<string, Leaf[]>();
  for (const leaf of leaves.filter(({ text }) => text)) {
    const names = dottedKey(leaf).split('.');
    for (const start of names.map((_, at) => names.slice(0, at + 1).join('.')))
      (byStart.get(start) ?? byStart.set(start, []).get(start))?.push(leaf);
  }
  const moved = map.flatMap(({ from, to, line }) => {
    const found = byStart.get(from) ?? [];
    if (found.length === 0)
      warn({
        code: 'unknown-key',
        line,
        message: `there is no text at ${quoted(from)}, so ${quoted(to)} stays as it is`,
      });
    return found.map((leaf) => {
      const isWholePlural = leaf.category !== undefined && from.length <= leaf.path.join('.').length;
      return {
        leaf,
        isWholePlural,
        key: to + (isWholePlural ? leaf.path.join('.') : dottedKey(leaf)).slice(from.length),
      };
    });
  });
  const places = placesFor(new Map(moved.map(({ key, isWholePlural }) => [key, isWholePlural])), guides);
  return moved.map(({ leaf, key, isWholePlural }) => ({
    ...leaf,
    madeFor: undefined,
    ...(isWholePlural ? { path: places.ofPlural(key) } : { category: undefined, ...places.ofText(key) }),
  }));
}

import type { Category } from '../plurals/categories';
import type { Leaf, Step } from './leaf';

/** What one entry stands for: a text, or all the forms of a plural. */
export interface LeafGroup {
  readonly path: readonly Step[];
  /** The first of its leaves. */
  readonly leaf: Leaf;
  readonly forms?: Map<Category, Leaf>;
}

/** Ends the key of a plural that shares its name with a text, as Android and i18next allow. */
export const PLURAL_MARK = '[plural]';

/** Dots that are part of a name are escaped only where the plain key is another's. */
export function escapedKey(path: readonly Step[]): string {
  return path.map((step) => String(step).replaceAll('.', '\\.')).join('.');
}

/** For each of the files, its groups by key. A key means the same in all of them. */
export function leafGroupsOf(...files: (readonly Leaf[])[]): Map<string, LeafGroup>[] {
  const all = files.map(grouped);
  const [sharesName, sharesKey] = [new Set<string>(), new Set<string>()];
  for (const groups of all) {
    const seen = new Map<string, LeafGroup>();
    for (const group of groups) {
      const key = group.path.join('.');
      const twin = seen.get(key);
      if (twin) (escapedKey(twin.path) === escapedKey(group.path) ? sharesName : sharesKey).add(key);
      seen.set(key, group);
    }
  }
  const keyOf = ({ path, forms }: LeafGroup) => {
    const key = path.join('.');
    return (sharesKey.has(key) ? escapedKey(path) : key) + (forms && sharesName.has(key) ? PLURAL_MARK : '');
  };
  return all.map((groups) => new Map(groups.map((group) => [keyOf(group), group])));
}

function grouped(leaves: readonly Leaf[]): LeafGroup[] {
  const plurals = new Map<string, LeafGroup>();
  return leaves.flatMap((leaf) => {
    const { path, category } = leaf;
    if (!category) return [{ path, leaf }];
    const known = plurals.get(path.join('\0'));
    const group = known ?? { path, leaf, forms: new Map() };
    plurals.set(path.join('\0'), group);
    group.forms?.set(category, leaf);
    return known ? [] : [group];
  });
}

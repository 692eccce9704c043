import type { Category } from '../plurals/categories';
import type { Leaf, Step } from './leaf';

/** What one entry stands for: a text, or all the forms of a plural. */
export interface Unit {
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

/** For each of the files, its units by key. A key means the same in all of them. */
export function unitsOf(...files: (readonly Leaf[])[]): Map<string, Unit>[] {
  const grouped = files.map(groupedUnits);
  const [sharesName, sharesKey] = [new Set<string>(), new Set<string>()];
  for (const units of grouped) {
    const seen = new Map<string, Unit>();
    for (const unit of units) {
      const key = unit.path.join('.');
      const twin = seen.get(key);
      if (twin) (escapedKey(twin.path) === escapedKey(unit.path) ? sharesName : sharesKey).add(key);
      seen.set(key, unit);
    }
  }
  const keyOf = ({ path, forms }: Unit) => {
    const key = path.join('.');
    return (sharesKey.has(key) ? escapedKey(path) : key) + (forms && sharesName.has(key) ? PLURAL_MARK : '');
  };
  return grouped.map((units) => new Map(units.map((unit) => [keyOf(unit), unit])));
}

function groupedUnits(leaves: readonly Leaf[]): Unit[] {
  const plurals = new Map<string, Unit>();
  return leaves.flatMap((leaf) => {
    const { path, category } = leaf;
    if (!category) return [{ path, leaf }];
    const known = plurals.get(path.join('\0'));
    const unit = known ?? { path, leaf, forms: new Map() };
    plurals.set(path.join('\0'), unit);
    unit.forms?.set(category, leaf);
    return known ? [] : [unit];
  });
}

/** Where in a file with keys the text of an entry belongs. */
import { isCategory } from '../plurals/categories';
import { escapedKey, PLURAL_MARK } from './groups';
import { dottedKey, type Leaf, type Step } from './leaf';

export type Place = Pick<Leaf, 'path' | 'category'>;

export interface Places {
  /** The place of a text with this key, if any of the guides has it. */
  known(key: string): Place | undefined;
  ofText(key: string): Place;
  ofPlural(key: string): readonly Step[];
}

/** Stands in a skeleton for all the paths of a file whose dots are part of its names. */
export const FLAT: Leaf = { path: [] };

const INDEX = /^(?:0|[1-9]\d{0,3})$/;

/**
 * The `guides` know some paths, and the first that does counts. Any other key is split at its dots.
 * `keys` says of each key of the catalog whether it is a plural's.
 */
export function placesFor(keys: ReadonlyMap<string, boolean>, guides: readonly (readonly Leaf[])[]): Places {
  const [texts, plurals] = [new Map<string, Place>(), new Map<string, readonly Step[]>()];
  for (const leaf of guides.toReversed().flat()) {
    const { path, category } = leaf;
    const escaped = path.some((step) => String(step).includes('.')) ? escapedKey(path) : undefined;
    const key = escaped && (keys.has(escaped) || keys.has(escaped + PLURAL_MARK)) ? escaped : path.join('.');
    texts.set(dottedKey({ path: [key], category }), { path, category });
    if (category) plurals.set(key, path);
  }
  const isFlat = guides.some((leaves) => leaves.some(({ path }) => path.length === 0));
  const split = (key: string) => (isFlat ? [key] : splitKey(key, keys));
  const ofPlural = (marked: string) => {
    const key = marked.endsWith(PLURAL_MARK) ? marked.slice(0, -PLURAL_MARK.length) : marked;
    const sameName = texts.get(key);
    return plurals.get(key) ?? (sameName && !sameName.category ? sameName.path : split(key));
  };
  return {
    known: (key) => texts.get(key),
    ofPlural,
    ofText(key) {
      const dot = key.lastIndexOf('.');
      const [parent, category] = [key.slice(0, dot), key.slice(dot + 1)];
      const isForm = dot > 0 && isCategory(category) && (keys.get(parent) || plurals.has(parent));
      return (
        texts.get(key) ??
        (isForm ? { path: ofPlural(parent), category } : { path: plurals.get(key) ?? split(key) })
      );
    },
  };
}

/** Digits are an index if the list has a start: month names begin at 1, but `errors.404` is a name. */
function splitKey(key: string, keys: ReadonlyMap<string, unknown>): Step[] {
  const names = key.split(/(?<!\\)\./);
  return names.map((name, at) => {
    const isIndex = at > 0 && INDEX.test(name) && hasStart(names.slice(0, at).join('.'), keys);
    return isIndex ? Number(name) : name.replaceAll('\\.', '.');
  });
}

const listsWithStart = new WeakMap<object, Set<string>>();

function hasStart(list: string, keys: ReadonlyMap<string, unknown>): boolean {
  let lists = listsWithStart.get(keys);
  if (!lists) {
    lists = new Set(
      [...keys.keys()].flatMap((key) =>
        [...key.matchAll(/\.[01](?=\.|$)/g)].map(({ index }) => key.slice(0, index)),
      ),
    );
    listsWithStart.set(keys, lists);
  }
  return lists.has(list);
}

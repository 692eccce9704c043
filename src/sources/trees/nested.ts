import type { Listed } from '../../system/git/listings';
import type { Entry } from './tree';

/** For each folder, its entries. The key is its path from the top of the listing: empty, or ending in a slash. */
export type Nested = ReadonlyMap<string, readonly Entry[]>;

/** Sorts git's flat list of paths into folders. */
export function nested(files: readonly Listed[], entryOf: (file: Listed, name: string) => Entry): Nested {
  const folders = new Map<string, Entry[]>([['', []]]);
  const entriesIn = (folder: string): Entry[] => {
    const known = folders.get(folder);
    if (known) return known;
    const entries: Entry[] = [];
    const nameStart = folder.lastIndexOf('/', folder.length - 2) + 1;
    folders.set(folder, entries);
    entriesIn(folder.slice(0, nameStart)).push({
      name: folder.slice(nameStart, -1),
      kind: 'folder',
      list: () => entries,
    });
    return entries;
  };
  // Neighbours in the list are mostly neighbours in a folder.
  let [folder, entries] = ['', entriesIn('')];
  for (const file of files) {
    const { path } = file;
    const nameStart = path.lastIndexOf('/') + 1;
    if (nameStart !== folder.length || !path.startsWith(folder)) {
      folder = path.slice(0, nameStart);
      entries = entriesIn(folder);
    }
    entries.push(entryOf(file, path.slice(nameStart)));
  }
  return folders;
}

export function entryAt(path: string, folders: Nested): Entry | undefined {
  const nameStart = path.lastIndexOf('/') + 1;
  return folders.get(path.slice(0, nameStart))?.find(({ name }) => name === path.slice(nameStart));
}

import { dirname } from 'node:path';
import { asFolder, type Entry, type File, type Folder, type List, type Tree } from '../trees/tree';
import type { Exclusion } from './exclusion';

export interface Walk {
  readonly excludes: Exclusion;
  /** Whether a folder below the root is left out for what it holds. */
  readonly isForeign: (entries: readonly Entry[]) => boolean;
  readonly onFile: (path: string, file: File) => void;
  readonly onFolder: (folder: string) => void;
  readonly onError: (path: string, thrown: unknown) => void;
}

/** An entry that the tree must be asked about, and the real path of the folder that holds it. */
interface Pending {
  readonly path: string;
  readonly parent: string;
}

/** Visits the files below a folder. Links are followed last, and only to folders not yet seen. */
export async function walk(root: string, start: Folder, tree: Tree, visit: Walk): Promise<void> {
  const seen = new Set<string>();
  const pending = { repository: [] as Pending[], unknown: [] as Pending[] };

  const enter = (path: string, real: string, list: List, isRoot = false): void => {
    if (seen.has(real)) return;
    visit.onFolder(path);
    try {
      const entries = list();
      if (!entries) return void pending.repository.push({ path: path.slice(0, -1), parent: '' });
      seen.add(real);
      if (isRoot || !visit.isForeign(entries)) for (const entry of entries) consider(entry, path, real);
    } catch (thrown) {
      visit.onError(path, thrown);
    }
  };

  const consider = (entry: Entry, folder: string, real: string): void => {
    const path = folder + entry.name;
    if (visit.excludes(entry.kind === 'folder' || entry.kind === 'repository' ? `${path}/` : path)) return;
    if (entry.kind === 'file') visit.onFile(path, entry);
    else if (entry.kind === 'folder') enter(`${path}/`, `${real}${entry.name}/`, entry.list);
    else pending[entry.kind].push({ path, parent: real });
  };

  const settle = async ({ path, parent }: Pending): Promise<void> => {
    const found = await tree.at(path);
    if (found?.kind === 'file' && !found.isSpecial) {
      if (found.target) visit.onFolder(dirname(found.target));
      visit.onFile(path, found);
    }
    // A link to a folder that holds it is a loop.
    if (found?.kind === 'folder' && !visit.excludes(`${path}/`) && !parent.startsWith(found.real))
      enter(`${path}/`, found.real, found.list);
  };

  enter(asFolder(root), start.real, start.list, true);
  while (pending.repository.length + pending.unknown.length > 0) {
    const round = (pending.repository.length > 0 ? pending.repository : pending.unknown).splice(0);
    for (const one of round.sort((a, b) => (a.path < b.path ? -1 : 1)))
      await settle(one).catch((thrown) => visit.onError(one.path, thrown));
  }
}

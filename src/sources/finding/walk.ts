import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from '../../diagnostics/system-failure';
import { slashed } from '../../system/paths';
import type { Exclusion } from './exclusion';
import { asFolder, entering, type IgnoreRules, isIgnored, withRulesOf } from './gitignore';

export interface Walk {
  /** Whether a file is of any interest. This is asked first, as it is the cheapest test. */
  readonly wants: (file: string) => boolean;
  readonly excludes: Exclusion;
  /** The .gitignore rules from above the root, or nothing to heed none at all. */
  readonly rules: IgnoreRules | undefined;
  readonly onFile: (file: string) => void;
  readonly onFolder: (folder: string) => void;
  readonly onError: (path: string, thrown: unknown) => void;
}

interface Folder {
  readonly path: string;
  /** The same folder, reached through no link. */
  readonly real: string;
  readonly rules: IgnoreRules | undefined;
}

/** Visits the files below a folder. Links are followed last, and only to folders not yet seen. */
export function walk(root: string, visit: Walk): void {
  const seen = new Set<string>();
  const links: Folder[] = [];

  const enter = (folder: Folder): void => {
    if (seen.has(folder.real)) return;
    seen.add(folder.real);
    visit.onFolder(folder.path);
    try {
      const entries = readdirSync(folder.path, { withFileTypes: true });
      const hasRules = folder.rules && entries.some(({ name }) => name === '.gitignore');
      const inside = hasRules ? { ...folder, rules: withRulesOf(folder.path, folder.rules) } : folder;
      for (const entry of entries) consider(entry, inside);
    } catch (thrown) {
      visit.onError(folder.path, thrown);
    }
  };

  const consider = (entry: Dirent, { path: parent, real, rules }: Folder): void => {
    const path = parent + entry.name;
    const isHidden = (as: string) => visit.excludes(as) || (rules !== undefined && isIgnored(as, rules));
    const kind = kindOf(entry, path);
    if (kind === 'file' && visit.wants(path) && !isHidden(path)) {
      if (entry.isSymbolicLink() && existsSync(path)) visit.onFolder(dirname(realpathSync.native(path)));
      visit.onFile(path);
    }
    if (kind !== 'folder' || isHidden(`${path}/`) || (rules && entry.name === '.git')) return;
    const below = { path: `${path}/`, rules: rules && entering(`${path}/`, rules) };
    if (!entry.isSymbolicLink()) enter({ ...below, real: `${real}${entry.name}/` });
    // To git a link is a file. One to a folder that holds it is a loop.
    else if (!isHidden(path) && !real.startsWith(realFolder(path)))
      links.push({ ...below, real: realFolder(path) });
  };

  enter({ path: asFolder(root), real: realFolder(root), rules: visit.rules });
  while (links.length > 0) links.splice(0).sort(byPath).forEach(enter);
}

/** A broken link counts as a file, so that reading it reports it, unless it is an editor's lock or a loop. */
function kindOf(entry: Dirent, path: string): 'file' | 'folder' | undefined {
  try {
    const target = entry.isSymbolicLink() ? statSync(path) : entry;
    return target.isFile() ? 'file' : target.isDirectory() ? 'folder' : undefined;
  } catch (thrown) {
    return errorCode(thrown) === 'ELOOP' || entry.name.startsWith('.#') ? undefined : 'file';
  }
}

function realFolder(path: string): string {
  return asFolder(slashed(realpathSync.native(path)));
}

function byPath(a: Folder, b: Folder): number {
  return a.path < b.path ? -1 : 1;
}

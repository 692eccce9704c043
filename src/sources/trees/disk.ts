import { type Dirent, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { errorCode } from '../../diagnostics/system-failure';
import { slashed } from '../../system/paths';
import { entering, type IgnoreRules, isIgnored, withRulesOf } from './gitignore';
import { asFolder, type Entry, type File, type List } from './tree';

/** What the disk has at a path: a file, or the real path of a folder. An editor's lock and a loop of links are nothing. */
export function onDisk(path: string): File | string | undefined {
  try {
    const own = lstatSync(path);
    const stats = own.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : own;
    if (!stats) return basename(path).startsWith('.#') ? undefined : { kind: 'file', isBroken: true };
    if (stats.isDirectory()) return asFolder(slashed(realpathSync.native(path)));
    return {
      kind: 'file',
      target: stats !== own && stats.isFile() ? realpathSync.native(path) : undefined,
      isSpecial: !stats.isFile(),
    };
  } catch (thrown) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(errorCode(thrown) ?? '')) return undefined;
    throw thrown;
  }
}

/** Lists a folder as git would if nothing in it were tracked. With no `rules` from above, none are heeded at all. */
export function diskList(folder: string, outer: IgnoreRules | undefined, isStart = true): List {
  return () => {
    const found = readdirSync(folder, { withFileTypes: true });
    const has = (wanted: string) => found.some(({ name }) => name === wanted);
    if (outer && !isStart && has('.git')) return undefined;
    const rules = outer && has('.gitignore') ? withRulesOf(folder, outer) : outer;
    return found.flatMap((one) => entryOf(one, folder + one.name, rules) ?? []);
  };
}

function entryOf(found: Dirent, path: string, rules: IgnoreRules | undefined): Entry | undefined {
  const { name } = found;
  if (rules && (name === '.git' || isIgnored(found.isDirectory() ? `${path}/` : path, rules)))
    return undefined;
  if (found.isFile()) return { name, kind: 'file' };
  if (found.isDirectory())
    return { name, kind: 'folder', list: diskList(`${path}/`, rules && entering(`${path}/`, rules), false) };
  return found.isSymbolicLink() && !(rules && hidesLinkedFolder(path, rules))
    ? { name, kind: 'unknown' }
    : undefined;
}

/** To git a link is a file, but whoever ignores `build/` means a link of that name too. */
function hidesLinkedFolder(path: string, rules: IgnoreRules): boolean {
  return isIgnored(`${path}/`, rules) && typeof onDisk(path) === 'string';
}

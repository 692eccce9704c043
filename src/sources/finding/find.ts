import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { systemFailure } from '../../diagnostics/system-failure';
import { baseOf, type Settings } from '../../options/settings';
import { looksLikeGlob, namesExtensions, splitGlob } from '../../system/globs';
import { pathFrom, relativeTo, slashed } from '../../system/paths';
import type { FoundBy } from '../detect-language';
import { foldersAbove } from '../trees/gitignore';
import type { File, Folder, Tree } from '../trees/tree';
import { exclusionFor, isEnvironment } from './exclusion';
import { walk } from './walk';

/** Paths are absolute, with `/` between their parts. */
export interface Finder {
  /** Hears of each file, and says whether it took it. One that it has taken does not come again. */
  readonly onFile: (path: string, file: File, foundBy: FoundBy) => boolean;
  /** Hears of each folder whose content matters, before that is looked at. */
  readonly onFolder?: ((folder: string) => void) | undefined;
}

/** Finds the files of a tree that the settings name, and returns what went wrong. */
export async function findFiles(settings: Settings, tree: Tree, finder: Finder): Promise<Diagnostic[]> {
  const { onFolder = () => {} } = finder;
  const { cwd, path: paths = [], files: inputs = [], modelAttributes = [] } = settings;
  const diagnostics: Diagnostic[] = [];
  const base = baseOf('files', settings);
  const patterns = inputs.filter((input) => !input.startsWith('!'));
  const roots = paths.length + patterns.length > 0 ? paths : [settings.root];
  // One walk meets no file twice, and hashing every path takes long.
  const isOneWalk =
    roots.length + modelAttributes.length + patterns.length === 1 && !patterns.some(looksLikeGlob);
  const taken = isOneWalk ? undefined : new Set<string>();
  const excludesUnder = exclusionFor(settings);
  const isForeign = settings.exclude ? () => false : isEnvironment;
  const onError = (path: string, thrown: unknown) =>
    diagnostics.push({ ...systemFailure('read', path, thrown).diagnostic, file: pathFrom(cwd, path) });

  const addFile = (path: string, file: File, foundBy: FoundBy) => {
    if (foundBy === 'named' && settings.isForeign?.(path)) return;
    if (!taken?.has(path) && finder.onFile(path, file, foundBy)) taken?.add(path);
  };

  const addFolder = (root: string, folder: Folder, onFile: (path: string, file: File) => void) => {
    if (finder.onFolder) for (const above of foldersAbove(root, cwd)) onFolder(above);
    return walk(root, folder, tree, { excludes: excludesUnder(root), isForeign, onFile, onFolder, onError });
  };

  const addPath = async (path: string, orElse?: () => Promise<void>) => {
    if (path !== slashed(cwd)) onFolder(dirname(path));
    const found = await tree.at(path);
    if (found?.kind === 'folder')
      await addFolder(path, found, (one, file) => addFile(one, file, 'in-folder'));
    else if (found && !found.isBroken) addFile(path, found, 'named');
    else if (orElse) await orElse();
    else diagnostics.push(missing(pathFrom(cwd, path)));
  };

  const addGlob = async (glob: string) => {
    let matched = false;
    const foundBy = namesExtensions(glob) ? 'by-extension' : 'in-folder';
    for (const { base: start, matches } of splitGlob(slashed(glob))) {
      const root = slashed(resolve(base, start));
      const below = relativeTo(root);
      const onFile = (path: string, file: File) => {
        if (!matches(below(path))) return;
        matched = true;
        addFile(path, file, foundBy);
      };
      const found = await tree.at(root);
      if (found?.kind === 'folder') await addFolder(root, found, onFile);
      else onFolder(dirname(root));
      if (found?.kind === 'file') addFile(root, found, 'named');
      matched ||= found?.kind === 'file';
    }
    if (!matched) diagnostics.push(noMatch(glob));
  };

  for (const path of [...roots, ...modelAttributes])
    await addPath(slashed(path)).catch((thrown) => onError(path, thrown));
  for (const pattern of patterns) {
    // A name such as `[id].js` is a file if there is one.
    const path = slashed(resolve(base, pattern));
    const asGlob = looksLikeGlob(pattern) ? () => addGlob(pattern) : undefined;
    await (asGlob && pattern.includes('*') ? asGlob() : addPath(path, asGlob)).catch((thrown) =>
      onError(path, thrown),
    );
  }
  return diagnostics;
}

function missing(file: string): Diagnostic {
  const remedy = looksLikeGlob(file)
    ? '--path is taken literally; give a glob as a plain argument'
    : undefined;
  return { severity: 'error', code: 'missing-path', file, message: 'no such file or folder', remedy };
}

function noMatch(glob: string): Diagnostic {
  const remedy = 'correct the pattern, or drop it';
  return { severity: 'warning', code: 'no-match', message: `no file matches ${glob}`, remedy };
}

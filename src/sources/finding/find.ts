import { type Stats, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { errorCode, systemFailure } from '../../diagnostics/system-failure';
import { baseOf, type Settings } from '../../options/settings';
import { globMatcher, looksLikeGlob, namesExtensions, splitGlob } from '../../system/globs';
import { pathFrom, relativeTo, slashed } from '../../system/paths';
import { DEFAULT_EXCLUDE, type Exclusion, exclusion } from './exclusion';
import { foldersAbove, rulesAbove } from './gitignore';
import { walk } from './walk';

/** Paths are absolute, with `/` between their parts. */
export interface Finder {
  /** Whether to take a file that is met in a folder. One that is named outright is always taken. */
  readonly wants: (file: string) => boolean;
  /** Hears of each file once. */
  readonly onFile: (file: string) => void;
  /** Hears of each folder whose content matters, before that is looked at. */
  readonly onFolder?: ((folder: string) => void) | undefined;
}

/** Finds the files that the settings name, and returns what went wrong. */
export function findFiles(settings: Settings, finder: Finder): Diagnostic[] {
  const { wants, onFile, onFolder = () => {} } = finder;
  const diagnostics: Diagnostic[] = [];
  const found = new Set<string>();
  const addFile = (file: string) => {
    if (found.size < found.add(file).size) onFile(file);
  };
  const { cwd, path: paths = [], files: inputs = [] } = settings;
  const base = baseOf('files', settings);
  const patterns = inputs.filter((input) => !input.startsWith('!'));
  const excludesUnder = exclusionFor(settings);
  const onError = (path: string, thrown: unknown) =>
    diagnostics.push({
      ...systemFailure('read', path, thrown).diagnostic,
      file: pathFrom(cwd, path),
    });

  const addFolder = (root: string, accepts: (file: string) => boolean) => {
    if (finder.onFolder) for (const folder of foldersAbove(root, cwd)) onFolder(folder);
    walk(root, {
      wants: accepts,
      excludes: excludesUnder(root),
      rules: settings.gitignore === false ? undefined : rulesAbove(root, cwd),
      onFile: addFile,
      onFolder,
      onError,
    });
  };

  const addPath = (path: string) => {
    if (path !== slashed(cwd)) onFolder(dirname(path));
    if (statSync(path).isDirectory()) addFolder(path, wants);
    else addFile(path);
  };

  const addGlob = (glob: string) => {
    let matched = false;
    // Files that were asked for by extension, but have no language, deserve a warning.
    const takesAll = namesExtensions(glob);
    for (const { base: start, matches } of splitGlob(slashed(glob))) {
      const root = slashed(resolve(base, start));
      const below = relativeTo(root);
      const accepts = (file: string) => {
        if (!matches(below(file))) return false;
        matched = true;
        return wants(file) || takesAll;
      };
      const stats = statOf(root);
      if (stats?.isDirectory()) addFolder(root, accepts);
      else if (stats) addPath(root);
      else onFolder(dirname(root));
      matched ||= stats?.isFile() === true;
    }
    if (!matched) diagnostics.push(noMatch(glob));
  };

  const guarded = (path: string, add: () => void) => {
    try {
      add();
    } catch (thrown) {
      if (errorCode(thrown) === 'ENOENT') diagnostics.push(missing(pathFrom(cwd, path)));
      else onError(path, thrown);
    }
  };
  const roots = paths.length + patterns.length > 0 ? paths : [settings.root];
  for (const path of [...roots, ...(settings.modelAttributes ?? [])])
    guarded(path, () => addPath(slashed(path)));
  for (const pattern of patterns) {
    // A name such as `[id].js` is a file if there is one.
    const path = slashed(resolve(base, pattern));
    guarded(path, () => (looksLikeGlob(pattern) && !statOf(path) ? addGlob(pattern) : addPath(path)));
  }
  return diagnostics;
}

/** The user's patterns look at the whole path from where they were given; the defaults only below each root. */
function exclusionFor(settings: Settings): (root: string) => Exclusion {
  const own = settings.exclude && exclusion(settings.exclude, baseOf('exclude', settings));
  const negated = (settings.files ?? [])
    .filter((input) => input.startsWith('!'))
    .map((input) => input.slice(1));
  const [isNegated, relative] = [globMatcher(negated), relativeTo(baseOf('files', settings))];
  return (root) => {
    const excludes = own ?? exclusion(DEFAULT_EXCLUDE, root);
    return negated.length === 0 ? excludes : (path) => excludes(path) || isNegated(relative(path));
  };
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (thrown) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(thrown) ?? '')) return undefined;
    throw thrown;
  }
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

/** The files of the repository that is being set up. Paths are slashed, and start at its top. */

import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { attempt } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { settingsOf } from '../../options/settings';
import { findFiles } from '../../sources/finding/find';
import type { FoundFramework } from '../../sources/frameworks';
import { frameworksIn } from '../../sources/frameworks';
import type { OnProgress } from '../../sources/pool/pool';
import type { Tree } from '../../sources/trees/tree';
import { workingTree } from '../../sources/trees/working-tree';
import { decode } from '../../system/decode';
import { isBelow, relativeTo, slashed } from '../../system/paths';
import { readBytes } from '../../system/read';

export interface Repo {
  readonly root: string;
  readonly tree: Tree;
  readonly paths: readonly string[];
  readonly frameworks: readonly FoundFramework[];
  /** The scripts that a build has made, or that are other people's. They are slow to parse, and no trial reads them. */
  readonly bundles: Set<string>;
  /** Gets the warnings. */
  readonly diagnostics: Diagnostic[];
  readonly onProgress: OnProgress | undefined;
  /** Empty for a file that cannot be read. */
  bytesOf(path: string): Buffer;
  textOf(path: string): string;
}

/** Throws `Failure`. */
export async function openRepo(cwd: string, onProgress: OnProgress | undefined): Promise<Repo> {
  const settings = settingsOf('extract', [{ options: {}, base: cwd }], cwd);
  const [tree, fromRoot, paths] = [workingTree(settings), relativeTo(cwd), [] as string[]];
  await findFiles(settings, tree, { onFile: (path) => paths.push(fromRoot(path)) > 0 });
  const bytesOf = (path: string) => attempt(() => readBytes(join(cwd, path)), []) ?? Buffer.alloc(0);
  const textOf = (path: string) => decode(bytesOf(path)).text;
  paths.sort(compareText);
  return {
    root: slashed(cwd),
    tree,
    paths,
    frameworks: frameworksIn(cwd, paths),
    bundles: new Set(paths.filter((path) => /\.[cm]?js$/.test(path) && isBundle(path, cwd, textOf))),
    diagnostics: [],
    onProgress,
    bytesOf,
    textOf,
  };
}

const [SMALLEST_BUNDLE, LARGEST_SOURCE, LONGEST_USUAL_LINE] = [50_000, 500_000, 200];

function isBundle(path: string, cwd: string, textOf: Repo['textOf']): boolean {
  const size = statSync(join(cwd, path), { throwIfNoEntry: false })?.size ?? 0;
  if (size < SMALLEST_BUNDLE) return false;
  const text = textOf(path);
  return size > LARGEST_SOURCE || size / text.split('\n').length > LONGEST_USUAL_LINE;
}

export function relativePath(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`) || '.';
}

export function commonFolder(folders: readonly string[]): string {
  let [common = '.'] = folders;
  for (const folder of folders) while (!isBelow(common, folder)) common = posix.dirname(common);
  return common;
}

/** At most so many of the items, spread evenly. */
export function sampleOf<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, at) => at % step === 0);
}

/** The first folder that fits, from this one up to the top. */
export function upFrom(folder: string, fits: (folder: string) => boolean): string {
  return folder === '.' || fits(folder) ? folder : upFrom(posix.dirname(folder), fits);
}

const MANIFESTS = ['package.json', 'composer.json', 'Gemfile', 'setup.py', 'pyproject.toml', 'apps.py'];

/** The nearest folder with a manifest. */
export function packageAround(folder: string, { root }: Repo): string {
  return upFrom(folder, (one) => MANIFESTS.some((name) => existsSync(join(root, one, name))));
}

import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { slashed } from '../paths';

export interface Repository {
  /** The real path of its working tree's top, with `/` between its parts. */
  readonly top: string;
  /** Where git keeps it, if no `.git` at the top says so. */
  readonly gitDir?: string | undefined;
}

/** Where blobs can be had: a repository, and the commit that they belong to. */
export interface Store {
  readonly repository: Repository;
  readonly commit: string;
}

/** A folder and those above it, up to the top of its repository. Nothing if it is in none. */
export function foldersToTop(folder: string): string[] | undefined {
  if (existsSync(join(folder, '.git'))) return [folder];
  const above = dirname(folder) === folder ? undefined : foldersToTop(dirname(folder));
  return above && [folder, ...above];
}

/**
 * The repository whose working tree holds a folder, given by its real path. The disk is asked, as hooks
 * run with a GIT_DIR under which git takes any folder for the top, even one of a submodule.
 */
export function repositoryAround(folder: string): Repository | undefined {
  const top = foldersToTop(folder)?.at(-1);
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  // A hook that has changed its folder still has a GIT_WORK_TREE of `.`, which meant the top.
  const isOwn = top !== undefined && GIT_DIR !== undefined && resolve(GIT_DIR) === resolve(top, '.git');
  if (GIT_DIR && GIT_WORK_TREE && !isOwn && existsSync(GIT_WORK_TREE)) {
    const named = slashed(realpathSync.native(GIT_WORK_TREE));
    if (`${folder}/`.startsWith(`${named}/`) && named.length > (top?.length ?? 0))
      return { top: named, gitDir: resolve(GIT_DIR) };
  }
  return top === undefined ? undefined : { top: slashed(top) };
}

/** The repository whose commits a folder stands for. A bare one's hooks have no working tree to go by. */
export function repositoryFor(folder: string): Repository {
  const { GIT_DIR } = process.env;
  return repositoryAround(folder) ?? { top: folder, gitDir: GIT_DIR && resolve(GIT_DIR) };
}

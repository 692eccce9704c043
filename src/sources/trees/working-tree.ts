import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { Failure } from '../../diagnostics/diagnostic';
import type { Settings } from '../../options/settings';
import { blobId } from '../../system/git/blobs';
import { type WorkingListing, workingListing } from '../../system/git/listings';
import { type Repository, repositoryAround } from '../../system/git/repository';
import { once } from '../../system/once';
import { pathFrom, slashed } from '../../system/paths';
import { diskList, onDisk } from './disk';
import { entering, rulesAbove } from './gitignore';
import { entryAt, type Nested, nested } from './nested';
import { asFolder, type File, type Folder, type Tree } from './tree';

interface Listing {
  readonly top: string;
  /** The real path of the folder that was listed, ending in a slash. */
  readonly scope: string;
  /** Nothing if git cannot list it. */
  folders(): Promise<Nested | undefined>;
  digest(): Promise<string | undefined>;
}

export interface WorkingTree extends Tree {
  /** Stands for all that `at` gives for a path, and for a file's content. It is the same in any clone. Nothing if only a walk could tell. */
  fingerprintAt(path: string): Promise<string | undefined>;
}

const LARGEST_HASHED = 8 * 1024 * 1024;

/** The files as they are now. git lists those in a repository, unless `asksGit` is false; the disk lists the rest. */
export function workingTree(settings: Settings, asksGit = true): WorkingTree {
  const { cwd, gitignore = true } = settings;
  const listingOf = gitignore && asksGit ? listingLookup(settings) : () => undefined;

  const sourceOf = (path: string, real: string) => {
    const above = gitignore ? rulesAbove(path, cwd) : undefined;
    const rules = above && entering(asFolder(path), above);
    // A folder that the user names is read although it is ignored, and git would not list that.
    const listing = rules?.length === above?.length ? listingOf(real) : undefined;
    return { listing, rules };
  };

  const folderAt = async (path: string, real: string): Promise<Folder> => {
    const { listing, rules } = sourceOf(path, real);
    const entries = listing && (await listing.folders())?.get(real.slice(listing.scope.length));
    return entries
      ? { kind: 'folder', real, list: () => entries }
      : { kind: 'folder', real, list: diskList(asFolder(path), rules), isUnlisted: true };
  };

  /** What a sparse checkout has left off the disk is a source still. */
  const sparseAt = async (path: string): Promise<File | Folder | undefined> => {
    let present = path;
    while (!existsSync(present) && posix.dirname(present) !== present) present = posix.dirname(present);
    const realPresent = onDisk(present);
    const listing = typeof realPresent === 'string' ? listingOf(realPresent) : undefined;
    const folders = await listing?.folders();
    if (!listing || !folders) return undefined;
    const real = posix.join(realPresent as string, path.slice(present.length));
    const inside = real.slice(listing.scope.length);
    const entry = entryAt(inside, folders);
    if (!entry || !holdsBlobs(entry)) return undefined;
    return entry.kind === 'folder' ? { ...entry, real: `${real}/` } : (entry as File);
  };

  return {
    async at(path) {
      const found = onDisk(path);
      return typeof found === 'string' ? folderAt(path, found) : (found ?? sparseAt(path));
    },
    async fingerprintAt(path) {
      const found = onDisk(path);
      const nameOf = (real: string) => pathFrom(realpathSync.native(cwd), real);
      if (typeof found === 'string') {
        const { listing } = sourceOf(path, found);
        const digest = await listing?.digest();
        return listing && digest && JSON.stringify([nameOf(found), nameOf(listing.scope), digest]);
      }
      if (!found || found.isBroken) return found ? 'broken' : 'absent';
      if (found.isSpecial) return undefined;
      const { size, mtimeMs, ctimeMs } = statSync(path);
      return JSON.stringify([
        found.target && nameOf(found.target),
        size > LARGEST_HASHED ? [size, mtimeMs, ctimeMs] : blobId(readFileSync(path)),
      ]);
    },
  };
}

function holdsBlobs(entry: NonNullable<ReturnType<typeof entryAt>>): boolean {
  return entry.kind === 'folder' ? !!entry.list()?.some(holdsBlobs) : entry.kind === 'file' && !!entry.store;
}

/** One listing serves all the inputs of a project, as each costs a reading of the whole index. */
function listingLookup({
  root,
  files = [],
  path = [],
  exclude,
  projects,
}: Settings): (real: string) => Listing | undefined {
  const listings: Listing[] = [];
  const isSpread = !!projects || files.length + path.length > 1 || files.some((input) => input.includes('{'));
  const project = isSpread && existsSync(root) ? asFolder(slashed(realpathSync.native(root))) : undefined;
  const skipped = !exclude || exclude.includes('/node_modules/') ? ['node_modules'] : [];
  return (real) => {
    const repository = repositoryAround(posix.join(real, '.').replace(/(?<=.)\/$/, ''));
    if (!repository) return undefined;
    const { top } = repository;
    const known = listings.find((one) => one.top === top && real.startsWith(one.scope));
    if (known) return known;
    const scope = project && real.startsWith(project) && project.startsWith(asFolder(top)) ? project : real;
    const listing = workingListing(scope, repository, skipped);
    const digest = once(() => listing.digest().catch(() => undefined));
    listings.push({ top, scope, digest, folders: once(() => foldersIn(scope, repository, listing)) });
    return listings.at(-1);
  };
}

async function foldersIn(
  scope: string,
  repository: Repository,
  listing: WorkingListing,
): Promise<Nested | undefined> {
  try {
    const store = { repository, commit: 'HEAD' };
    return nested(await listing.files(), ({ path, kind, id }, name) => {
      if (kind === 'file') return { name, kind, id };
      if (kind === 'sparse' && !existsSync(scope + path)) return { name, kind: 'file', id, store };
      return { name, kind: kind === 'repository' ? kind : 'unknown' };
    });
  } catch (thrown) {
    // With no git, or one that distrusts the repository, the walk of the disk applies the same ignore rules.
    if (thrown instanceof Failure) return undefined;
    throw thrown;
  }
}

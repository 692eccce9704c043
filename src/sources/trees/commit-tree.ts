import { existsSync, realpathSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Failure } from '../../diagnostics/diagnostic';
import type { Settings } from '../../options/settings';
import { blobsOf } from '../../system/git/blobs';
import { filesOfCommit } from '../../system/git/listings';
import { type Repository, repositoryFor, type Store } from '../../system/git/repository';
import { git } from '../../system/git/run';
import { slashed } from '../../system/paths';
import { entryAt, type Nested, nested } from './nested';
import { asFolder, type File, type Folder, type Tree } from './tree';
import { workingTree } from './working-tree';

/** One commit of one repository. */
interface Snapshot {
  readonly folders: Nested;
  /** By path: where each link points, and each submodule's commit. */
  readonly links: ReadonlyMap<string, string>;
  readonly submodules: ReadonlyMap<string, string>;
}

const MOST_LINKS = 40;

export function repositoryOf({ cwd }: Settings): Repository {
  return repositoryFor(slashed(realpathSync.native(cwd)));
}

/** The files as a clean checkout of a commit would have them. What lies outside the repository is taken as it is now. */
export function commitTree(commit: string, settings: Settings, outside: Tree = workingTree(settings)): Tree {
  const own = { repository: repositoryOf(settings), commit };
  const realCwd = realpathSync.native(settings.cwd);
  const isInside = (path: string) => asFolder(path).startsWith(asFolder(own.repository.top));
  const snapshots = new Map<string, Promise<Snapshot>>();
  const snapshotOf = (store: Store) => {
    const { top } = store.repository;
    return (
      snapshots.get(top) ?? (snapshots.set(top, readSnapshot(store, outside)).get(top) as Promise<Snapshot>)
    );
  };
  // git can list while the caller does other work. A failure is met again by whoever asks.
  snapshotOf(own).catch(() => {});

  const find = async (real: string, store: Store, hops: number): Promise<File | Folder | undefined> => {
    const top = asFolder(store.repository.top);
    const { folders, links, submodules } = await snapshotOf(store);
    const path = real.slice(top.length);
    const entries = folders.get(path && `${path}/`);
    if (entries) return { kind: 'folder', real: asFolder(real), list: () => entries };
    for (const start of startsOf(path)) {
      const [link, inner] = [links.get(start), submodules.get(start)];
      if (link !== undefined)
        return follow(posix.resolve(top, start, '..', link) + path.slice(start.length), hops);
      // One that is not checked out has no sources in the working tree either.
      if (inner && (await outside.at(`${top}${start}/.git`)))
        return find(real, { repository: { top: top + start }, commit: inner }, hops);
    }
    const entry = entryAt(path, folders);
    return entry?.kind === 'file' ? entry : undefined;
  };

  const follow = async (target: string, hops: number): Promise<File | Folder | undefined> => {
    if (hops === MOST_LINKS) return undefined;
    const found = isInside(target) ? await find(target, own, hops + 1) : undefined;
    const now = found ?? (await outside.at(target)) ?? { kind: 'file', isBroken: true };
    return now.kind === 'file' && !now.store ? { ...now, target: now.target ?? target } : now;
  };

  return {
    at(path) {
      const lexical = slashed(resolve(realCwd, relative(settings.cwd, path)));
      const real = isInside(lexical) || !existsSync(path) ? lexical : slashed(realpathSync.native(path));
      return isInside(real) ? find(real, own, 0) : outside.at(path);
    },
  };
}

/** `a`, `a/b` and `a/b/c`. */
function startsOf(path: string): string[] {
  return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}

async function readSnapshot(store: Store, outside: Tree): Promise<Snapshot> {
  const files = await filesOfCommit(store.commit, store.repository).catch((thrown: Failure) => {
    throw new Failure({ ...thrown.diagnostic, remedy: `fetch the commit ${store.commit} there` });
  });
  // Which files a checkout would filter is asked of the attributes on the disk.
  const attributes = files.flatMap(({ path }) => (path.endsWith('/.gitattributes') ? path : []));
  for (const path of ['.gitattributes', '.git/info/attributes', ...attributes])
    outside.note?.(`${store.repository.top}/${path}`);
  const linkFiles = files.filter(({ kind }) => kind === 'link');
  const targets: string[] = [];
  for await (const bytes of blobsOf(
    linkFiles.map(({ id = '' }) => id),
    store,
  ))
    targets.push(bytes.toString());
  return {
    folders: nested(files, ({ kind, id }, name) =>
      kind === 'file' ? { name, kind, id, store } : { name, kind: kind === 'repository' ? kind : 'unknown' },
    ),
    links: new Map(linkFiles.map(({ path }, index) => [path, targets[index] ?? ''])),
    submodules: new Map(
      files.flatMap(({ kind, path, id = '' }) => (kind === 'repository' ? [[path, id]] : [])),
    ),
  };
}

/** A warning if git would change the encoding of some of a commit's files on checkout. */
export async function recodedFiles(commit: string, settings: Settings): Promise<Diagnostic[]> {
  const search = [
    'grep',
    '-n',
    '-z',
    '-e',
    '^[^#]*working-tree-encoding=',
    commit,
    '--',
    ':(glob)**/.gitattributes',
  ];
  // It fails if it finds nothing.
  const [found, line] = (await git(repositoryOf(settings), search).catch(() => '')).split('\0');
  if (!found) return [];
  const message =
    'git holds these files in UTF-8, so one that declares its own encoding is misread in a commit';
  const remedy = 'check the working tree instead, or save the files as UTF-8';
  return [
    {
      severity: 'warning',
      code: 'encoding',
      file: found.slice(commit.length + 1),
      line: Number(line),
      message,
      remedy,
    },
  ];
}

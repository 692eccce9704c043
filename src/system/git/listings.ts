/** The files that git knows of, in a commit or in a working tree. */
import { blobId } from './blobs';
import type { Repository } from './repository';
import { gitBytes, gitRecords, recordsIn } from './run';

export interface Listed {
  /** From the folder that was listed. */
  readonly path: string;
  /** `unknown` is whatever the disk says, if it is there at all. `sparse` is a file that need not be there. */
  readonly kind: 'file' | 'link' | 'repository' | 'unknown' | 'sparse';
  /** The blob, or a submodule's commit. */
  readonly id?: string | undefined;
}

/** The attributes under which a checkout is more than the blob with other line ends. */
const CONVERTING = ['filter', 'ident', 'working-tree-encoding'];

function kindOf(record: string, modeAt: number): Listed['kind'] {
  const digit = record[modeAt + 1];
  return digit === '0' ? 'file' : digit === '2' ? 'link' : 'repository';
}

/** Throws `Failure`. */
export async function filesOfCommit(commit: string, repository: Repository): Promise<Listed[]> {
  const records = await gitRecords(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]);
  return records.map((record) => {
    const tab = record.indexOf('\t');
    return {
      path: record.slice(tab + 1),
      kind: kindOf(record, 0),
      id: record.slice(tab - commit.length, tab),
    };
  });
}

/** What git says of the files below a folder of a working tree. Each method throws `Failure`. */
export interface WorkingListing {
  /** The tracked files, and the untracked ones that no .gitignore hides. Only those that git vouches for are of the kind `file`. */
  files(): Promise<Listed[]>;
  /** Is the same for the same files, in any clone. A sparse checkout has none. */
  digest(): Promise<string | undefined>;
}

/** Starts git. Untracked folders named in `skipped` are not entered. */
export function workingListing(
  cwd: string,
  repository: Repository,
  skipped: readonly string[],
): WorkingListing {
  const ask = (...args: string[]) => gitBytes(repository, args, { cwd });
  const unconverted = `:(exclude,attr:${CONVERTING.map((name) => `!${name}`).join(' ')})`;
  const untracked = ask(
    'ls-files',
    '-z',
    '--others',
    '--exclude-per-directory=.gitignore',
    ...skipped.map((name) => `-x${name}/`),
  );
  const tracked = Promise.all([
    ask('diff-files', '-z', '--name-only', '--relative', '--no-renames', '--ignore-submodules', '--', '.'),
    ask('ls-files', '-z', '--stage', '-v'),
    ask('ls-files', '-z', '--', '.', unconverted),
  ]);
  // A failure is met again by whoever asks.
  Promise.all([untracked, tracked]).catch(() => {});
  return {
    async files() {
      // Seeking untracked files takes longest, so the others are read meanwhile.
      const [changed, index, converted] = await tracked;
      const doubted = new Set([...recordsIn(changed), ...recordsIn(converted)]);
      const listed = recordsIn(index).map((record) => trackedFile(record, doubted));
      for (const path of recordsIn(await untracked))
        listed.push(
          path.endsWith('/') ? { path: path.slice(0, -1), kind: 'repository' } : { path, kind: 'unknown' },
        );
      return listed;
    },
    async digest() {
      const outputs = await tracked;
      const index = outputs[1];
      if (/^s/i.test(index.toString('latin1', 0, 1)) || index.includes('\0S ') || index.includes('\0s '))
        return undefined;
      return [...outputs.map((one) => blobId(one)), blobId(await untracked)].join();
    },
  };
}

/** A record is `H 100644 ID 0\tPATH`. Its letter is S under skip-worktree, and small under assume-unchanged. */
function trackedFile(record: string, doubted: ReadonlySet<string>): Listed {
  const tab = record.indexOf('\t');
  const [path, kind, id] = [record.slice(tab + 1), kindOf(record, 2), record.slice(9, tab - 2)];
  if (kind === 'repository') return { path, kind };
  if (kind === 'file' && record[0] === 'H' && !(doubted.size > 0 && doubted.has(path)))
    return { path, kind, id };
  return kind === 'file' && /^S/i.test(record) ? { path, kind: 'sparse', id } : { path, kind: 'unknown' };
}

/** Those of the paths whose checkout a filter or `ident` may make unlike their blob. Throws `Failure`. */
export async function filteredAmong(paths: readonly string[], repository: Repository): Promise<string[]> {
  const input = paths.map((path) => `${path}\0`).join('');
  // Each attribute that is set gives a path, a name and a value.
  const fields = await gitRecords(repository, ['check-attr', '-z', '--stdin', '--all'], { input });
  return fields.filter(
    (_, at) => at % 3 === 0 && /^(?:filter|ident)$/.test(fields[at + 1] ?? '') && fields[at + 2] !== 'unset',
  );
}

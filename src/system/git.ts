import type * as ChildProcess from 'node:child_process';
import { Failure } from '../diagnostics/diagnostic';
import { errorCode } from '../diagnostics/system-failure';
import { quoted } from '../diagnostics/wording';

/** A file, a link or a submodule in a revision. */
export interface TreeEntry {
  readonly kind: 'file' | 'link' | 'submodule';
  readonly id: string;
  readonly size: number;
  /** From the top of the repository. */
  readonly path: string;
}

const TREE_LINE = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s;
const KINDS: Readonly<Record<string, TreeEntry['kind']>> = { 120000: 'link', 160000: 'submodule' };
const BATCH_BYTES = 32 * 1024 * 1024;

/** Every command here only reads. Throws `Failure`. */
function git(cwd: string, args: readonly string[], input?: string): Buffer {
  const { spawnSync }: typeof ChildProcess = require('node:child_process');
  // Hooks run with GIT_DIR set, under which git takes any folder for the top of the work tree.
  const env = process.env.GIT_WORK_TREE ? process.env : { ...process.env, GIT_DIR: undefined };
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, env, input, maxBuffer: Infinity });
  if (status === 0) return stdout;
  const reason =
    errorCode(error) === 'ENOENT' ? 'it is not installed' : (error?.message ?? stderr.toString());
  throw new Failure({ code: 'git', message: `git failed: ${reason.replace(/^fatal: |\n.*/gs, '')}` });
}

export function topOfRepository(cwd: string): string {
  return git(cwd, ['rev-parse', '--show-toplevel']).toString().replace(/\n$/, '');
}

export function commitOf(ref: string, top: string): string {
  const resolved = (name: string) =>
    git(top, ['rev-parse', '--verify', '--end-of-options', name]).toString().trim();
  try {
    // In two steps, as a suffix would become part of the pattern in `:/message`.
    return resolved(`${resolved(ref)}^{commit}`);
  } catch {
    const remedy = 'name one commit, branch or tag; a shallow clone may need to fetch it first';
    throw new Failure({ code: 'unknown-revision', message: `${quoted(ref)} is not a revision`, remedy });
  }
}

export function treeOf(commit: string, top: string): TreeEntry[] {
  const lines = git(top, ['ls-tree', '-r', '-z', '--long', '--full-tree', commit]).toString().split('\0');
  return lines.flatMap((line) => {
    const [, mode = '', id = '', size, path] = TREE_LINE.exec(line) ?? [];
    return path === undefined ? [] : [{ kind: KINDS[mode] ?? 'file', id, size: Number(size) || 0, path }];
  });
}

/** Each entry with its bytes, as they were committed. They are fetched a batch at a time. */
export function* contentsOf(entries: readonly TreeEntry[], top: string): Generator<[TreeEntry, Buffer]> {
  for (const batch of batchesOf(entries)) {
    const output = git(top, ['cat-file', '--batch'], batch.map(({ id }) => `${id}\n`).join(''));
    let at = 0;
    for (const entry of batch) {
      const start = output.indexOf('\n', at) + 1;
      if (output.toString('latin1', at, start).endsWith('missing\n')) {
        throw new Failure({ code: 'git', message: `git does not have the content of ${entry.path}` });
      }
      yield [entry, output.subarray(start, start + entry.size)];
      at = start + entry.size + 1;
    }
  }
}

function batchesOf(entries: readonly TreeEntry[]): TreeEntry[][] {
  const batches: TreeEntry[][] = [];
  let room = 0;
  for (const entry of entries) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_BYTES;
    }
    batches.at(-1)?.push(entry);
    room -= entry.size;
  }
  return batches;
}

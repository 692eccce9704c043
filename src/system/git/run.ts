import type * as ChildProcess from 'node:child_process';
import { Failure } from '../../diagnostics/diagnostic';
import { errorCode } from '../../diagnostics/system-failure';
import type { Repository } from './repository';

/** What a hook's environment says of one repository, and what would change the meaning of our arguments. */
const MISLEADING = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;
/** With these, git is as slow to call a file unchanged as it can be. */
const WARY = ['core.fsmonitor=false', 'core.trustctime=true', 'core.checkStat=default'];

export interface Call {
  /** The top, unless given. */
  readonly cwd?: string;
  readonly input?: string;
}

/** A command's output, piece by piece. None changes the index or the working tree. Throws `Failure`. */
export async function* gitStream(
  { top, gitDir }: Repository,
  args: readonly string[],
  { cwd = top, input }: Call = {},
): AsyncGenerator<Buffer> {
  const { spawn }: typeof ChildProcess = require('node:child_process');
  const kept = Object.entries(process.env).filter(([name]) => !MISLEADING.test(name));
  const env = { ...Object.fromEntries(kept), ...(gitDir && { GIT_DIR: gitDir, GIT_WORK_TREE: top }) };
  const child = spawn('git', [...WARY.flatMap((setting) => ['-c', setting]), ...args], {
    cwd,
    env,
    stdio: [input === undefined ? 'ignore' : 'pipe'],
  });
  let complaint = '';
  const ended = new Promise<number | Error | null>((resolve) =>
    child.on('error', resolve).on('close', resolve),
  );
  child.stderr?.on('data', (piece) => {
    complaint += piece;
  });
  // If git stops reading, its status says why.
  child.stdin?.on('error', () => {}).end(input);
  yield* child.stdout ?? [];
  const end = await ended;
  if (end === 0) return;
  const said = /^fatal: (.*)/m.exec(complaint)?.[1] ?? complaint.split('\n')[0];
  const reason =
    errorCode(end) === 'ENOENT' ? 'it is not installed' : end instanceof Error ? end.message : said;
  throw new Failure({ code: 'git', message: `git failed: ${reason}` });
}

/** A command's whole output. Throws `Failure`. */
export async function gitBytes(
  repository: Repository,
  args: readonly string[],
  call?: Call,
): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of gitStream(repository, args, call)) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** Throws `Failure`. */
export async function git(repository: Repository, args: readonly string[], call?: Call): Promise<string> {
  return (await gitBytes(repository, args, call)).toString();
}

/** The records of a command that was given `-z`. Throws `Failure`. */
export async function gitRecords(
  repository: Repository,
  args: readonly string[],
  call?: Call,
): Promise<string[]> {
  return recordsIn(await gitBytes(repository, args, call));
}

export function recordsIn(output: Buffer): string[] {
  const records = output.toString().split('\0');
  records.pop();
  return records;
}

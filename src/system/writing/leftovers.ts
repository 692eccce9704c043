import { readdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../../diagnostics/system-failure';

const DRAFT = /^\..+\.(?<pid>\d+)-[a-z\d]+-\d+\.potsmith\.tmp$/s;
/** No run takes this long, so an older draft's process id has gone to another program. */
const LONGEST_RUN_MS = 60 * 60 * 1000;

/** In containers, every run may have the same process id. */
const RUN = Math.random().toString(36).slice(2);
let count = 0;

/** A hidden name beside the file, which says whose draft it is. */
export function draftPathFor(file: string): string {
  return join(dirname(file), `.${basename(file).slice(0, 50)}.${process.pid}-${RUN}-${count++}.potsmith.tmp`);
}

/** Removes the drafts that a killed run left in a folder. */
export function clearLeftovers(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = DRAFT.exec(name)?.groups?.pid;
      if (pid && isAbandoned(join(folder, name), Number(pid))) rmSync(join(folder, name));
    }
  } catch {
    // A folder that cannot be tidied may still be written to, and that reports its own failure.
  }
}

function isAbandoned(draft: string, pid: number): boolean {
  const age = Date.now() - statSync(draft).mtimeMs;
  return pid === process.pid ? age > process.uptime() * 1000 : age > LONGEST_RUN_MS || hasEnded(pid);
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (thrown) {
    return errorCode(thrown) === 'ESRCH';
  }
}

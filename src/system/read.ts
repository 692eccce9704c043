import { closeSync, lstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { Failure } from '../diagnostics/diagnostic';
import { errorCode, systemFailure } from '../diagnostics/system-failure';

export const MAX_BYTES = 32 * 1024 * 1024;
const STANDARD_INPUT = 0;

/** One buffer serves every read, and grows when a file fills it. */
let scratch = Buffer.allocUnsafeSlow(256 * 1024);

/** A file's bytes, which are good only until the next read. Of a large one, the start may be enough. Throws `Failure`. */
export function borrowBytes(
  file: string | typeof STANDARD_INPUT,
  name = String(file),
  isEnough?: (head: Buffer) => boolean,
): Buffer {
  let descriptor: number | undefined;
  let length = 0;
  try {
    descriptor = file === STANDARD_INPUT ? file : openSync(file, 'r');
    for (let count = -1; count !== 0 && length <= MAX_BYTES; length += count) {
      if (length === scratch.length && isEnough?.(scratch)) break;
      if (length === scratch.length) scratch = Buffer.concat([scratch], Math.min(length * 4, MAX_BYTES + 1));
      count = readSync(descriptor, scratch, length, scratch.length - length, null);
    }
  } catch (thrown) {
    throw systemFailure('read', name, thrown);
  } finally {
    if (descriptor) closeSync(descriptor);
  }
  if (length > MAX_BYTES && !isEnough?.(scratch)) throw tooLarge(name);
  return scratch.subarray(0, length);
}

/** A file's bytes, to keep. `name` is what an error calls it. */
export function readBytes(file: string | typeof STANDARD_INPUT, name?: string): Buffer {
  return Buffer.from(borrowBytes(file, name));
}

/** What a file holds now, or nothing if there is none. Throws `Failure`. */
export function currentBytes(path: string, name: string): Buffer | undefined {
  try {
    // A device holds nothing, and some never end.
    return statSync(path).isCharacterDevice() ? undefined : readFileSync(path);
  } catch (thrown) {
    if (errorCode(thrown) === 'ENOENT' || errorCode(thrown) === 'ENOTDIR') return undefined;
    throw systemFailure('read', name, thrown);
  }
}

/** Moves when a file is changed, replaced, made or removed. Throws what the system does. */
export function stampOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return [stats?.ino, stats?.size, stats?.mtimeNs, stats?.ctimeNs].join();
}

export function tooLarge(file: string): Failure {
  return new Failure({
    code: 'too-large',
    file,
    message: 'the file is larger than the limit of 32 MiB',
    remedy: 'leave it out with --exclude',
  });
}

/** A link counts even if it is broken. If the path cannot be looked at, writing to it will say why. */
export function isTaken(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

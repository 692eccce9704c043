import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { errorCode, systemFailure } from '../diagnostics/system-failure';

export interface Output {
  readonly path: string;
  /** What an error calls the file. */
  readonly name: string;
  readonly content: string | Uint8Array;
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

/**
 * Replaces files atomically. All are written beside their places before any is moved in, so a full
 * disk leaves every old file whole. Links are written through, and permissions kept. Throws `Failure`.
 */
export function writeAll(outputs: Iterable<Output>): void {
  const drafts: { draft: string; target: string; name: string }[] = [];
  try {
    for (const { path, name, content } of outputs) {
      attempt(name, () => {
        const old = statSync(path, { throwIfNoEntry: false });
        // A device or a pipe, such as /dev/null, cannot be replaced.
        if (old && !old.isFile()) return writeFileSync(path, content);
        const target = old ? realpathSync(path) : endOfLinks(path);
        const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
        const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.tmp`);
        mkdirSync(dirname(target), { recursive: true });
        drafts.push({ draft, target, name });
        writeFileSync(draft, content, { flag: 'wx' });
        if (old) chmodSync(draft, old.mode);
      });
    }
    for (const { draft, target, name } of drafts) attempt(name, () => renameSync(draft, target));
  } catch (thrown) {
    for (const { draft, name } of drafts) attempt(name, () => rmSync(draft, { force: true }));
    throw thrown;
  }
}

/** Where a file that does not exist yet is to be made. */
function endOfLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? endOfLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

function attempt(name: string, action: () => void): void {
  try {
    action();
  } catch (thrown) {
    throw systemFailure('write', name, thrown);
  }
}

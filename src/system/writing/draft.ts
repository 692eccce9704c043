import {
  chmodSync,
  chownSync,
  closeSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { draftPathFor } from './leftovers';

/** A file's next content, ready to take its place. */
export interface Draft {
  moveIn(): void;
  /** Removes what is left of it, and the folders that were made for it if they are empty. */
  discard(): void;
}

/** Writes the content beside the file, so that a full disk shows before anything is replaced. */
export function draftOf(path: string, content: string | Uint8Array, isExecutable = false): Draft {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/null, cannot be replaced.
  if (old && !old.isFile()) return keptInMemory(path, content);
  const target = old ? realpathSync(path) : endOfLinks(path);
  const draft = draftPathFor(target);
  const firstNewFolder = mkdirSync(dirname(target), { recursive: true });
  const discard = () => {
    quietly(() => rmSync(draft, { force: true }));
    if (firstNewFolder) quietly(() => removeEmpty(dirname(target), firstNewFolder));
  };
  try {
    writeFileSync(draft, content, { flag: 'wx', mode: old ? 0o600 : isExecutable ? 0o777 : 0o666 });
    const mayStandIn = !old || takesTraits(draft, old);
    return { moveIn: () => (mayStandIn ? renameSync(draft, target) : overwrite(target, draft)), discard };
  } catch (thrown) {
    discard();
    throw thrown;
  }
}

/** Apart, so that no other draft holds on to its content. */
function keptInMemory(path: string, content: string | Uint8Array): Draft {
  return { moveIn: () => writeFileSync(path, content), discard() {} };
}

/** Gives the draft the old file's owner and mode. False if it cannot have that owner, or the file's other names. */
function takesTraits(draft: string, { uid, gid, mode, nlink }: Stats): boolean {
  const own = statSync(draft);
  if (nlink > 1 || ((own.uid !== uid || own.gid !== gid) && !quietly(() => chownSync(draft, uid, gid))))
    return false;
  chmodSync(draft, mode);
  return true;
}

/** The one write that is not atomic. If it fails, the old bytes go back into the room that they had. */
function overwrite(target: string, draft: string): void {
  const fill = (bytes: Buffer) => {
    const descriptor = openSync(target, 'r+');
    try {
      writeFileSync(descriptor, bytes);
      ftruncateSync(descriptor, bytes.length);
    } finally {
      closeSync(descriptor);
    }
  };
  const old = readFileSync(target);
  try {
    fill(readFileSync(draft));
  } catch (thrown) {
    quietly(() => fill(old));
    throw thrown;
  }
}

/** Where a file that does not exist yet is to be made. */
function endOfLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? endOfLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : resolve(path);
}

function removeEmpty(folder: string, last: string): void {
  rmdirSync(folder);
  if (folder.length > last.length) removeEmpty(dirname(folder), last);
}

function quietly(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

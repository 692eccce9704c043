import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type * as Zlib from 'node:zlib';
import type { Settings } from '../../options/settings';
import { pathFrom } from '../../system/paths';
import { writeAll } from '../../system/writing/write';
import { buildDigest, digestOf } from './digest';

/** `files` has what each content yields, a `result` the templates of one whole tree, `last` names the latest of those, and a `tree` says how to know the tree that gave them. */
type Kind = 'files' | 'result' | 'last' | 'tree';

/** A file of the cache is a line with a checksum and the parts' lengths, and then the parts. */
const NAME = /^potsmith-(?:(files|result|last|tree)-)?[\da-f]+\.cache$/;
const MOST_OF_A_KIND = 8;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** Each build has files of its own. */
export function cacheFileFor(kind: Kind, key: string, { cacheDir, cwd }: Settings): string {
  return join(cacheDir ?? defaultFolder(cwd), `potsmith-${kind}-${digestOf(buildDigest(), key)}.cache`);
}

/** Each set of inputs has files of its own too, so that two npm scripts do not load each other's. */
export function inputsOf({ files, path, cwd }: Settings): string {
  return JSON.stringify([files, path?.map((one) => pathFrom(cwd, one))]);
}

function defaultFolder(cwd: string): string {
  if (existsSync(join(cwd, 'node_modules'))) return join(cwd, 'node_modules', '.cache', 'potsmith');
  return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || userFolder(), 'potsmith');
}

function userFolder(): string {
  try {
    return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  } catch {
    // A container's user may have no home.
    return tmpdir();
  }
}

function checksumLineOf(parts: readonly Uint8Array[]): string {
  const { crc32 }: typeof Zlib = require('node:zlib');
  const sum = parts.reduce((before, part) => (part.length > 0 ? crc32(part, before) : before), 0);
  return `${[sum, ...parts.map(({ length }) => length)].join(' ')}\n`;
}

/** The parts of a file, unless it is missing or damaged. */
export function loadCacheFile(file: string): Buffer[] | undefined {
  try {
    const bytes = readFileSync(file);
    const checksumLine = bytes.toString('latin1', 0, bytes.indexOf('\n') + 1);
    let end = checksumLine.length;
    const parts = checksumLine
      .split(' ')
      .slice(1)
      .map((length) => {
        end += Number(length);
        return bytes.subarray(end - Number(length), end);
      });
    if (checksumLine !== checksumLineOf(parts)) return undefined;
    markAsUsed(file);
    return parts;
  } catch {
    return undefined;
  }
}

function markAsUsed(file: string): void {
  try {
    utimesSync(file, new Date(), new Date());
  } catch {
    // A cache that may only be read is of use too.
  }
}

/** Replaces the file atomically, so runs at the same time each leave a whole one. Each of `projectCount` projects has files of this kind. */
export async function saveCacheFile(
  file: string,
  parts: readonly Uint8Array[],
  projectCount = 1,
): Promise<void> {
  try {
    const folder = dirname(file);
    const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
    if (isNew) writeFileSync(join(folder, '.gitignore'), '*\n');
    const content = Buffer.concat([Buffer.from(checksumLineOf(parts)), ...parts]);
    await writeAll([{ path: file, name: file, was: 'unread', content }]);
    sweep(folder, NAME.exec(basename(file))?.[1], MOST_OF_A_KIND * projectCount);
  } catch {
    // A cache that cannot be written only makes the next run slower.
  }
}

/** Keeps the files of a kind that were used last, and none of any kind that is long unused. */
function sweep(folder: string, swept: string | undefined, most: number): void {
  const files = readdirSync(folder).flatMap((name) => {
    const [match, kind] = NAME.exec(name) ?? [];
    return match ? [{ path: join(folder, name), kind, used: statSync(join(folder, name)).mtimeMs }] : [];
  });
  let count = 0;
  for (const { path, kind, used } of files.sort((a, b) => b.used - a.used))
    if ((kind === swept && ++count > most) || used < Date.now() - KEPT_MS) rmSync(path, { force: true });
}

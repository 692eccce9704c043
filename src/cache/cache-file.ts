import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAll } from '../files/write';
import type { Settings } from '../options/settings';
import { VERSION } from '../version';

const NAME = /^potsmith-[\da-f]+\.cache$/;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** One file for each set of inputs, so that two npm scripts do not evict each other. */
export function cacheFileFor({ cacheDir, cwd, files, path }: Settings): string {
  const name = `potsmith-${crc32(JSON.stringify([cwd, files, path])).toString(16)}.cache`;
  return join(cacheDir ?? defaultFolder(cwd), name);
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

/** The first line: a checksum of the rest, and which build of potsmith wrote it. */
function sealOf(body: Buffer): string {
  const { size, ctimeMs } = statSync(__filename);
  return `${crc32(body)} ${VERSION} ${size} ${ctimeMs}\n`;
}

/** What the file holds. One that is missing, damaged or from another build holds nothing. */
export function loadCacheFile(file: string): unknown {
  try {
    const bytes = readFileSync(file);
    const bodyStart = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(bodyStart);
    return bytes.toString('latin1', 0, bodyStart) === sealOf(body)
      ? JSON.parse(body.toString('latin1'))
      : undefined;
  } catch {
    return undefined;
  }
}

/** Replaces the file atomically, so runs at the same time each leave a whole one. */
export function saveCacheFile(file: string, content: unknown): void {
  try {
    const folder = dirname(file);
    const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
    if (isNew) writeFileSync(join(folder, '.gitignore'), '*\n');
    const body = Buffer.from(asciiJson(content), 'latin1');
    writeAll([{ path: file, name: file, content: Buffer.concat([Buffer.from(sealOf(body)), body]) }]);
    sweep(folder);
  } catch {
    // A cache that cannot be written only makes the next run slower.
  }
}

/** Node decodes ASCII many times faster than it does UTF-8 with one accent in it. */
function asciiJson(content: unknown): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(content).replace(/[\u0080-\uffff]/g, escaped);
}

function sweep(folder: string): void {
  const files = readdirSync(folder).flatMap((name) => (NAME.test(name) ? [join(folder, name)] : []));
  for (const file of files) if (statSync(file).mtimeMs < Date.now() - KEPT_MS) rmSync(file, { force: true });
}

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Extraction } from '../../engine/extraction';
import type { Settings } from '../../options/settings';
import { VERSION } from '../../system/version';
import { writeAll } from '../../system/writing/write';
import { checksum } from './checksum';
import { emptyTable, type StampTable } from './stamp';

/** After its first line, the file has the stamps as they lie in memory, and then the extractions as JSON. */
export interface Stored {
  readonly stamps: StampTable;
  /** One for each stamp; null if it is empty. */
  readonly extractions: readonly (Extraction | null)[];
}

const NAME = /^potsmith-[\da-f]+\.cache$/;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** One file for each set of inputs, so that two npm scripts do not evict each other. */
export function cacheFileFor({ cacheDir, cwd, files, path }: Settings): string {
  const name = `potsmith-${checksum(JSON.stringify([cwd, files, path])).toString(16)}.cache`;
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

/** The first line: a checksum of the rest, the build that wrote it, and the number of rows. */
function sealOf(body: Buffer, rows: number): string {
  const { size, ctimeMs } = statSync(__filename);
  return `${checksum(body)} ${VERSION} ${size} ${ctimeMs} ${rows}\n`;
}

/** What the file holds. One that is missing, damaged or from another build holds nothing. */
export function loadCacheFile(file: string): Stored | undefined {
  try {
    const bytes = readFileSync(file);
    const seal = bytes.toString('latin1', 0, bytes.indexOf('\n') + 1);
    const [body, rows] = [bytes.subarray(seal.length), Number(seal.split(' ').at(-1))];
    if (seal !== sealOf(body, rows)) return undefined;
    const stamps = emptyTable(rows);
    body.copy(new Uint8Array(stamps.buffer));
    return { stamps, extractions: JSON.parse(body.toString('latin1', stamps.byteLength)) };
  } catch {
    return undefined;
  }
}

/** Replaces the file atomically, so runs at the same time each leave a whole one. */
export async function saveCacheFile(file: string, { stamps, extractions }: Stored): Promise<void> {
  try {
    const folder = dirname(file);
    const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
    if (isNew) writeFileSync(join(folder, '.gitignore'), '*\n');
    const body = Buffer.concat([
      new Uint8Array(stamps.buffer),
      Buffer.from(asciiJson(extractions), 'latin1'),
    ]);
    const seal = Buffer.from(sealOf(body, extractions.length));
    await writeAll([{ path: file, name: file, was: 'unread', content: Buffer.concat([seal, body]) }]);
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

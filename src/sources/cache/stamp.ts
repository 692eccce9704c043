import { statSync } from 'node:fs';
import type { FileSettings } from '../../engine/file-settings';
import { checksum } from './checksum';

/**
 * Numbers that change whenever a file's extraction could. The change time is among them because,
 * unlike the modification time, no tool can set it back.
 */
export type Stamp = readonly [
  pathChecksum: number,
  settingsChecksum: number,
  size: number,
  inode: number,
  modified: number,
  changed: number,
];

/** Stamps end to end, sorted by their first number. Threads share one, and search it as it is. */
export type StampTable = Float64Array;

export const STAMP_LENGTH = 6;

/**
 * A file changed this recently could change again without a new timestamp. No file system in use has
 * a coarser clock than FAT's two seconds.
 */
const SETTLING_MS = 2000;

const checksums = new WeakMap<FileSettings, number>();

/** A file's stamp, or nothing if it cannot be promised to change with the file. */
export function stampOf(path: string, settings: FileSettings): Stamp | undefined {
  try {
    const settled = Date.now() - SETTLING_MS;
    const stats = statSync(path);
    const { size, ino, mtimeMs, ctimeMs } = stats;
    if (!stats.isFile() || Math.max(mtimeMs, ctimeMs) >= settled) return undefined;
    return [checksum(path), checksumOf(settings), size, ino, mtimeMs, ctimeMs];
  } catch {
    return undefined;
  }
}

function checksumOf(settings: FileSettings): number {
  let sum = checksums.get(settings);
  if (sum === undefined) {
    const json = JSON.stringify(settings);
    sum = json.length * 2 ** 32 + checksum(json);
    checksums.set(settings, sum);
  }
  return sum;
}

/** The row of the table that holds the stamp, if one does. */
export function rowOf(stamp: Stamp, table: StampTable): number | undefined {
  let [low, high] = [0, table.length / STAMP_LENGTH];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((table[middle * STAMP_LENGTH] ?? 0) < stamp[0]) low = middle + 1;
    else high = middle;
  }
  for (let at = low * STAMP_LENGTH; table[at] === stamp[0]; at += STAMP_LENGTH) {
    if (stamp.every((number, column) => table[at + column] === number)) return at / STAMP_LENGTH;
  }
  return undefined;
}

export function stampAt(row: number, table: StampTable): ArrayLike<number> {
  return table.subarray(row * STAMP_LENGTH, (row + 1) * STAMP_LENGTH);
}

export function emptyTable(rows: number): StampTable {
  return new Float64Array(new SharedArrayBuffer(rows * STAMP_LENGTH * Float64Array.BYTES_PER_ELEMENT));
}

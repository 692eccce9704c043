import { statSync } from 'node:fs';

/**
 * A file changed this recently could change again without a new timestamp. No file system in use has
 * a coarser clock than FAT's two seconds.
 */
const SETTLING_MS = 2000;

/**
 * A text that changes whenever the file does, or nothing if that cannot be promised. It has the
 * change time because, unlike the modification time, no tool can set that back.
 */
export function stampOf(path: string): string | undefined {
  try {
    const settled = Date.now() - SETTLING_MS;
    const stats = statSync(path);
    const { size, ino, mtimeMs, ctimeMs } = stats;
    if (!stats.isFile() || Math.max(mtimeMs, ctimeMs) >= settled) return undefined;
    return [size, ino, Math.floor(mtimeMs), Math.floor(ctimeMs)].join();
  } catch {
    return undefined;
  }
}

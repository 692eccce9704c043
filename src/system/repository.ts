import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A folder and those above it, up to the top of its repository. Nothing if it is in none. */
export function foldersToTop(folder: string): string[] | undefined {
  if (existsSync(join(folder, '.git'))) return [folder];
  const above = dirname(folder) === folder ? undefined : foldersToTop(dirname(folder));
  return above && [folder, ...above];
}

import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** The files of that name in those folders, in their order. */
export function locate(name: string, directories: readonly string[]): string[] {
  const isFile = (path: string) => existsSync(path) && !statSync(path).isDirectory();
  return [...new Set(directories.map((folder) => resolve(folder, name)))].filter(isFile);
}

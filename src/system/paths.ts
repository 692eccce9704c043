import { relative, sep } from 'node:path';

/** A path with `/` between its parts, on any system. */
export function slashed(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function pathFrom(folder: string, path: string): string {
  return slashed(relative(folder, path)) || '.';
}

/** `pathFrom` for many files, whose absolute paths are slashed. Each folder is worked out once. */
export function relativeTo(base: string): (file: string) => string {
  const inside = `${slashed(base)}/`;
  const prefixes = new Map<string, string>();
  return (file) => {
    if (file.startsWith(inside)) return file.slice(inside.length);
    const nameStart = file.lastIndexOf('/') + 1;
    const folder = file.slice(0, nameStart);
    const prefix = prefixes.get(folder) ?? `${pathFrom(base, folder)}/`.replace(/^\.\/$/, '');
    prefixes.set(folder, prefix);
    return prefix + file.slice(nameStart);
  };
}

/** Whether a slashed path is a folder, or is in it. Among relative paths, the top is `.`. */
export function isBelow(folder: string, path: string): boolean {
  return folder === '.' || `${path}/`.startsWith(`${folder}/`);
}

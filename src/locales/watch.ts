import { dirname } from 'node:path';
import { attempt } from '../diagnostics/diagnostic';
import { projectsOf } from '../options/projects';
import type { Settings } from '../options/settings';
import { slashed } from '../system/paths';
import { Files, parentOf } from './finding/files';
import { finderOf } from './finding/find';

/** Has each locale folder watched, with those below it, and gives a test of the files that matter there. */
export function watchCatalogs(
  whole: Settings,
  onFolder: (folder: string) => void,
): (path: string) => boolean {
  const files = new Files(whole);
  const tops = projectsOf(whole)
    .flatMap(({ localeFolder, outputFolder }) => localeFolder ?? outputFolder ?? [])
    .map(slashed);
  const known = new Set<string>();
  for (const top of tops) {
    onFolder(files.kindOf(top) === 'file' ? dirname(top) : top);
    for (const folder of [...files.foldersIn(top), ...files.below(top).map(parentOf)]) onFolder(folder);
  }
  for (const { translations } of attempt(() => finderOf(whole)([]), []) ?? [])
    for (const { path } of translations) known.add(path);
  // Compiled files may lie among them, and must not start another round.
  return (path) => known.has(path) || (/\.pot?$/.test(path) && tops.some((top) => path.startsWith(top)));
}

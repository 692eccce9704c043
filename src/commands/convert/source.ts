import type { Leaf } from '../../catalog/keyed/leaf';
import { leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import { usualRuleOf } from '../../catalog/plurals/usual';
import { type LocaleFile, statedAs } from '../../locales/carrying/locale-file';
import { sourcePathsFor } from '../../locales/locale-in-path';
import type { Settings } from '../../options/settings';
import { isFile } from './pairs';

export type SourceLookup = (files: readonly LocaleFile[]) => readonly Leaf[] | undefined;

/** Finds the source language's texts: in `--source`, or else in or beside the first of the files that has keys. */
export function sourceLookup(
  { source, sourceLocale = 'en' }: Settings,
  open: (path: string, like?: LocaleFile) => LocaleFile,
): SourceLookup {
  const known = new Map<string, readonly Leaf[]>();
  const read = (path: string, like?: LocaleFile) => {
    const leaves = known.get(path) ?? sourceLeaves(open(path, like), sourceLocale);
    known.set(path, leaves);
    return leaves;
  };
  return (files) => {
    if (source !== undefined)
      return read(
        source,
        files.find(({ kind }) => kind === 'keyed'),
      );
    for (const file of files.filter(({ kind }) => kind === 'keyed')) {
      if (statedAs(sourceLocale, file)) return sourceLeaves(file, sourceLocale);
      const path = sourcePathsFor(file.path, sourceLocale).find(isFile);
      if (path) return read(path, file);
    }
    return undefined;
  };
}

/** A template's msgids serve as well as a file with keys. */
export function sourceLeaves(file: LocaleFile, sourceLocale: string): readonly Leaf[] {
  if (file.kind === 'keyed') return file.content?.leavesOf(statedAs(sourceLocale, file)) ?? [];
  const entries = (file.content?.catalogOf(undefined).entries ?? []).map((entry) => ({
    ...entry,
    translations: entry.plural === undefined ? [entry.msgid] : [entry.msgid, entry.plural],
  }));
  return leavesOfCatalog({ locale: 'en', rule: usualRuleOf('en'), entries }, { existing: [], source: [] });
}

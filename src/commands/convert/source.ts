import type { Leaf } from '../../catalog/keyed/leaf';
import { sourcePathsFor } from '../../locales/locale-in-path';
import type { Store } from '../../locales/store/store';
import { statedAs } from '../../locales/store/store';
import type { Settings } from '../../options/settings';
import { isFile } from './patterns';

export type SourceLookup = (
  files: readonly Store[],
  locale: string | undefined,
) => readonly Leaf[] | undefined;

const hasKeys = ({ holds }: Store) => !holds.sourceTexts;

/** Finds the source language's texts: in `--source`, or else in or beside the first of the files that has keys. */
export function sourceLookup(
  { source, sourceLocale = 'en' }: Settings,
  open: (path: string, like?: Store) => Store,
): SourceLookup {
  const known = new Map<string, readonly Leaf[]>();
  const read = (path: string, like?: Store) => {
    const leaves = known.get(path) ?? open(path, like).sourceLeavesOf(sourceLocale);
    known.set(path, leaves);
    return leaves;
  };
  return (files, locale) => {
    if (source !== undefined) return read(source, files.find(hasKeys));
    for (const file of files.filter(hasKeys)) {
      if (statedAs(sourceLocale, file)) return file.sourceLeavesOf(sourceLocale);
      const path = sourcePathsFor(file.path, sourceLocale, locale).find(isFile);
      if (path) return read(path, file);
    }
    return undefined;
  };
}

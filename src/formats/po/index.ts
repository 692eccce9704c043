import { type Entry, isHeader } from '../../catalog/entry';
import type { BilingualFile, BilingualFormat, Change, Changes, Input } from '../format';
import { catalogOfEntries, headerOf, isWritable, localesIn, withSkeleton } from './catalog';
import { editPo } from './edit';
import { encodePo } from './encode';
import { findEntry, type OpenPo, patchedPo } from './incremental';
import { type PoFile, readPo } from './read';
import { writePoBytes } from './write';

export const po: BilingualFormat = {
  open: (input) => fileOf(readPo(input.bytes, input.name, input.allowsNul), input),
  create: ([catalog], target) =>
    writePoBytes(
      [headerOf(catalog), ...catalog.entries.filter((entry) => isWritable(entry, target))],
      target,
    ),
  find: findEntry,
};

function fileOf(open: OpenPo | PoFile, input: Input): BilingualFile {
  const rewrite: NonNullable<BilingualFile['rewrite']> = (changes, options) => {
    const file = 'text' in open ? open : readPo(open.bytes, input.name, input.allowsNul);
    if (options.reformats)
      return encodePo(
        file,
        changes.map(({ entry }) => entry),
        options,
      );
    if (file === open) return editPo(file, changes, options);
    const reread = new Map<Entry | undefined, Entry | undefined>(
      open.entries.map((entry, at) => [entry, file.entries[at]]),
    );
    return editPo(
      file,
      changes.map(({ entry, old }) => ({ entry, old: reread.get(old) })),
      options,
    );
  };
  return {
    locales: localesIn(open.entries),
    catalogOf: (locale) => catalogOfEntries(open.entries, locale, input.name),
    edit: ([changes]) => (changes ? rewrite(withChanges(open.entries, changes, input), {}) : open.bytes),
    rewrite,
    patch(change, after, options) {
      const patched = patchedPo(open, change, after, options);
      return patched && { bytes: patched.bytes, file: fileOf(patched, input) };
    },
  };
}

/** New entries go before the obsolete ones at the end. */
function withChanges(entries: readonly Entry[], changes: Changes, input: Input): Change[] {
  const { catalog, skeleton } = changes;
  const writable = changes.entries.filter(({ entry }) => isWritable(entry, input));
  const replacements = new Map(writable.map(({ old, entry }) => [old, entry]));
  const kept = entries.map((old) => ({
    old,
    entry: isHeader(old) && skeleton ? withSkeleton(old, skeleton) : (replacements.get(old) ?? old),
  }));
  const added = writable.filter(({ old }) => !old);
  const header = catalog.header || added.length === 0 ? [] : [{ entry: headerOf({ ...catalog, skeleton }) }];
  const end = entries.findLastIndex(({ obsolete }) => !obsolete) + 1;
  return [...header, ...kept.slice(0, end), ...added, ...kept.slice(end)];
}

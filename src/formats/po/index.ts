import { isHeader } from '../../catalog/entry';
import type { CatalogFormat } from '../format';
import { catalogOfEntries, headerOf, isWritable, localesIn, withSkeleton } from './catalog';
import { editPo, type Revised } from './edit';
import { readPo } from './read';
import { writePoBytes } from './write';

export const po: CatalogFormat = {
  kind: 'catalog',
  marksFuzzy: true,

  open(input) {
    const file = readPo(input.bytes, input.name);
    return {
      locales: localesIn(file.entries),
      catalogOf: (locale) => catalogOfEntries(file.entries, locale, input.name),
      edit([changes]) {
        if (!changes) return input.bytes;
        const writable = changes.entries.filter(({ entry }) => isWritable(entry, input));
        const replacements = new Map(writable.map(({ old, entry }) => [old, entry]));
        const revised: Revised[] = file.entries.map((old) => ({
          old,
          entry:
            isHeader(old) && changes.skeleton
              ? withSkeleton(old, changes.skeleton)
              : (replacements.get(old) ?? old),
        }));
        const header = changes.catalog.header
          ? []
          : [{ entry: headerOf({ ...changes.catalog, skeleton: changes.skeleton }) }];
        // New entries go before the obsolete ones at the end.
        const end = file.entries.findLastIndex(({ obsolete }) => !obsolete) + 1;
        const added = writable.filter(({ old }) => !old);
        return editPo(file, [
          ...(added.length > 0 ? header : []),
          ...revised.slice(0, end),
          ...added,
          ...revised.slice(end),
        ]);
      },
    };
  },

  create: ([catalog], target) =>
    writePoBytes([headerOf(catalog), ...catalog.entries.filter((entry) => isWritable(entry, target))]),
};

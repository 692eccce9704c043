import type { Catalog } from '../../catalog/catalog';
import { stateOf } from '../../catalog/state';
import type { BilingualFormat, Target } from '../format';
import { catalogOfEntries, headerOf, isWritable, localesIn } from '../po/catalog';
import { readMo } from './read';
import { writeMo } from './write';

export const mo: BilingualFormat = {
  open(input) {
    const entries = readMo(input);
    return {
      locales: localesIn(entries),
      catalogOf: (locale) => catalogOfEntries(entries, locale, input.name),
      edit([changes]) {
        const translated = changes?.entries.filter(({ entry }) => stateOf(entry) === 'translated') ?? [];
        if (!changes || translated.length === 0) return input.bytes;
        const replaced = new Set(translated.map(({ old }) => old));
        const kept = changes.catalog.entries.filter((entry) => !replaced.has(entry));
        return compiled(
          { ...changes.catalog, entries: [...kept, ...translated.map(({ entry }) => entry)] },
          input,
        );
      },
    };
  },

  create: ([catalog], target) => compiled(catalog, target),
};

function compiled(catalog: Catalog, target: Target): Buffer {
  const shipped = catalog.entries.filter(
    (entry) => !entry.obsolete && stateOf(entry) === 'translated' && isWritable(entry, target),
  );
  return writeMo([headerOf(catalog), ...shipped]);
}

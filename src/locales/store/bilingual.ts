/** The store of a file that has source texts beside its translations: PO, XLIFF, Qt or a spreadsheet. */

import type { Catalog } from '../../catalog/catalog';
import { sourcesOf } from '../../catalog/entry';
import { keyTest, leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import { formsLostUnder } from '../../catalog/plurals/lost-forms';
import { usualRuleOf } from '../../catalog/plurals/usual';
import { hasText, isFuzzy } from '../../catalog/state';
import { Failure } from '../../diagnostics/diagnostic';
import type { BilingualFormat, Changes, Target } from '../../formats/format';
import { bilingualTranslation } from './bilingual-translation';
import { changedEntries } from './import-entries';
import type { Import, Store, StoredFile } from './store';
import { statedAs, warnOfFuzzy } from './store';

const NO_GUIDES = { existing: [], source: [] };

export function bilingualStore(
  file: StoredFile,
  format: BilingualFormat,
  content = file.bytes?.length ? format.open({ ...file, bytes: file.bytes }) : undefined,
): Store {
  const store: Store = {
    ...file,
    locales: content?.locales ?? [],
    catalogOf: (locale, { known } = {}) =>
      content?.catalogOf(statedAs(locale, store) ?? locale, known) ?? {
        locale,
        rule: usualRuleOf(locale),
        entries: [],
      },
    leavesOf: (locale) => leavesOfCatalog(convertible(store.catalogOf(locale)), NO_GUIDES),
    sourceLeavesOf() {
      const entries = store
        .catalogOf(undefined)
        .entries.map((entry) => ({ ...entry, translations: sourcesOf(entry) }));
      return leavesOfCatalog({ locale: 'en', rule: usualRuleOf('en'), entries }, NO_GUIDES);
    },
    translationOf: (place, source) =>
      bilingualTranslation(place, source, {
        store,
        format,
        content,
        reopen: (bytes, patched) => bilingualStore({ ...file, bytes }, format, patched),
      }),
    withImports(imports, options = {}) {
      const held = imports.map((one) =>
        file.holds.review ? one : { ...one, catalog: withoutFuzzy(one.catalog, file) },
      );
      return content
        ? content.edit(
            held.map((one) => changesFor(one, store)),
            options,
          )
        : format.create(held.map(({ catalog }) => catalog) as [Catalog], { ...file, ...options });
    },
  };
  return store;
}

function changesFor(imported: Import, store: Store): Changes {
  const { catalog: given, hasCurrentValues } = imported;
  const catalog = convertible(store.catalogOf(given.locale, { known: given }));
  for (const warning of formsLostUnder(catalog.rule, given)) store.warn(warning);
  // Plain gettext has no keys, and so no use for their paths.
  const isPlain = catalog.entries.length > 0 && !catalog.entries.some(keyTest(catalog.entries));
  const skeleton = hasCurrentValues && given.locale !== undefined && !isPlain ? given.skeleton : undefined;
  return { catalog, entries: changedEntries(imported, catalog), skeleton };
}

/** Throws `Failure` if a fault in the catalog's header would put its texts in the wrong places. */
export function convertible(catalog: Catalog): Catalog {
  const { entries, ruleFault, skeletonFault } = catalog;
  const fault = (entries.some(({ plural }) => plural !== undefined) && ruleFault) || skeletonFault;
  if (fault) throw new Failure(fault);
  return catalog;
}

function withoutFuzzy(catalog: Catalog, target: Target): Catalog {
  const fuzzy = catalog.entries.filter((entry) => !entry.obsolete && isFuzzy(entry) && hasText(entry));
  warnOfFuzzy(
    fuzzy.map(({ context, msgid }) => context ?? msgid),
    target,
  );
  return fuzzy.length > 0
    ? { ...catalog, entries: catalog.entries.filter((entry) => !isFuzzy(entry)) }
    : catalog;
}

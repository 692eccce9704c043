/** A catalog as a spreadsheet, and what an edited one would change. */

import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { isSameLocale } from '../../catalog/locale';
import { type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import { formatNameOf } from '../../formats/table';
import { changedEntries } from '../../locales/store/import-entries';
import { openStore } from '../../locales/store/open';
import type { Store } from '../../locales/store/store';
import type { Preview } from '../api';
import type { Document } from './document';
import { findingsOf, messageOf, reworded, versionOf, wordingOf } from './messages';

export const SHEET_TYPES = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
} as const;

export function sheetOf(
  document: Document,
  format: keyof typeof SHEET_TYPES,
  untranslatedOnly: boolean,
): Buffer {
  const sheet = openSheet(`${document.place.info.id}.${format}`, undefined, []);
  const catalog = catalogOf(document);
  return sheet.withImports([{ catalog, source: [], from: document.translation.store.holds }], {
    untranslatedOnly,
  });
}

/** Throws `Failure`. */
export function previewOf(document: Document, name: string, bytes: Buffer): Preview {
  const diagnostics: Diagnostic[] = [];
  const sheet = openSheet(name, bytes, diagnostics);
  const known = catalogOf(document);
  const { locale } = document.place.file;
  const stated = sheet.locales;
  if (stated.length > 0 && !stated.some((one) => isSameLocale(one, locale)))
    throw new Failure({
      code: 'unknown-locale',
      file: name,
      message: `this sheet is for ${stated.join(', ')}, and not for ${locale}`,
    });
  const catalog = sheet.catalogOf(locale, { known });
  const revisions = new Map(
    changedEntries({ catalog, source: [], from: sheet.holds }, known).map(({ old, entry }) => [old, entry]),
  );

  const changes = document.groups
    .filter(({ entries }) => entries.some((entry) => revisions.has(entry)))
    .flatMap((group) => {
      const before = messageOf(document, group);
      const { texts, needsReview } = wordingOf(
        group.entries.map((entry): Entry => revisions.get(entry) ?? entry),
      );
      const wording = {
        texts: before.fields.map((_, at) => texts[at] ?? ''),
        needsReview: needsReview && before.canReview,
      };
      const after = reworded(document, group, wording);
      // As in convert, a text that needs review goes only to a file that can say so.
      if (versionOf(after) === before.version || needsReview !== wording.needsReview) return [];
      return [
        {
          before,
          save: { id: group.id, version: before.version, ...wording },
          findings: findingsOf(document, after),
        },
      ];
    });
  return {
    changes,
    warnings: diagnostics.map(({ code, message, remedy, line }) => ({ code, message, remedy, line })),
  };
}

function catalogOf({ translation, groups }: Document): Catalog {
  return { ...translation.catalog, skeleton: undefined, entries: groups.flatMap(({ entries }) => entries) };
}

function openSheet(name: string, bytes: Buffer | undefined, diagnostics: Diagnostic[]): Store {
  if (Object.hasOwn(SHEET_TYPES, formatNameOf(name) ?? ''))
    return openStore({ path: name, name, bytes }, diagnostics);
  throw new Failure({
    code: 'unknown-format',
    file: name,
    message: 'this is not an .xlsx or .csv file',
    remedy: 'save it as one of those',
  });
}

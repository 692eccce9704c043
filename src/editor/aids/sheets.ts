/** A catalog as a spreadsheet, and what an edited one would change. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { isSameLocale } from '../../catalog/locale';
import { type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import { formatNameOf } from '../../formats/table';
import { catalogIn } from '../../locales/carrying/carry';
import { changedEntries } from '../../locales/carrying/into-catalog';
import { type LocaleFile, openLocaleFile, statedAs } from '../../locales/carrying/locale-file';
import type { Preview } from '../api';
import type { Document } from '../project/document';
import { findingsOf, messageOf, reworded, versionOf, wordingOf } from '../project/messages';

export const SHEET_TYPES = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
} as const;

export function sheetOf(
  document: Document,
  format: keyof typeof SHEET_TYPES,
  untranslatedOnly: boolean,
): Buffer {
  const file = openSheet(`${document.place.info.id}.${format}`, undefined, []);
  return file.format.create([catalogOf(document)], { ...file, untranslatedOnly });
}

/** Throws `Failure`. */
export function previewOf(document: Document, name: string, bytes: Buffer): Preview {
  const diagnostics: Diagnostic[] = [];
  const sheet = openSheet(name, bytes, diagnostics);
  const known = catalogOf(document);
  const { locale } = document.place.file;
  const stated = sheet.content?.locales ?? [];
  if (stated.length > 0 && !stated.some((one) => isSameLocale(one, locale)))
    throw new Failure({
      code: 'unknown-locale',
      file: name,
      message: `this sheet is for ${stated.join(', ')}, and not for ${locale}`,
    });
  const given = sheet.content
    ? catalogIn(sheet, statedAs(locale, sheet) ?? locale, document.source, known)
    : { ...known, entries: [] };
  const revisions = new Map(
    changedEntries(given, known, { marksFuzzy: true, hasCurrentSource: false }).map(({ old, entry }) => [
      old,
      entry,
    ]),
  );

  const changes = document.units
    .filter(({ entries }) => entries.some((entry) => revisions.has(entry)))
    .flatMap((unit) => {
      const before = messageOf(document, unit);
      const { texts, needsReview } = wordingOf(
        unit.entries.map((entry): Entry => revisions.get(entry) ?? entry),
      );
      const wording = {
        texts: before.fields.map((_, at) => texts[at] ?? ''),
        needsReview: needsReview && before.canReview,
      };
      const after = reworded(document, unit, wording);
      // As in convert, a text that needs review goes only to a file that can say so.
      if (versionOf(after) === before.version || needsReview !== wording.needsReview) return [];
      return [
        {
          before,
          save: { id: unit.id, version: before.version, ...wording },
          findings: findingsOf(document, after),
        },
      ];
    });
  return {
    changes,
    warnings: diagnostics.map(({ code, message, remedy, line }) => ({ code, message, remedy, line })),
  };
}

function catalogOf({ catalog, units }: Document): Catalog {
  return { ...catalog, entries: units.flatMap(({ entries }) => entries) };
}

function openSheet(
  name: string,
  bytes: Buffer | undefined,
  diagnostics: Diagnostic[],
): LocaleFile & { kind: 'catalog' } {
  const file =
    Object.hasOwn(SHEET_TYPES, formatNameOf(name) ?? '') &&
    openLocaleFile({ path: name, name, bytes }, diagnostics);
  if (file && file.kind === 'catalog') return file;
  throw new Failure({
    code: 'unknown-format',
    file: name,
    message: 'this is not an .xlsx or .csv file',
    remedy: 'save it as one of those',
  });
}

/** A catalog as a spreadsheet, and what an edited one would change. */

import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { isSameLocale, parseLocale } from '../../catalog/locale';
import { hasText } from '../../catalog/state';
import { attempt, type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import { formatNameOf } from '../../formats/table';
import { localeInPath } from '../../locales/locale-in-path';
import { changedEntries } from '../../locales/store/import-entries';
import { openStore } from '../../locales/store/open';
import type { Store } from '../../locales/store/store';
import { readBytes } from '../../system/read';
import type { Message, Preview } from '../api';
import type { Document, Place } from './document';
import { findingsOf, messageOf, reworded, versionOf, wordingOf } from './messages';
import type { Project } from './project';

export const SHEET_TYPES = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
} as const;

const SAMPLES = 12;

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
export function previewOf(project: Project, document: Document, name: string, bytes: Buffer): Preview {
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

  const { header: takesComments } = document.translation.store.holds;
  const leaveOut = (what: string, { context, sources }: Message) =>
    sheet.warn({
      code: 'not-held',
      message: `${what} of ${quoted(context ?? sources[0] ?? '')} is left out, as ${document.place.file.name} has no place for it`,
    });
  const changes = document.groups
    .filter(({ entries }) => entries.some((entry) => revisions.has(entry)))
    .flatMap((group) => {
      const before = messageOf(document, group);
      const entries = group.entries.map((entry): Entry => revisions.get(entry) ?? entry);
      const { texts, needsReview } = wordingOf(entries);
      const comments = entries.find((entry, at) => entry.comments !== group.entries[at]?.comments)?.comments;
      if (comments && !takesComments) leaveOut('the comment', before);
      // As in convert, a text that needs review goes only to a file that can say so.
      if (needsReview && !before.canReview)
        return leaveOut('the mark for review, with the text,', before) ?? [];
      const wording = {
        texts: before.fields.map((_, at) => texts[at] ?? ''),
        needsReview,
        ...(comments && takesComments && { comments }),
      };
      const after = reworded(document, group, wording);
      if (versionOf(after) === before.version && !wording.comments) return [];
      return {
        before,
        save: { id: group.id, version: before.version, ...wording },
        findings: findingsOf(document, after),
      };
    });
  const other =
    changes.length > 0 ? otherLocaleOf(name, [...revisions.values()], document, project) : undefined;
  if (other)
    diagnostics.unshift({
      severity: 'warning',
      code: 'other-locale',
      message: `this sheet seems to be for ${other}, and not for ${locale}`,
    });
  return {
    changes,
    warnings: diagnostics.map(({ code, message, remedy, line }) => ({ code, message, remedy, line })),
  };
}

/** A sheet need not state its locale. Its name may tell, or else that most of its texts are another locale's. */
function otherLocaleOf(
  name: string,
  entries: readonly Entry[],
  { place, translation }: Document,
  project: Project,
): string | undefined {
  const named = localeInPath(`/${name.replace(/ ?\(\d+\)/, '')}`)?.locale;
  if (named && parseLocale(named)?.language !== parseLocale(place.file.locale)?.language) return named;
  const samples = entries
    .filter((entry) => hasText(entry) && entry.translations[0] !== entry.msgid)
    .slice(0, SAMPLES);
  const texts = new Set(samples.map(({ translations }) => translations[0]));
  const hasMost = ({ file }: Place) => {
    const found = attempt(() => translation.find(samples, readBytes(file.path), file), []) ?? [];
    return found.filter(({ translations }) => texts.has(translations[0])).length > samples.length / 2;
  };
  return project.otherLocalesOf(place).find(hasMost)?.file.locale;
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

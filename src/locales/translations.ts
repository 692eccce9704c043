/** The translations of a folder, as the commands go through them. */

import { groupedBy } from '../catalog/grouped';
import { isSameLocale } from '../catalog/locale';
import type { State } from '../catalog/state';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { attempt } from '../diagnostics/diagnostic';
import { counted } from '../diagnostics/wording';
import { duplicatesIn } from './duplicates';
import type { LocaleFolder, TranslationFile } from './folder';
import { placeFor } from './folder';
import type { FolderReader } from './reader';
import type { Translation, Unit } from './store/store';

/** The files that the folder's locales lack for its templates. */
export function unstartedIn(folder: LocaleFolder): TranslationFile[] {
  const asked = folder.settings.locale;
  const byLocale = groupedBy(folder.named ? [] : folder.whole.translations, ({ locale }) => locale);
  return [...byLocale].flatMap(([locale, files]) => {
    if (asked?.length && !asked.some((one) => isSameLocale(one, locale))) return [];
    const domains = new Set(files.map(({ domain }) => domain));
    return folder.templates
      .filter(({ domain }) => !domains.has(domain))
      .map((template) => placeFor(locale, template, folder));
  });
}

/** A translation that can be worked on. For any other, errors are added to `diagnostics`. */
export function soundTranslation(
  reader: FolderReader,
  file: TranslationFile,
  diagnostics: Diagnostic[],
): Translation | undefined {
  const translation = attempt(() => reader.translationOf(file), diagnostics);
  const duplicates = translation ? duplicatesIn(translation.catalog, file.name) : [];
  for (const duplicate of duplicates) diagnostics.push(duplicate);
  return duplicates.length === 0 ? translation : undefined;
}

/** Whether there is nothing to say of it: Android's `dimens.xml` has a locale too, and no texts. */
export function isVoid(translation: Translation): boolean {
  const { bytes, holds } = translation.store;
  return (!bytes || !holds.sourceTexts) && translation.units().length === 0;
}

export type Counts = Readonly<Record<State | 'total', number>>;

/**
 * The units that `stats` and the editor count. Where merge can make a surplus message obsolete, it ships until
 * then, and counts as it does for msgfmt.
 */
export function countedUnits(translation: Translation): readonly Unit[] {
  return translation.units().filter(({ isSurplus }) => !isSurplus || translation.store.holds.obsolete);
}

export function countsOf(units: readonly Unit[]): Counts {
  const counts = { translated: 0, fuzzy: 0, untranslated: 0, total: units.length };
  for (const { state } of units) counts[state]++;
  return counts;
}

/** One warning that names the keys which the source no longer has, where the file cannot mark them obsolete. */
export function surplusIn(translation: Translation): Diagnostic[] {
  const { name, holds } = translation.store;
  const surplus = holds.obsolete ? [] : translation.units().filter(({ isSurplus }) => isSurplus);
  if (surplus.length === 0) return [];
  const message = `the source language lacks ${counted(surplus.length, 'key')} of this file`;
  const details = surplus.map(({ entry }) => `${name}:${entry.line}: ${entry.context ?? entry.msgid}`);
  return [
    { severity: 'warning', code: 'surplus-key', file: name, line: surplus[0]?.entry.line, message, details },
  ];
}

/** The findings in one locale folder. */

import type { Catalog } from '../../catalog/catalog';
import { hasText, isFuzzy } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { attempt, distinct } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import { duplicatesIn } from '../../locales/duplicates';
import type { CatalogFile, LocaleFolder, TranslationFile } from '../../locales/folder';
import { FolderReader } from '../../locales/reader';
import type { Off } from '../../locales/rules/check';
import { offIn, rulesTurnedOff, templateCheck, translationCheck, waivedBy } from '../../locales/rules/check';
import { headerViolations } from '../../locales/rules/header-rules';
import type { Since } from '../../locales/since';
import { comparisonFor } from '../../locales/since';
import type { Template, Translation } from '../../locales/store/store';
import { isVoid, unstartedIn } from '../../locales/translations';
import type { FileFindings, Finding } from './finding';
import { findingAt } from './finding';

/** Faults in what a file holds, as against failures to get at it. */
const CONTENT_FAULTS = ['syntax', 'encoding'];

/** The templates that are checked: all, unless locales or other files are singled out. */
export function templatesToCheck({
  templates,
  named,
  settings: { locale },
}: LocaleFolder): readonly CatalogFile[] {
  return locale?.length ? [] : templates.filter(({ path }) => named?.has(path) ?? true);
}

/** Throws `Failure`. */
export async function findingsInFolder(
  folder: LocaleFolder,
  diagnostics: Diagnostic[],
): Promise<FileFindings[]> {
  const { settings } = folder;
  const [off, said] = [rulesTurnedOff(settings), [] as Diagnostic[]];
  const reader = new FolderReader(folder, { ...settings, diagnostics: said });
  const compare = await comparisonFor(folder);
  const ofTemplate = (file: CatalogFile) => ({
    file,
    findings: templateFindings(reader.templateOf(file), off),
  });
  const ofTranslation = (file: TranslationFile) => {
    const translation = reader.translationOf(file);
    const since = folder.isBilingual ? undefined : compare?.(translation);
    return isVoid(translation) ? [] : { file, findings: translationFindings(translation, off, since) };
  };
  const [templates, unstarted] = folder.isBilingual
    ? [templatesToCheck(folder), []]
    : [[], unstartedIn(folder)];
  const all = [
    ...templates.flatMap((file) => attempt(() => ofTemplate(file), said) ?? []),
    ...[...folder.translations, ...unstarted].flatMap(
      (file) => attempt(() => ofTranslation(file), said) ?? [],
    ),
  ];
  const files = new Map(
    [...folder.whole.templates, ...folder.whole.translations].map((file) => [file.name, file]),
  );
  for (const diagnostic of distinct(said)) {
    const file = diagnostic.severity === 'error' ? files.get(diagnostic.file ?? '') : undefined;
    const isFinding = !!file && CONTENT_FAULTS.includes(diagnostic.code);
    if (file) all.push({ file, findings: isFinding ? [{ diagnostic }] : [] });
    if (!isFinding) diagnostics.push(diagnostic);
  }
  return all;
}

function templateFindings({ name, catalog, messages }: Template, turnedOff: Off): Finding[] {
  const off = offIn(catalog, turnedOff);
  const check = templateCheck(off);
  return [
    ...(off.has('duplicate') ? [] : duplicateFindings(catalog, name)),
    ...messages.flatMap((entry) => check(entry).map((one) => findingAt(name, entry, one))),
  ];
}

function translationFindings(translation: Translation, off: Off, since: Since | undefined): Finding[] {
  const { catalog, messages, file, store } = translation;
  const check = translationCheck(translation, off);
  const shipped = messages.filter((entry) => hasText(entry) && !isFuzzy(entry));
  const waived = offIn(catalog, off);
  return [
    ...duplicateFindings(catalog, file.name),
    ...(store.holds.header ? headerViolations(catalog, file.locale) : []).map((one) =>
      findingAt(file.name, catalog.header, one),
    ),
    ...(store.holds.obsolete ? [] : keyFindings(translation)),
    ...(since?.stale ?? []).map(({ entry, warning }) => findingAt(file.name, entry, warning)),
    ...shipped.flatMap((entry) => check(entry).map((one) => findingAt(file.name, entry, one))),
  ].filter(({ diagnostic }) => !waived.has(diagnostic.code));
}

function duplicateFindings(catalog: Catalog, file: string): Finding[] {
  return duplicatesIn(catalog, file, { withObsolete: true }).map((one) =>
    findingAt(
      file,
      catalog.entries.find(({ line }) => line === one.line),
      one,
    ),
  );
}

/** A key that the file lacks is reported where the source language has it. */
function keyFindings(translation: Translation): Finding[] {
  const { name } = translation.file;
  return translation.units().flatMap(({ entry, origin, isMissing, isSurplus }) => {
    const [code, key] = [isSurplus ? 'surplus-key' : 'missing-key', quoted(entry.context ?? entry.msgid)];
    if (!(isMissing || isSurplus) || waivedBy(entry).includes(code)) return [];
    const message = origin ? `${key} is missing from ${name}` : `the source language has no ${key}`;
    return findingAt(
      origin?.file ?? name,
      { ...entry, line: (origin ?? entry).line },
      { severity: 'warning', code, message },
    );
  });
}

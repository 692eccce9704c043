import { hasText, isFuzzy } from '../../catalog/state';
import { type Diagnostic, diagnosticOf } from '../../diagnostics/diagnostic';
import type { CatalogFile, LocaleFolder, TranslationFile } from '../../locales/folder';
import { detached, duplicatesIn, type Loaded, readCatalog } from '../../locales/load';
import { headerVerdicts } from '../../locales/rules/header-rules';
import { gettextJudge, type Off, templateJudge, waivedBy } from '../../locales/rules/judge';
import { sourceTextsIn } from '../../locales/rules/source-texts';
import type { Settings } from '../../options/settings';
import { type Finding, findingAt, type Report } from './finding';

/** Faults in what a file holds, as against failures to get at it. */
export const CONTENT_FAULTS = ['syntax', 'encoding'];

/** The templates that are checked: all, unless locales or other files are singled out. */
export function templatesToCheck(
  { templates, named }: LocaleFolder,
  { locale }: Settings,
): readonly CatalogFile[] {
  return locale?.length ? [] : templates.filter(({ path }) => named?.has(path) ?? true);
}

export function* gettextReports(
  folder: LocaleFolder,
  settings: Settings,
  turnedOff: Off,
  diagnostics: Diagnostic[],
): Generator<Report> {
  const sourceTextsFor = sourceTextsIn(folder, settings.sourceLocale);
  const findingsIn = (file: CatalogFile | TranslationFile, catalog: Loaded): Finding[] => {
    const { header, messages, entries } = catalog;
    const off = new Set([...turnedOff, ...(header ? waivedBy(header) : [])]);
    const judge =
      'locale' in file
        ? gettextJudge(header, file.locale, off, () => sourceTextsFor(file))
        : templateJudge(off);
    const judged =
      'locale' in file ? messages.filter((entry) => hasText(entry) && !isFuzzy(entry)) : messages;
    return [
      ...duplicatesIn(entries, file).map((one) =>
        findingAt(
          file.name,
          entries.find(({ line }) => line === one.line),
          one,
        ),
      ),
      ...('locale' in file ? headerVerdicts(catalog, file.locale) : []).map((one) =>
        findingAt(file.name, header, one),
      ),
      ...judged.flatMap((entry) => judge(entry).map((one) => findingAt(file.name, entry, one))),
    ].filter(({ diagnostic }) => !off.has(diagnostic.code));
  };
  const templates = templatesToCheck(folder, settings);
  for (const file of [...templates, ...folder.translations]) {
    try {
      yield { file, findings: findingsIn(file, readCatalog(file)) };
    } catch (thrown) {
      const diagnostic = detached(diagnosticOf(thrown));
      const isFinding = CONTENT_FAULTS.includes(diagnostic.code);
      if (!isFinding) diagnostics.push(diagnostic);
      yield { file, findings: isFinding ? [{ diagnostic }] : [] };
    }
  }
}

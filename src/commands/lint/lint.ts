import { asErrors, type Diagnostic, type Outcome } from '../../diagnostics/diagnostic';
import { type LocaleFolder, lacksLocaleFolder } from '../../locales/folder';
import { inLocaleFolders, writeUnlessErrors } from '../../locales/outcome';
import { narrowed, needTranslations } from '../../locales/select';
import { badOption } from '../../options/checks';
import type { FolderOptions, Options, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { newFindings, readBaseline, withReports } from './baseline';
import type { FileFindings, Finding } from './finding';
import { findingsInFolder, templatesToCheck } from './folder';

export type LintOptions = Written<
  FolderOptions & Pick<Options, 'enable' | 'disable' | 'strict' | 'baseline' | 'updateBaseline' | 'since'>
>;

/** The findings are its diagnostics, and the code of each is the name of its rule. */
export interface LintResult extends Outcome {
  /** How many templates and translations were checked. */
  readonly fileCount: number;
  /** With a baseline, how many findings passed because it has them. */
  readonly knownCount?: number;
}

/** Does the work of `potsmith lint`. Rejects only for bad options. */
export async function lint(options: LintOptions = {}): Promise<LintResult> {
  return lintWith(await resolveSettings('lint', options, lacksLocaleFolder));
}

export async function lintWith(settings: Settings): Promise<LintResult> {
  if (settings.updateBaseline && !settings.baseline)
    throw badOption('--update-baseline needs a file', 'name it with --baseline');
  let counts: Omit<LintResult, keyof Outcome> = { fileCount: 0 };
  const outcome = await inLocaleFolders(settings, async (whole, { diagnostics, findings }) => {
    const reports = await reportsOn(narrowed(whole, settings), diagnostics);
    const all = reports.flatMap((report) => report.findings);
    const left = (await beyondBaseline(reports, settings, diagnostics)) ?? all;
    const fileCount = new Set(reports.map(({ file }) => file.path)).size;
    counts = { fileCount, ...(settings.baseline && { knownCount: all.length - left.length }) };
    const found = left.map(({ diagnostic }) => diagnostic);
    for (const one of settings.strict ? asErrors(found) : found)
      (one.severity === 'error' ? findings : diagnostics).push(one);
  });
  return { ...outcome, ...counts };
}

/** Throws `Failure`. */
async function reportsOn(
  folders: readonly LocaleFolder[],
  diagnostics: Diagnostic[],
): Promise<FileFindings[]> {
  // A commit hook may hand over nothing but the source language's file.
  const hasOtherWork = (folder: LocaleFolder) =>
    (folder.isBilingual || folder.named) && templatesToCheck(folder).length > 0;
  if (!folders.some(hasOtherWork)) needTranslations(folders);
  const reports: FileFindings[] = [];
  for (const folder of folders)
    for (const one of await findingsInFolder(folder, diagnostics)) reports.push(one);
  return reports;
}

/** Throws `Failure`. */
async function beyondBaseline(
  reports: readonly FileFindings[],
  { baseline: path, updateBaseline, cwd }: Settings,
  diagnostics: Diagnostic[],
): Promise<Finding[] | undefined> {
  if (path === undefined) return undefined;
  const stored = readBaseline(path, cwd, !!updateBaseline);
  const updated = updateBaseline ? withReports(stored, reports) : undefined;
  if (updated) await writeUnlessErrors([updated], diagnostics);
  return reports.flatMap((report) => newFindings(report, updated ?? stored));
}

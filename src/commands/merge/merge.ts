import { statSync } from 'node:fs';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { attempt } from '../../diagnostics/diagnostic';
import type { LayoutOptions } from '../../formats/po/layout';
import { type LocaleFolder, lacksLocaleFolder } from '../../locales/folder';
import { inLocaleFolders, type Report, writeUnlessErrors } from '../../locales/outcome';
import { FolderReader } from '../../locales/reader';
import { absentTranslations, narrowed, needTemplates, needTranslations } from '../../locales/select';
import { comparisonFor } from '../../locales/since';
import { unstartedIn } from '../../locales/translations';
import type { FolderOptions, Options, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { acrossThreads } from '../../system/across-threads';
import { mostThreads } from '../../system/threads';
import type { Output } from '../../system/writing/write';
import { fileMerger, type Task } from './merge-file';

export type MergeOptions = Written<
  FolderOptions &
    LayoutOptions &
    Pick<Options, 'check' | 'ignoreReferences' | 'fuzzy' | 'obsolete' | 'addLocation' | 'jobs' | 'since'>
>;

export interface MergeResult extends Outcome {
  /** How many translations were found. */
  readonly fileCount: number;
  /** The files that were replaced. */
  readonly written: readonly string[];
}

/** A thread costs about as much to start and warm up as this much of a catalog takes to merge. */
const BYTES_FOR_A_THREAD = 6 * 1024 * 1024;

/** A thread takes some sixty times its catalog's size in memory. */
const MOST_BYTES_AT_ONCE = 5 * 1024 * 1024;

/** Does the work of `potsmith merge`. Rejects only for bad options. */
export async function merge(options: MergeOptions = {}): Promise<MergeResult> {
  return mergeWith(await resolveSettings('merge', options, lacksLocaleFolder));
}

export async function mergeWith(settings: Settings): Promise<MergeResult> {
  let fileCount = 0;
  let written: string[] = [];
  const outcome = await inLocaleFolders(settings, async (whole, report) => {
    const folders = narrowed(whole, settings);
    // A project may have no translation yet, and sync is for every day.
    if (settings.staged && folders.every(({ translations }) => translations.length === 0)) return;
    needTemplates(folders);
    needTranslations(folders);
    fileCount = folders.flatMap(({ translations }) => translations).length;
    written = await writeUnlessErrors(
      mergedFiles(folders, settings, report),
      report.diagnostics,
      settings.staged,
    );
  });
  return { ...outcome, fileCount, written };
}

async function* mergedFiles(
  folders: readonly LocaleFolder[],
  settings: Settings,
  report: Report,
): AsyncGenerator<Output> {
  for (const folder of folders)
    report.diagnostics.push(
      ...absentTranslations(folder),
      ...absentTemplates(folder),
      ...(await staleIn(folder)),
    );
  const tasks = folders.flatMap((folder) => tasksIn(folder));
  const threads = { script: 'merge-worker.js', threads: settings.jobs ?? threadsFor(tasks) };
  for await (const { diagnostics, findings, output } of acrossThreads(tasks, fileMerger(), threads)) {
    for (const diagnostic of diagnostics) report.diagnostics.push(diagnostic);
    report.findings.push(...findings);
    if (output) yield output;
  }
}

function tasksIn(folder: LocaleFolder): Task[] {
  const { settings, ...found } = folder;
  const { check, ignoreReferences, fuzzy, obsolete, addLocation, width, wrap, sourceLocale, given } =
    settings;
  const reformats = given.width !== undefined || given.wrap === false;
  const options = {
    check,
    ignoreReferences,
    fuzzy,
    obsolete,
    addLocation,
    width,
    wrap,
    sourceLocale,
    reformats,
    staged: settings.staged && new Map(settings.staged),
  };
  const files = folder.isBilingual
    ? folder.templates.flatMap((template) =>
        folder.translations.filter(({ domain }) => domain === template.domain),
      )
    : [...folder.translations, ...unstartedIn(folder)];
  return files.map((file) => ({ file, folder: found, options }));
}

/** With the option `since`, the translations whose source has changed. */
async function staleIn(folder: LocaleFolder): Promise<Diagnostic[]> {
  const compare = await comparisonFor(folder);
  if (!compare || folder.isBilingual) return [];
  const [reader, diagnostics] = [new FolderReader(folder), [] as Diagnostic[]];
  const stale = folder.translations.flatMap(
    (file) => attempt(() => compare(reader.translationOf(file)).stale, diagnostics) ?? [],
  );
  return [...diagnostics, ...stale.map(({ warning }) => warning)];
}

function threadsFor(tasks: readonly Task[]): number {
  const sizeOf = ({ file }: Task) => {
    try {
      return statSync(file.path).size;
    } catch {
      return 0;
    }
  };
  const sizes = tasks.map(sizeOf);
  const fitting = MOST_BYTES_AT_ONCE / sizes.reduce((most, size) => Math.max(most, size), 1);
  const paying = Math.floor(
    Math.min(sizes.reduce((sum, size) => sum + size, 0) / BYTES_FOR_A_THREAD, fitting),
  );
  return paying > 1 ? Math.min(paying, mostThreads()) : 1;
}

/** Among others that have their templates, a file without one is likely left over from a domain that is gone. */
function absentTemplates({
  templates,
  translations,
  isBilingual,
  convention,
  settings: { staged },
}: LocaleFolder): Diagnostic[] {
  const orphans = (isBilingual ? translations : []).filter(
    ({ domain }) => !templates.some((template) => template.domain === domain),
  );
  return orphans.map(({ name, domain }) => ({
    severity: orphans.length === translations.length && !staged ? 'error' : 'warning',
    code: 'no-template',
    file: name,
    message: `there is no ${convention === 'gettext' ? `${domain}.pot` : 'file of the source language'} to merge this file with`,
    remedy: 'write the template with potsmith extract, or delete this file if its domain is gone',
  }));
}

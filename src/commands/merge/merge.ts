import { statSync } from 'node:fs';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import type { LayoutOptions } from '../../formats/po/layout';
import { type LocaleFolder, lacksLocaleFolder } from '../../locales/folder';
import { inLocaleFolders, type Remarks, writeUnlessErrors } from '../../locales/outcome';
import { absentTranslations, narrowed, needTemplates, needTranslations } from '../../locales/select';
import type { FolderOptions, Options, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { acrossThreads } from '../../system/across-threads';
import { mostThreads } from '../../system/threads';
import type { Output } from '../../system/writing/write';
import { mergedKeyedFiles } from './keyed';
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

/** Does the work of `potsmith merge`. Rejects only for bad options. */
export async function merge(options: MergeOptions = {}): Promise<MergeResult> {
  return mergeWith(await resolveSettings(options, lacksLocaleFolder));
}

export async function mergeWith(configured: Settings): Promise<MergeResult> {
  // In the configuration, these are meant for extract.
  const { check, addLocation } = configured.layers.at(-1)?.options ?? {};
  const settings = { ...configured, check, addLocation };
  let fileCount = 0;
  let written: string[] = [];
  const outcome = await inLocaleFolders(settings, async (whole, remarks) => {
    const folders = narrowed(whole, settings);
    needTemplates(folders);
    needTranslations(folders);
    fileCount = folders.flatMap(({ translations }) => translations).length;
    written = await writeUnlessErrors(mergedFiles(folders, settings, remarks), remarks.diagnostics);
  });
  return { ...outcome, fileCount, written };
}

async function* mergedFiles(
  folders: readonly LocaleFolder[],
  settings: Settings,
  remarks: Remarks,
): AsyncGenerator<Output> {
  for (const folder of folders)
    if (folder.kind === 'keyed') yield* await mergedKeyedFiles(folder, settings, remarks);
  const gettext = folders.filter(({ kind }) => kind === 'gettext');
  remarks.diagnostics.push(
    ...gettext.flatMap((folder) => [...absentTranslations(folder), ...absentTemplates(folder)]),
  );
  const tasks = gettext.flatMap((folder) => tasksIn(folder, settings));
  const threads = { script: 'merge-worker.js', threads: settings.jobs ?? threadsFor(tasks) };
  const said = new Set<string>();
  for await (const { diagnostics, findings, output } of acrossThreads(tasks, fileMerger(), threads)) {
    // A broken template fails each of its translations in the same way.
    for (const one of diagnostics)
      if (said.size < said.add(JSON.stringify(one)).size) remarks.diagnostics.push(one);
    remarks.findings.push(...findings);
    if (output) yield output;
  }
}

function tasksIn({ templates, translations }: LocaleFolder, settings: Settings): Task[] {
  const { check, ignoreReferences, fuzzy, obsolete, addLocation, width, wrap, layers } = settings;
  const options = { check, ignoreReferences, fuzzy, obsolete, addLocation, width, wrap };
  const given = layers.at(-1)?.options;
  const laysOut = given?.width !== undefined || given?.wrap === false;
  return templates.flatMap((template) =>
    translations
      .filter(({ domain }) => domain === template.domain)
      .map((file) => ({ file, template, options, laysOut })),
  );
}

function threadsFor(tasks: readonly Task[]): number {
  const sizeOf = ({ file }: Task) => {
    try {
      return statSync(file.path).size;
    } catch {
      return 0;
    }
  };
  const paying = Math.floor(tasks.map(sizeOf).reduce((sum, size) => sum + size, 0) / BYTES_FOR_A_THREAD);
  return paying > 1 ? Math.min(paying, mostThreads()) : 1;
}

/** Among others that have their templates, a file without one is likely left over from a domain that is gone. */
function absentTemplates({ templates, translations }: LocaleFolder): Diagnostic[] {
  const orphans = translations.filter(
    ({ domain }) => !templates.some((template) => template.domain === domain),
  );
  return orphans.map(({ name, domain }) => ({
    severity: orphans.length === translations.length ? 'error' : 'warning',
    code: 'no-template',
    file: name,
    message: `there is no ${domain}.pot to merge this file with`,
    remedy: 'write the template with potsmith extract, or delete this file if its domain is gone',
  }));
}

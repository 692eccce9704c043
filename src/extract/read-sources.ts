import type { Source } from '../catalog/collect';
import { compareText } from '../catalog/entry';
import { referenceTo } from '../catalog/template';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { NOTHING } from '../engine/message';
import { findFiles } from '../files/find';
import { relativeTo } from '../files/paths';
import { treatmentLookup } from '../options/file-settings';
import type { Settings } from '../options/settings';
import { withCache } from './cache';
import { type OnProgress, runTasks } from './run-tasks';
import type { Task } from './task';
import { isSuspect, unreadWarnings } from './unread';

/** How the command line follows a run. */
export interface Observer {
  readonly onProgress?: OnProgress | undefined;
  readonly onFolder?: ((folder: string) => void) | undefined;
}

export interface Reading {
  /** The files that have messages, in the order of their references. */
  readonly sources: readonly Source[];
  readonly fileCount: number;
  readonly diagnostics: Diagnostic[];
}

/** Even where every file has one language, catalogs and our own drafts of them are not sources. */
const NEVER_SOURCE = /\.(?:pot?|mo|tmp|cache)$/;

/** Whether a file that is met in a folder is to be read, or looked at for a warning. */
export function interestIn(
  settings: Settings,
  treatmentOf = treatmentLookup(settings),
): (path: string) => boolean {
  return (path) => (treatmentOf(path) ? !NEVER_SOURCE.test(path) : isSuspect(path));
}

/** Finds the files that the settings name, and extracts each. */
export async function readSources(
  settings: Settings,
  { onProgress, onFolder }: Observer = {},
): Promise<Reading> {
  const { cwd, jobs } = settings;
  const treatmentOf = treatmentLookup(settings);
  const { files, diagnostics } = findFiles(settings, interestIn(settings, treatmentOf), onFolder);
  const nameOf = relativeTo(cwd);
  const tasks: (Task & { readonly domain: string })[] = [];
  const unread: string[] = [];
  for (const path of files) {
    const treatment = treatmentOf(path);
    if (treatment) tasks.push({ path, ...treatment });
    else unread.push(path);
  }

  const run = (some: readonly Task[]) => runTasks(some, jobs, onProgress);
  const results = await (settings.cache === false || tasks.length === 0
    ? run(tasks)
    : withCache(tasks, settings, run));

  const referenceOf = relativeTo(settings.referencesRelativeTo ?? settings.outputFolder ?? cwd);
  const sources: Source[] = [];
  for (const [index, { path, domain }] of tasks.entries()) {
    const { messages, diagnostics: own } = results[index] ?? NOTHING;
    for (const diagnostic of own) diagnostics.push({ ...diagnostic, file: nameOf(path) });
    if (messages.length > 0)
      sources.push({ file: nameOf(path), reference: referenceTo(referenceOf(path)), messages, domain });
  }
  const suspects = unread.sort(compareText).map((path) => ({ path, file: nameOf(path) }));
  diagnostics.push(...unreadWarnings(suspects, settings));
  return {
    sources: sources.sort((a, b) => compareText(a.reference, b.reference)),
    fileCount: tasks.length,
    diagnostics,
  };
}

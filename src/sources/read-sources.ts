import type { Diagnostic } from '../diagnostics/diagnostic';
import { compareText } from '../diagnostics/order';
import { type Extracted, NOTHING } from '../engine/extraction';
import { settledByPresets } from '../engine/presets/settle';
import { type Treatment, treatmentLookup } from '../options/file-settings';
import type { Settings } from '../options/settings';
import { relativeTo } from '../system/paths';
import { openCache } from './cache/cache';
import type { Source } from './collect';
import { findFiles } from './finding/find';
import { type OnProgress, Pool } from './pool/pool';
import { extractionOf, type Task } from './pool/task';
import { referenceTo } from './template-entry';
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
  const { cwd } = settings;
  const treatmentOf = treatmentLookup(settings);
  const cache = settings.cache === false ? undefined : openCache(settings);
  const pool = new Pool(settings.jobs, cache?.stamps);
  const tasks: (Task & Treatment)[] = [];
  const unread: string[] = [];
  const onFile = (path: string) => {
    const treatment = treatmentOf(path);
    if (!treatment) return void unread.push(path);
    const task = { path, settings: treatment.settings, domain: treatment.domain };
    tasks.push(task);
    pool.add(task);
  };
  const diagnostics = findFiles(settings, { wants: interestIn(settings, treatmentOf), onFile, onFolder });
  const results = await pool.finish(onProgress);
  const extractions = (await cache?.settle(results)) ?? results.map(extractionOf);

  const nameOf = relativeTo(cwd);
  const referenceOf = relativeTo(settings.referencesRelativeTo ?? settings.outputFolder ?? cwd);
  const found: (Extracted & Treatment)[] = [];
  for (const [index, task] of tasks.entries()) {
    const { messages, diagnostics: own } = extractions[index] ?? NOTHING;
    for (const diagnostic of own) diagnostics.push({ ...diagnostic, file: nameOf(task.path) });
    if (messages.length > 0) found.push({ ...task, messages });
  }
  const sources = settledByPresets(found).map(({ path, messages, domain }) => ({
    file: nameOf(path),
    reference: referenceTo(referenceOf(path)),
    messages,
    domain,
  }));
  const suspects = unread.sort(compareText).map((path) => ({ path, file: nameOf(path) }));
  diagnostics.push(...unreadWarnings(suspects, settings));
  return {
    sources: sources.sort((a, b) => compareText(a.reference, b.reference)),
    fileCount: tasks.length,
    diagnostics,
  };
}

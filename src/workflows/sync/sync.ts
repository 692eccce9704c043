/** `extract`, `merge` and `compile` as one run, which writes all of their files or none. */

import { compileWith, hasDestination } from '../../commands/compile/compile';
import { extractWith, lacksOutputFolder } from '../../commands/extract/extract';
import { watchSources } from '../../commands/extract/watch';
import { mergeWith } from '../../commands/merge/merge';
import type { Diagnostic, Outcome, Status } from '../../diagnostics/diagnostic';
import { lacksLocaleFolder } from '../../locales/folder';
import { watchCatalogs } from '../../locales/watch';
import { badOption } from '../../options/checks';
import type { Options, ProjectOptions, Written } from '../../options/options';
import { projectsOf } from '../../options/projects';
import type { Settings } from '../../options/settings';
import { resolveSettings, settingsFor } from '../../options/settings';
import type { CommandName } from '../../options/spec';
import type { Observer } from '../../sources/scan';
import { repeatOnChange } from '../../system/watch';
import type { Staged } from '../../system/writing/write';
import { writeAll } from '../../system/writing/write';

export type SyncOptions = Written<
  Pick<Options, 'check' | 'ignoreReferences' | 'force' | 'jobs' | 'cache' | 'cacheDir'> & ProjectOptions
>;

export interface SyncResult extends Outcome {
  readonly messageCount: number;
  /** How many translations were found. */
  readonly catalogCount: number;
  /** The files that were created, replaced or deleted. */
  readonly written: readonly string[];
}

/** Does the work of `potsmith sync`. Rejects only for bad options. */
export async function sync(options: SyncOptions = {}): Promise<SyncResult> {
  return syncWith(await resolveSettings('sync', options, lacksLocaleFolder));
}

export async function syncWith(whole: Settings, observer?: Observer): Promise<SyncResult> {
  const projects = projectsOf(whole);
  if (projects.every(lacksLocaleFolder))
    throw badOption('there is no configuration that says where the templates go', 'run potsmith setup');
  const staged: Staged = new Map();
  const step = (command: CommandName) =>
    settingsFor(command, { ...whole, staged }, { ...whole.given, check: !!whole.check, watch: false });

  const extracted = projects.every(lacksOutputFolder)
    ? undefined
    : await extractWith(step('extract'), observer);
  const merged = extracted?.status === 2 ? undefined : await mergeWith(step('merge'));
  const compiles = merged?.status === 0 && !whole.check && projects.some(hasDestination);
  const compiled = compiles ? await compileWith(step('compile')) : undefined;

  const outcomes = [extracted, merged, compiled].filter((one) => one !== undefined);
  const diagnostics = outcomes
    .flatMap((one) => one.diagnostics)
    .map((one) => (whole.force ? one : asRefusal(one)));
  const isRefused = diagnostics.some(
    ({ code, severity }) => code === 'mass-obsoletion' && severity === 'error',
  );
  const status = Math.max(Number(isRefused), ...outcomes.map((one) => one.status)) as Status;
  const outputs = [...staged.values()].filter(({ isKept = true }) => isKept);
  const { changed: written, failure } = await writeAll(status === 0 && !whole.check ? outputs : []);
  return {
    status: failure ? 2 : status,
    diagnostics: failure ? [...diagnostics, failure] : diagnostics,
    messageCount: extracted?.templates.reduce((sum, { count }) => sum + count, 0) ?? 0,
    catalogCount: merged?.fileCount ?? 0,
    written,
  };
}

function asRefusal(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== 'mass-obsoletion') return diagnostic;
  return {
    ...diagnostic,
    severity: 'error',
    remedy: `${diagnostic.remedy}; if they are really gone, add --force`,
  };
}

/** Syncs now, and again whenever a source or a translation changes. */
export function watchAndSync(
  currentSettings: () => Promise<Settings>,
  onRound: (result: SyncResult | Outcome) => void,
): Promise<never> {
  return repeatOnChange(async (onFolder, setTest) => {
    const settings = await currentSettings();
    const isSource = await watchSources(settings, onFolder);
    const isCatalog = watchCatalogs(settings, onFolder);
    setTest((path) => isSource(path) || isCatalog(path));
    onRound(await syncWith(settings, { onFolder }));
  }, onRound);
}

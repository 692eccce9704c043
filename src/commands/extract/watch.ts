import { existsSync, type FSWatcher, readFileSync, statSync, watch as watchFolder } from 'node:fs';
import { dirname, join } from 'node:path';
import { diagnosticOf, type Outcome } from '../../diagnostics/diagnostic';
import { errorCode, systemFailure } from '../../diagnostics/system-failure';
import { languageOfScript } from '../../engine/languages/sniffing';
import type { Settings } from '../../options/settings';
import { fileConfigLookup } from '../../sources/file-config';
import { findFiles } from '../../sources/finding/find';
import { asFolder } from '../../sources/trees/tree';
import { workingTree } from '../../sources/trees/working-tree';
import { slashed } from '../../system/paths';
import { borrowBytes } from '../../system/read';
import type { ExtractRun } from './catalogs';
import { fileNameOf } from './changes';
import { extractWith } from './extract';

/** Editors and git touch several files in a burst. */
const QUIET_MS = 50;
const SHAPES_THE_RUN = /\/(?:\.gitignore|package\.json|potsmith\.config\.\w+)$/;

/**
 * Extracts now, and again after each change. Every round is a full run, made quick by the cache, so
 * it cannot drift from one. Each round watches its folders afresh before it lists them: no change
 * falls between the two, and a folder that was replaced is watched again.
 */
export async function watch(
  currentSettings: () => Promise<Settings>,
  onRound: (outcome: ExtractRun | Outcome) => void,
): Promise<never> {
  let watchers = new Map<string, FSWatcher>();
  let matters = (_path: string) => true;
  let isSpoilt = (_path: string) => false;
  let wake = () => {};

  const startWatching = (folder: string, into: Map<string, FSWatcher>) => {
    const existing = asFolder(slashed(nearestExisting(folder)));
    if (into.has(existing)) return;
    const onEvent = (_event: string, name: string | null) => {
      const path = slashed(join(existing, name ?? ''));
      if (matters(path) || watchers.has(asFolder(path)) || into.has(asFolder(path)) || isFolder(path)) wake();
    };
    try {
      into.set(
        existing,
        watchFolder(existing, onEvent).on('error', () => wake()),
      );
    } catch (thrown) {
      // A folder that has just gone, or cannot be entered, is the run's to report.
      if (!['ENOENT', 'EACCES'].includes(errorCode(thrown) ?? ''))
        throw systemFailure('watch', existing, thrown);
    }
  };

  for (;;) {
    const changed = new Promise<void>((resolve) => {
      wake = resolve;
    });
    const fresh = new Map<string, FSWatcher>();
    try {
      const settings = await currentSettings();
      const isSource = sourceTest(settings);
      matters = (path) =>
        isSource(path) ||
        SHAPES_THE_RUN.test(path) ||
        path === slashed(settings.configFile ?? '') ||
        isSpoilt(path);
      for (const folder of [settings.cwd, dirname(settings.configFile ?? join(settings.cwd, 'none'))])
        startWatching(folder, fresh);
      const onFolder = (folder: string) => startWatching(folder, fresh);
      // git does not know of a folder until there is a file in it.
      await findFiles(settings, workingTree(settings, false), { onFolder, onFile: () => false });
      const run = await extractWith(settings, { onFolder });
      isSpoilt = (path) => isSpoiltOutput(path, run, settings);
      startWatching(settings.outputFolder ?? settings.cwd, fresh);
      onRound(run);
      for (const watcher of watchers.values()) watcher.close();
      watchers = fresh;
    } catch (thrown) {
      for (const watcher of fresh.values()) watcher.close();
      if (watchers.size === 0) throw thrown;
      onRound({ status: 2, diagnostics: [diagnosticOf(thrown)] });
    }
    await changed;
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
  }
}

/** A file with no language starts no round unless it is a script: it may be where this command's output goes. */
function sourceTest(settings: Settings): (path: string) => boolean {
  const configOf = fileConfigLookup(settings);
  const isScript = (path: string) => {
    try {
      return statSync(path).isFile() && !!languageOfScript(borrowBytes(path, path, () => true));
    } catch {
      return true;
    }
  };
  return (path) => {
    const { searchAs, mayBeScript } = configOf(path)?.settings ?? { searchAs: 'prose' };
    return !searchAs || (!!mayBeScript && isScript(path));
  };
}

/** Whether a path is a template's, and no longer holds what the run made of it. */
function isSpoiltOutput(path: string, { templates }: ExtractRun, { outputFolder = '' }: Settings): boolean {
  const template = templates.find((one) => slashed(join(outputFolder, fileNameOf(one))) === path);
  try {
    return template !== undefined && !readFileSync(path).equals(template.bytes);
  } catch {
    return true;
  }
}

function nearestExisting(folder: string): string {
  return existsSync(folder) || dirname(folder) === folder ? folder : nearestExisting(dirname(folder));
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

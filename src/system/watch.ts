import { existsSync, type FSWatcher, statSync, watch } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { diagnosticOf, type Outcome } from '../diagnostics/diagnostic';
import { errorCode, systemFailure } from '../diagnostics/system-failure';
import { slashed } from './paths';

/** Editors and git touch several files in a burst. */
const QUIET_MS = 50;

/** Does one round of work. It calls `watchFolder` before it looks at a folder, and `setTest` to say which files matter. */
export type Round = (
  watchFolder: (folder: string) => void,
  setTest: (matters: (path: string) => boolean) => void,
) => Promise<void>;

/**
 * Runs a round now, and again after each change. Each round watches its folders afresh before it lists them: no
 * change falls between the two, and a folder that was replaced is watched again. Only the first round's error is thrown.
 */
export async function repeatOnChange(round: Round, onFailure: (outcome: Outcome) => void): Promise<never> {
  let watchers = new Map<string, FSWatcher>();
  let matters = (_path: string) => true;
  let wake = () => {};

  const startWatching = (folder: string, into: Map<string, FSWatcher>) => {
    const existing = slashed(nearestExisting(resolve(folder)));
    if (into.has(existing)) return;
    const onEvent = (_event: string, name: string | null) => {
      const path = slashed(join(existing, name ?? ''));
      if (matters(path) || watchers.has(path) || into.has(path) || isFolder(path)) wake();
    };
    try {
      into.set(
        existing,
        watch(existing, onEvent).on('error', () => wake()),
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
      await round(
        (folder) => startWatching(folder, fresh),
        (test) => {
          matters = test;
        },
      );
      for (const watcher of watchers.values()) watcher.close();
      watchers = fresh;
    } catch (thrown) {
      for (const watcher of fresh.values()) watcher.close();
      if (watchers.size === 0) throw thrown;
      onFailure({ status: 2, diagnostics: [diagnosticOf(thrown)] });
    }
    await changed;
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
  }
}

function nearestExisting(folder: string): string {
  return existsSync(folder) || dirname(folder) === folder ? folder : nearestExisting(dirname(folder));
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

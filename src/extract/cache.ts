import { statSync } from 'node:fs';
import { type Extraction, type FileSettings, NOTHING } from '../engine/message';
import type { Settings } from '../options/settings';
import { cacheFileFor, loadCacheFile, saveCacheFile } from './cache-file';
import type { Task } from './task';

/** A file's stamp, and its extraction unless that is empty. */
type Record = readonly [stamp: string, extraction?: Extraction];

interface Stored {
  /** Each distinct `FileSettings`, as JSON. A stamp has an index into these. */
  readonly settings: readonly string[];
  readonly files: readonly (readonly [path: string, ...Record])[];
}

/**
 * A file changed this recently could change again without a new timestamp, so it is not stored. No
 * file system in use has a coarser clock than FAT's two seconds.
 */
const SETTLING_MS = 2000;

/** Answers the tasks whose files and settings are as they were last time, and gives `run` the others. */
export async function withCache(
  tasks: readonly Task[],
  settings: Settings,
  run: (tasks: readonly Task[]) => Promise<Extraction[]>,
): Promise<Extraction[]> {
  const file = cacheFileFor(settings);
  const stored = loadCacheFile(file) as Stored | undefined;
  const known = [...(stored?.settings ?? [])];
  const indexOf = settingsIndexer(known);
  const settled = Date.now() - SETTLING_MS;
  // Stamps are taken before files are read: an edit in between spoils the stamp, not the result.
  const stamps = tasks.map(({ path, settings }) => stampOf(path, indexOf(settings), settled));

  const records = new Map(stored?.files.map((record) => [record[0], record]));
  const results = tasks.map(({ path }, index) => {
    const [, stamp, extraction = NOTHING] = records.get(path) ?? [];
    return stamp !== undefined && stamp === stamps[index] ? extraction : undefined;
  });
  const missed = tasks.filter((_, index) => !results[index]);
  const fresh = (await run(missed)).values();
  const all = results.map((result) => result ?? fresh.next().value ?? NOTHING);

  const keeps = (index: number) => stamps[index] !== undefined && isRepeatable(all[index] ?? NOTHING);
  if (!stored || tasks.some((_, index) => !results[index] && keeps(index))) {
    const files = tasks.flatMap(({ path }, index) =>
      keeps(index) ? [[path, stamps[index], ...slim(all[index])]] : [],
    );
    saveCacheFile(file, { settings: known, files });
  }
  return all;
}

function settingsIndexer(known: string[]): (settings: FileSettings) => number {
  const indexes = new Map<FileSettings, number>();
  return (settings) => {
    if (!indexes.has(settings)) {
      const json = JSON.stringify(settings);
      indexes.set(settings, known.includes(json) ? known.indexOf(json) : known.push(json) - 1);
    }
    return indexes.get(settings) ?? -1;
  };
}

/** The change time is part of it because, unlike the modification time, no tool can set it back. */
function stampOf(path: string, settings: number, settled: number): string | undefined {
  try {
    const stats = statSync(path);
    const { size, mtimeMs, ctimeMs, ino } = stats;
    const isSettled = stats.isFile() && ctimeMs < settled && mtimeMs < settled;
    return isSettled ? `${settings} ${size} ${ino} ${Math.floor(mtimeMs)} ${Math.floor(ctimeMs)}` : undefined;
  } catch {
    return undefined;
  }
}

/** An error may come from the moment, such as a lack of memory or of permission, so it is looked at afresh. */
function isRepeatable({ diagnostics }: Extraction): boolean {
  return diagnostics.every(({ severity }) => severity !== 'error');
}

function slim(extraction: Extraction = NOTHING): Extraction[] {
  return extraction.messages.length + extraction.diagnostics.length > 0 ? [extraction] : [];
}

import { type Extraction, NOTHING } from '../../engine/extraction';
import type { Settings } from '../../options/settings';
import { extractionOf, type Result } from '../pool/task';
import { cacheFileFor, loadCacheFile, saveCacheFile } from './cache-file';
import { emptyTable, STAMP_LENGTH, type StampTable, stampAt } from './stamp';

/** An earlier run's extractions, each good for one stamp. */
export interface Cache {
  readonly stamps: StampTable;
  /** Each result's extraction, its own or the stored one. Saves them all, if enough are new. */
  settle(results: readonly Result[]): Promise<Extraction[]>;
}

/** With fewer new results than this share, reading those files again is quicker than saving the cache. */
const WORTH_SAVING = 1 / 200;

export function openCache(settings: Settings): Cache {
  const file = cacheFileFor(settings);
  const stored = loadCacheFile(file);
  const stamps = stored?.stamps ?? emptyTable(0);
  return {
    stamps,
    async settle(results) {
      const known = stored?.extractions ?? [];
      const extractions = results.map((result) =>
        typeof result === 'number' ? (known[result] ?? NOTHING) : extractionOf(result),
      );
      const news = results.filter((result) => typeof result !== 'number' && isWorthKeeping(result)).length;
      if (stored ? news > results.length * WORTH_SAVING : results.length > 0)
        await save(file, results, extractions, stamps);
      return extractions;
    },
  };
}

/** An error may come from the moment, such as a lack of permission, so it is looked at afresh. */
function isWorthKeeping({ stamp, extraction = NOTHING }: Exclude<Result, number>): boolean {
  return stamp !== undefined && extraction.diagnostics.every(({ severity }) => severity !== 'error');
}

function save(
  file: string,
  results: readonly Result[],
  extractions: readonly Extraction[],
  old: StampTable,
): Promise<void> {
  const rows = results.flatMap((result, index) => {
    const stamp = typeof result === 'number' ? stampAt(result, old) : isWorthKeeping(result) && result.stamp;
    return stamp ? [{ key: stamp[0] ?? 0, stamp, extraction: extractions[index] }] : [];
  });
  const stamps = emptyTable(rows.length);
  for (const [row, { stamp }] of rows.sort((a, b) => a.key - b.key).entries())
    stamps.set(stamp, row * STAMP_LENGTH);
  return saveCacheFile(file, {
    stamps,
    extractions: rows.map(({ extraction = NOTHING }) => (extraction === NOTHING ? null : extraction)),
  });
}

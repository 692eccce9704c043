import { diagnosticOf } from '../../diagnostics/diagnostic';
import { extractBytes, failed } from '../../engine/extract-source';
import { type Extraction, NOTHING } from '../../engine/extraction';
import type { FileSettings } from '../../engine/file-settings';
import { borrowBytes } from '../../system/read';
import { rowOf, type Stamp, type StampTable, stampOf } from '../cache/stamp';

/** One file to read. */
export interface Task {
  readonly path: string;
  readonly settings: FileSettings;
}

/** The cache's row for a file that has not changed, or else what was found in it. */
export type Result =
  number | { readonly stamp: Stamp | undefined; readonly extraction: Extraction | undefined };

/** `known` is the cache's table, if there is a cache. An empty extraction is left out: most are, and results cross threads. */
export function runTask({ path, settings }: Task, known: StampTable | undefined): Result {
  // The stamp is taken first, so an edit in between spoils the stamp and not the result.
  const stamp = known && stampOf(path, settings);
  const row = known && stamp && rowOf(stamp, known);
  if (row !== undefined) return row;
  try {
    const extraction = extractBytes(borrowBytes(path), settings);
    return { stamp, extraction: extraction === NOTHING ? undefined : extraction };
  } catch (thrown) {
    return { stamp, extraction: failed(diagnosticOf(thrown)) };
  }
}

/** What a file that was read holds. */
export function extractionOf(result: Result | undefined): Extraction {
  return typeof result === 'object' ? (result.extraction ?? NOTHING) : NOTHING;
}

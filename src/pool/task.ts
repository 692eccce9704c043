import { stampOf } from '../cache/stamp';
import { diagnosticOf } from '../diagnostics/diagnostic';
import { extractBytes, failed } from '../engine/extract-source';
import { type Extraction, type FileSettings, NOTHING } from '../engine/message';
import { borrowBytes } from '../files/read';

/** One file to read. */
export interface Task {
  readonly path: string;
  readonly settings: FileSettings;
  /** With a cache: the stamp that it has a result for, or the empty string. */
  readonly knownStamp?: string | undefined;
}

/** The file still has the known stamp, so it was not read. */
export const UNCHANGED = 0;

export type Result =
  typeof UNCHANGED | { readonly stamp: string | undefined; readonly extraction: Extraction | undefined };

/** An empty extraction is left out of the result: most are, and results cross threads. */
export function runTask({ path, settings, knownStamp }: Task): Result {
  // The stamp is taken first, so an edit in between spoils the stamp and not the result.
  const stamp = knownStamp === undefined ? undefined : stampOf(path);
  if (stamp !== undefined && stamp === knownStamp) return UNCHANGED;
  try {
    const extraction = extractBytes(borrowBytes(path), settings);
    return { stamp, extraction: extraction === NOTHING ? undefined : extraction };
  } catch (thrown) {
    return { stamp, extraction: failed(diagnosticOf(thrown)) };
  }
}

/** What a file that was read holds. */
export function extractionOf(result: Result | undefined): Extraction {
  return result === UNCHANGED ? NOTHING : (result?.extraction ?? NOTHING);
}

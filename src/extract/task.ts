import { diagnosticOf } from '../diagnostics/diagnostic';
import { extractBytes, failed } from '../engine/extract-source';
import type { Extraction, FileSettings } from '../engine/message';
import { borrowBytes } from '../files/read';

/** One file to read. */
export interface Task {
  readonly path: string;
  readonly settings: FileSettings;
}

export function runTask({ path, settings }: Task): Extraction {
  try {
    return extractBytes(borrowBytes(path), settings);
  } catch (thrown) {
    return failed(diagnosticOf(thrown));
  }
}

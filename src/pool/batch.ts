import type { FileSettings } from '../engine/message';
import { type Result, runTask } from './task';

/** Tasks as they travel to a worker, where settings must keep their identity from batch to batch. */
export interface Batch {
  readonly index: number;
  /** The settings that no earlier batch had. */
  readonly newSettings: readonly FileSettings[];
  readonly paths: readonly string[];
  /** For each path, an index into the settings of all batches so far. */
  readonly settings: readonly number[];
  readonly knownStamps: readonly (string | undefined)[];
}

export interface Done {
  readonly index: number;
  readonly results: readonly Result[];
}

/**
 * Every thread is offered every batch, in order. `cursor` holds one shared number, the first batch
 * that nobody has taken, so whichever thread is free first takes it.
 */
export function claim(cursor: Int32Array, { index }: Batch): boolean {
  return Atomics.compareExchange(cursor, 0, index, index + 1) === index;
}

export function runBatch(
  { index, paths, settings, knownStamps }: Batch,
  known: readonly FileSettings[],
): Done {
  const results = paths.map((path, at) =>
    runTask({ path, settings: known[settings[at] ?? 0] as FileSettings, knownStamp: knownStamps[at] }),
  );
  return { index, results };
}

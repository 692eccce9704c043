import type { FileSettings } from '../../engine/file-settings';
import type { StampTable } from '../cache/stamp';
import { type Result, runTask } from './task';

/** Tasks as they travel to a worker, where settings must keep their identity from batch to batch. */
export interface Batch {
  readonly index: number;
  /** The settings that no earlier batch had. */
  readonly newSettings: readonly FileSettings[];
  readonly paths: readonly string[];
  /** For each path, an index into the settings of all batches so far. */
  readonly settings: readonly number[];
}

export interface Done {
  readonly index: number;
  readonly results: readonly Result[];
}

/** The memory that all threads see. */
export interface Shared {
  /** One number: the first batch that nobody has taken. */
  readonly cursor: Int32Array;
  readonly stamps: StampTable | undefined;
}

/** Every thread is offered every batch, in order, so whichever is free first takes it. */
export function claim({ index }: Batch, { cursor }: Shared): boolean {
  return Atomics.compareExchange(cursor, 0, index, index + 1) === index;
}

export function runBatch(
  { index, paths, settings }: Batch,
  all: readonly FileSettings[],
  { stamps }: Shared,
): Done {
  const results = paths.map((path, at) =>
    runTask({ path, settings: all[settings[at] ?? 0] as FileSettings }, stamps),
  );
  return { index, results };
}

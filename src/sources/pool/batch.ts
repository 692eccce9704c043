import type { FileSettings } from '../../engine/file-settings';
import type { Table } from '../cache/table';
import { type Result, runTask, type Task } from './task';

/** Tasks as they travel to a worker, where settings must keep their identity from batch to batch. */
export interface Batch {
  readonly index: number;
  /** The settings that no earlier batch had. */
  readonly newSettings: readonly FileSettings[];
  readonly paths: readonly string[];
  /** For each path, an index into the settings of all batches so far. */
  readonly settings: readonly number[];
  readonly ids: readonly (string | undefined)[];
  /** Views of shared memory, so that offering a batch to every thread copies nothing. Emptied once it is done. */
  readonly blobs: (Uint8Array | undefined)[];
}

export interface Done {
  readonly index: number;
  readonly results: readonly Result[];
}

/** The memory that all threads see. */
export interface Shared {
  /** One number: the first batch that nobody has taken. */
  readonly cursor: Int32Array;
  /** What the cache has, if there is one. */
  readonly known: Table | undefined;
}

/** Every thread is offered every batch, in order, so whichever is free first takes it. */
export function claim({ index }: Batch, { cursor }: Shared): boolean {
  return Atomics.compareExchange(cursor, 0, index, index + 1) === index;
}

export function runBatch(
  { index, paths, settings, ids, blobs }: Batch,
  all: readonly FileSettings[],
  { known }: Shared,
): Done {
  const results = paths.map((path, at) =>
    runTask({ path, settings: all[settings[at] ?? 0] as FileSettings, id: ids[at], bytes: blobs[at] }, known),
  );
  return { index, results };
}

export function sharedBlobs(tasks: readonly Task[]): Batch['blobs'] {
  if (!tasks.some(({ bytes }) => bytes)) return [];
  const memory = new Uint8Array(
    new SharedArrayBuffer(tasks.reduce((sum, { bytes }) => sum + (bytes?.length ?? 0), 0)),
  );
  let end = 0;
  return tasks.map(({ bytes }) => {
    if (!bytes) return undefined;
    memory.set(bytes, end);
    end += bytes.length;
    return memory.subarray(end - bytes.length, end);
  });
}

import type { Extraction } from '../engine/message';
import { runTask, type Task } from './task';

/** Work that threads share. Each takes the next batch when it is free. */
export interface Queue {
  readonly tasks: readonly Task[];
  readonly batchSize: number;
  /** One shared number: the first task that nobody has taken. */
  readonly cursor: Int32Array;
}

export interface Batch {
  readonly start: number;
  readonly results: readonly Extraction[];
}

export function* takeBatches({ tasks, batchSize, cursor }: Queue): Generator<Batch> {
  for (;;) {
    const start = Atomics.add(cursor, 0, batchSize);
    if (start >= tasks.length) return;
    yield { start, results: tasks.slice(start, start + batchSize).map(runTask) };
  }
}

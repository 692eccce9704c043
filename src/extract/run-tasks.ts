import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type * as Threads from 'node:worker_threads';
import type { Extraction } from '../engine/message';
import { type Batch, type Queue, takeBatches } from './batches';
import { runTask, type Task } from './task';

export type OnProgress = (done: number, total: number) => void;

/** A thread costs about as much to start and warm up as this many files take to read. */
const FILES_FOR_A_THREAD = 2500;
const MOST_THREADS = 8;
const LARGEST_BATCH = 128;
/** SWC recurses on the native stack, which must be no smaller than the main thread's. */
const STACK_MB = 16;

/** Each task's result, in the order of the tasks, however many threads did the work. */
export async function runTasks(
  tasks: readonly Task[],
  jobs?: number,
  onProgress?: OnProgress,
): Promise<Extraction[]> {
  const paying = Math.min(availableParallelism(), MOST_THREADS, Math.ceil(tasks.length / FILES_FOR_A_THREAD));
  const threads = Math.max(1, Math.min(jobs ?? paying, tasks.length));
  const batchSize = Math.min(LARGEST_BATCH, Math.ceil(tasks.length / threads / 8)) || 1;
  const queue: Queue = { tasks, batchSize, cursor: new Int32Array(new SharedArrayBuffer(4)) };

  const results = new Array<Extraction | undefined>(tasks.length);
  const allDone = new EventTarget();
  let done = 0;
  const accept = (batch: Batch) => {
    for (const [offset, result] of batch.results.entries()) results[batch.start + offset] = result;
    done += batch.results.length;
    if (done === tasks.length) allDone.dispatchEvent(new Event('done'));
  };

  const workers = Array.from({ length: threads - 1 }, () => startWorker(queue).on('message', accept));
  const exits = workers.map((worker) => new Promise((resolve) => worker.once('exit', resolve)));
  for (const batch of takeBatches(queue)) {
    accept(batch);
    onProgress?.(batch.start + batch.results.length, tasks.length);
  }
  if (done < tasks.length) {
    await Promise.race([
      Promise.all(exits),
      new Promise((resolve) => allDone.addEventListener('done', resolve)),
    ]);
  }
  for (const worker of workers) void worker.terminate();
  // What a worker took and never delivered, because it died, is done here.
  return tasks.map((task, index) => results[index] ?? runTask(task));
}

function startWorker(queue: Queue): Threads.Worker {
  const { Worker }: typeof Threads = require('node:worker_threads');
  const options = { workerData: queue, resourceLimits: { stackSizeMb: STACK_MB } };
  return new Worker(join(__dirname, 'worker.js'), options).on('error', () => {});
}

import { availableParallelism } from 'node:os';
import type * as Threads from 'node:worker_threads';
import type { FileSettings } from '../../engine/file-settings';
import { mostThreads, startThread } from '../../system/threads';
import type { Table } from '../cache/table';
import { type Batch, claim, type Done, runBatch, type Shared, sharedBlobs } from './batch';
import type { Result, Task } from './task';

export type OnProgress = (done: number, total: number) => void;

/** A thread costs about as much to start and warm up as this many ordinary files take to read. */
const FILES_FOR_A_THREAD = 2000;
/** A few files that take this long are worth a thread as well. */
const SLOW_MS = 400;
/** Node's compiler keeps a core busy for the first seconds, so the last one is taken only if half the work takes longer than this. */
const LONG_MS = 3000;
const LARGEST_BATCH = 128;

/**
 * Reads files on as many threads as pay, or as `jobs` says. Workers start on tasks while more are
 * still being found; the main thread joins them in `finish`.
 */
export class Pool {
  readonly #shared: Shared;
  readonly #settings: FileSettings[] = [];
  readonly #batches: Batch[] = [];
  readonly #results: (readonly Result[] | undefined)[] = [];
  readonly #workers: Threads.Worker[] = [];
  readonly #cores = availableParallelism();
  #waiting: Task[] = [];
  #most: number | undefined;
  #taskCount = 0;
  #batchesDone = 0;
  #hasLostWorker = false;
  #onNews = () => {};

  constructor(
    readonly jobs?: number,
    known?: Table,
  ) {
    this.#shared = { cursor: new Int32Array(new SharedArrayBuffer(4)), known };
  }

  add(task: Task): void {
    this.#taskCount++;
    // Batches start small, so that a few large files are shared out too.
    if (this.#waiting.push(task) < Math.min(LARGEST_BATCH, this.#taskCount / 16)) return;
    this.#offerWaiting();
    this.#growTo(
      Math.min(this.jobs ?? Math.ceil(this.#taskCount / FILES_FOR_A_THREAD), this.#batches.length),
    );
  }

  /** Takes on batches here, while more wait than the workers need to stay busy. */
  catchUp(): void {
    for (;;) {
      const next = Atomics.load(this.#shared.cursor, 0);
      const batch = this.#batches[next];
      if (!batch || this.#batches.length - next <= 2 * this.#workers.length) return;
      if (claim(batch, this.#shared)) this.#accept(runBatch(batch, this.#settings, this.#shared));
    }
  }

  /** Each task's result, in the order of the tasks, however many threads did the work. */
  async finish(onProgress?: OnProgress): Promise<Result[]> {
    this.#offerWaiting();
    const start = Date.now();
    let passed = 0;
    onProgress?.(passed, this.#taskCount);
    for (const batch of this.#batches) {
      if (claim(batch, this.#shared)) this.#accept(runBatch(batch, this.#settings, this.#shared));
      passed += batch.paths.length;
      onProgress?.(passed, this.#taskCount);
      const spent = Date.now() - start;
      if (passed < this.#taskCount / 2)
        this.#growTo(this.jobs ?? Math.ceil(spent / SLOW_MS), spent > LONG_MS);
    }
    while (this.#batchesDone < this.#batches.length && !this.#hasLostWorker) {
      await new Promise<void>((resolve) => {
        this.#onNews = resolve;
      });
    }
    for (const worker of this.#workers) void worker.terminate();
    // What a worker took and never delivered, because it died, is done here.
    return this.#batches.flatMap(
      (batch) => this.#results[batch.index] ?? runBatch(batch, this.#settings, this.#shared).results,
    );
  }

  #offerWaiting(): void {
    const tasks = this.#waiting;
    if (tasks.length === 0) return;
    this.#waiting = [];
    const known = this.#settings;
    const knownBefore = known.length;
    const batch = {
      index: this.#batches.length,
      paths: tasks.map(({ path }) => path),
      settings: tasks.map(({ settings }) =>
        known.includes(settings) ? known.indexOf(settings) : known.push(settings) - 1,
      ),
      ids: tasks.map(({ id }) => id),
      blobs: sharedBlobs(tasks),
      newSettings: known.slice(knownBefore),
    };
    this.#batches.push(batch);
    for (const worker of this.#workers) worker.postMessage(batch);
  }

  #growTo(wanted: number, takesLastCore = false): void {
    const threads = this.jobs || takesLastCore ? wanted : Math.min(wanted, this.#cores - 1);
    if (this.#workers.length + 1 >= threads) return;
    this.#most ??= mostThreads(this.jobs);
    while (this.#workers.length + 1 < Math.min(threads, this.#most)) {
      const worker = startThread('worker.js', this.#shared);
      if (worker) this.#employ(worker);
      else this.#most = this.#workers.length + 1;
    }
  }

  #employ(worker: Threads.Worker): void {
    const onLoss = () => {
      this.#hasLostWorker = true;
      this.#onNews();
    };
    worker
      .on('message', (done) => this.#accept(done))
      .on('error', onLoss)
      .on('exit', onLoss);
    for (const batch of this.#batches) worker.postMessage(batch);
    this.#workers.push(worker);
  }

  #accept({ index, results }: Done): void {
    this.#results[index] = results;
    this.#batches[index]?.blobs.splice(0);
    this.#batchesDone++;
    this.#onNews();
  }
}

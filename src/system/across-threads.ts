/** Spreads a few large tasks over threads, and gives their results in order. */
import type * as Threads from 'node:worker_threads';
import { mostThreads, startThread } from './threads';

interface Shared<Task> {
  readonly tasks: readonly Task[];
  /** The index of the next task that no thread has taken. */
  readonly cursor: Int32Array;
}

/** `script` must pass the same `run` to `serveTasks`. This thread works too, and does what a lost one leaves. */
export async function* acrossThreads<Task, Result>(
  tasks: readonly Task[],
  run: (task: Task) => Result,
  { script, threads }: { script: string; threads: number },
): AsyncGenerator<Result> {
  const shared: Shared<Task> = { tasks, cursor: new Int32Array(new SharedArrayBuffer(4)) };
  const count = threads > 1 ? Math.min(mostThreads(threads), tasks.length) - 1 : 0;
  const workers = Array.from({ length: count }, () => startThread(script, shared)).filter((one) => !!one);
  const results = new Map<number, Result>();
  let [running, onNews] = [workers.length, () => {}];
  for (const worker of workers) {
    worker.on('error', () => {});
    worker.on('message', ([index, result]: [number, Result]) => {
      results.set(index, result);
      onNews();
    });
    worker.on('exit', () => {
      running--;
      onNews();
    });
  }
  try {
    for (const [index, task] of tasks.entries()) {
      while (!results.has(index)) {
        const next = Atomics.add(shared.cursor, 0, 1);
        if (next < tasks.length) results.set(next, run(tasks[next] as Task));
        else if (running === 0) results.set(index, run(task));
        else await new Promise<void>((resolve) => (onNews = resolve));
        if (running > 0) await new Promise(setImmediate);
      }
      yield results.get(index) as Result;
      results.delete(index);
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

/** The whole of a worker's script. */
export function serveTasks<Task, Result>(run: (task: Task) => Result): void {
  const { parentPort, workerData }: typeof Threads = require('node:worker_threads');
  const { tasks, cursor }: Shared<Task> = workerData;
  for (let next = Atomics.add(cursor, 0, 1); next < tasks.length; next = Atomics.add(cursor, 0, 1))
    parentPort?.postMessage([next, run(tasks[next] as Task)]);
}

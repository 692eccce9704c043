import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type * as Threads from 'node:worker_threads';
import { addressSpaceLeft } from './address-space';

const MOST_THREADS = 8;
/** SWC recurses on the native stack, which must be no smaller than the main thread's. */
const STACK_MB = 16;
/** What a thread reserves, with room for its heap. */
const ADDRESSES_OF_A_THREAD = 1280 * 1024 * 1024;

/** How many threads may work at once, this one among them. `jobs` is the user's wish. */
export function mostThreads(jobs = Math.min(availableParallelism(), MOST_THREADS)): number {
  return Math.min(jobs, 1 + Math.max(0, Math.floor(addressSpaceLeft() / ADDRESSES_OF_A_THREAD)));
}

/** A thread that runs one of the package's scripts, or nothing if the system has none to give. */
export function startThread(script: string, workerData: unknown): Threads.Worker | undefined {
  try {
    const { Worker }: typeof Threads = require('node:worker_threads');
    return new Worker(join(__dirname, script), { workerData, resourceLimits: { stackSizeMb: STACK_MB } });
  } catch {
    return undefined;
  }
}

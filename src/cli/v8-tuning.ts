/** V8's flags hold for the whole process, so only the command line sets any: the library leaves that to its host. */
import type * as V8 from 'node:v8';

/** Later versions have a quick optimising compiler to start with, and other flags. */
const IS_NODE_20 = process.versions.v8.startsWith('11.3.');

function setFlag(flag: string): void {
  (require('node:v8') as typeof V8).setFlagsFromString(flag);
}

/** One catalog is in use at a time, but V8 would let the garbage of several pile up. */
export function keepHeapSmall(): void {
  setFlag('--heap-growing-percent=40');
}

/** In a run of a few seconds, optimising pays only for the hottest functions, and inlining not at all. */
export function keepCompilingCheap(): void {
  if (IS_NODE_20) setFlag('--no-turbo-inlining --interrupt-budget=600000');
}

/** V8's flags hold for the whole process, so only the command line sets any: the library leaves that to its host. */
import type * as V8 from 'node:v8';

/** V8 12, in Node 22, has a quick optimising compiler to start with. */
const HAS_ONLY_TURBOFAN = Number.parseInt(process.versions.v8, 10) < 12;

function setFlag(flag: string): void {
  (require('node:v8') as typeof V8).setFlagsFromString(flag);
}

/** One catalog is in use at a time, but V8 would let the garbage of several pile up. */
export function keepHeapSmall(): void {
  setFlag('--heap-growing-percent=40');
}

/** In a run of a few seconds, inlining takes the cores more time to compile than it saves them. */
export function keepCompilingCheap(): void {
  if (HAS_ONLY_TURBOFAN) setFlag('--no-turbo-inlining');
}

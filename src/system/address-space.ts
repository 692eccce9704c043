import { readFileSync } from 'node:fs';

/**
 * How many more bytes of addresses the process may reserve under `ulimit -v`, which some hosts set.
 * V8 aborts when it is refused any, so there is no error to catch. Only Linux says.
 */
export function addressSpaceLeft(): number {
  const limit = numberIn('/proc/self/limits', /^Max address space +(\d+)/m);
  return limit === undefined
    ? Infinity
    : limit - (numberIn('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0) * 1024;
}

function numberIn(file: string, pattern: RegExp): number | undefined {
  try {
    const digits = pattern.exec(readFileSync(file, 'latin1'))?.[1];
    return digits === undefined ? undefined : Number(digits);
  } catch {
    return undefined;
  }
}

import { firstInCode } from './skim';

const HALT = /\b__halt_compiler\s*\(\s*\)\s*(?:;|\?>)/gi;

/** What follows `__halt_compiler();` is data: it never runs, is not printed, and need not be valid. */
export function beforeHalt(source: string): string {
  const places = Array.from(source.matchAll(HALT), ({ index }) => index);
  return places.length === 0 ? source : source.slice(0, firstInCode(source, places));
}

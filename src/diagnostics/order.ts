import type { Diagnostic } from './diagnostic';

const SURROGATE = /[\ud800-\udfff]/;

/** Orders by code point, whatever the machine's locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  // UTF-16 units sort as code points do, except that surrogates fall before U+E000.
  if (SURROGATE.test(a) || SURROGATE.test(b)) return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return a < b ? -1 : 1;
}

/** By file and line, so that a report does not depend on the order of the work. */
export function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    (a, b) => compareText(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0),
  );
}

import { compareText } from '../catalog/entry';
import type { Diagnostic } from './diagnostic';

/** By file and line, so that a report does not depend on the order of the work. */
export function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    (a, b) => compareText(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0),
  );
}

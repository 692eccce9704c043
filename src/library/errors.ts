import type { Diagnostic } from '../diagnostics/diagnostic';
import { attempt } from '../diagnostics/diagnostic';

/** On one line, after its place. */
export function placed({ file, line, column, message, remedy }: Diagnostic): string {
  const place = [file, line, line && column].filter(Boolean).join(':');
  return `${place && `${place}: `}${message}${remedy ? `; ${remedy}` : ''}`;
}

/** For a caller that takes no diagnostics. */
export function errorOf(diagnostic: Diagnostic): Error {
  const { code, file, line, column } = diagnostic;
  return Object.assign(new Error(placed(diagnostic)), { code, file, line, column });
}

/** Throws the first error that the work throws or adds to its list. */
export function orThrow<T>(
  work: (diagnostics: Diagnostic[]) => T,
  onWarning?: (diagnostic: Diagnostic) => void,
): T {
  const diagnostics: Diagnostic[] = [];
  const result = attempt(() => work(diagnostics), diagnostics);
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === 'error') throw errorOf(diagnostic);
    onWarning?.(diagnostic);
  }
  return result as T;
}

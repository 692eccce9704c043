import { matchEnd } from './characters';
import type { Quoted } from './layout';
import type { Scan } from './scan';

/** What follows the `#` of `"#@name"`, `"#$name"` or `"#$'"`. */
const SHORT_INTERPOLATION = /@@?[a-zA-Z_\u0080-\uffff]|\$(?:-?[\w\u0080-\uffff]|[~*$?!@/\\;,.=:<>"&`'+])/y;

/** Reads what follows a `#` in a literal that interpolates. */
export function stepOverInterpolation(scan: Scan, literal: Quoted): void {
  const start = scan.at - 1;
  if (scan.source[scan.at] === '{') {
    scan.codeFrom(scan.at);
    scan.settings.scanBrackets(scan, scan.at);
    scan.textFrom(scan.at);
  } else {
    const end = matchEnd(SHORT_INTERPOLATION, scan.source, scan.at);
    if (end === -1) return;
    scan.at = end;
  }
  literal.interpolations.push({ start, end: scan.at });
}

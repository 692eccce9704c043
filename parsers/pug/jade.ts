/** Jade, as Pug was called until version 2, fills in `#{…}` in an attribute's strings. */

import { codeEnd } from '../codegen/code';
import { matchAt } from '../ruby/characters';
import type { Span } from '../syntax';

/** The span is all of `#{…}`. */
export interface Interpolation extends Span {
  /** That of the string which it stands in. */
  readonly quote: string;
}

const MARK = /\\[\s\S]|['"]|#\{/g;

export function interpolationsIn(code: string): Interpolation[] {
  const found: Interpolation[] = [];
  let quote = '';
  for (let mark = matchAt(MARK, code, 0); mark; ) {
    const { 0: text, index: start } = mark;
    let end = start + text.length;
    if (text === '#{' && quote) {
      end = codeEnd({ source: code }, end, '}') + 1;
      found.push({ start, end, quote });
    } else if (text === quote) quote = '';
    else if (text.length === 1) quote ||= text;
    mark = matchAt(MARK, code, end);
  }
  return found;
}

/** The same code with a plain name of as many letters for each, as one may hold its string's own quotes. */
export function withoutInterpolations(code: string, letter = 'x'): string {
  let plain = '';
  for (const { start, end } of interpolationsIn(code))
    plain += code.slice(plain.length, start) + letter.repeat(end - start);
  return plain + code.slice(plain.length);
}

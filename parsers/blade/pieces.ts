import { matchAt } from '../ruby/characters';
import type { Span } from '../syntax';

/** A part of a template that is not HTML. */
export interface Piece extends Span {
  /** `tag` is PHP's own, and `statements` a `@php` block. A directive's code is its name and parentheses. */
  readonly kind: 'echo' | 'directive' | 'tag' | 'statements' | 'comment';
  readonly code: Span;
}

/** Finds closing marks. One that is missing is sought only once, however many openers wait for it. */
export function closerSearch(text: string): (closer: string, from: number) => number {
  const missing = new Set<string>();
  return (closer, from) => {
    const index = missing.has(closer) ? -1 : text.indexOf(closer, from);
    if (index === -1) missing.add(closer);
    return index;
  };
}

/** Calls `read` at each opener. It returns where to go on, if that is not straight after the opener. */
export function eachOpener(
  pattern: RegExp,
  text: string,
  read: (mark: string, start: number) => number | undefined,
): void {
  for (let match = matchAt(pattern, text, 0); match; ) {
    match = matchAt(pattern, text, read(match[0], match.index) ?? match.index + match[0].length);
  }
}

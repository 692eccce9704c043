import { isWordCode } from './look-back';
import type { Outline } from './outline';
import { UNCERTAIN } from './uncertain';

/** Each name in a path may be a keyword, and each goes back over all before it. */
const LONGEST_PATH = 500;

/** Goes back from a name over the `a.b?.` before it. */
export function startOfPath(outline: Outline, nameStart: number): number {
  const { source } = outline;
  let start = nameStart;
  for (;;) {
    const dot = lastCodeBefore(outline, start);
    if (source[dot] !== '.' || source[dot - 1] === '.') return start;
    const ownerEnd = lastCodeBefore(outline, source[dot - 1] === '?' ? dot - 1 : dot) + 1;
    let owner = ownerEnd;
    while (isWordCode(source.charCodeAt(owner - 1))) owner--;
    if (owner === ownerEnd) return start;
    if (nameStart - owner > LONGEST_PATH) throw UNCERTAIN;
    // A comment in the path, a number, `super` or a regular expression's flags: not a plain path.
    if (/^\d|^(?:super|null|true|false)\b|\//.test(source.slice(owner, start)) || source[owner - 1] === '/') {
      throw UNCERTAIN;
    }
    start = owner;
  }
}

/** The index of the last character before `at` that is neither blank nor in a comment. */
export function lastCodeBefore(outline: Outline, at: number): number {
  let last = at - 1;
  for (;;) {
    while (last >= 0 && outline.source.charCodeAt(last) <= 0x20) last--;
    const comment = outline.commentAround(last);
    if (!comment) return last;
    last = comment.start - 1;
  }
}

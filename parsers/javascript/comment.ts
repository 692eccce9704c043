import type { Comment } from '../syntax';

const LEADING_STARS = /^[ \t]*\*+/gm;

/** The comment that spans `start` to `end`, of either kind. */
export function commentAt(source: string, start: number, end: number): Comment {
  const block = source[start + 1] === '*';
  const text = block
    ? source.slice(start + 2, end - 2).replace(LEADING_STARS, '')
    : source.slice(start + 2, end);
  return { start, end, text, block };
}

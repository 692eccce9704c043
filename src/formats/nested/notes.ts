import { LineIndex } from '../../../parsers/line-index';
import type { Comment } from '../../../parsers/syntax';
import { matchAt } from './text';

const LEAD = /[ \t]*(?:- +)*/y;

/** Finds the comments that speak of a key: those on the lines right above it, and the one that ends its line. */
export function noteFinder(
  text: string,
  comments: readonly Comment[],
): (start: number) => string[] | undefined {
  if (comments.length === 0) return () => undefined;
  const lines = new LineIndex(text);
  const startsLine = (index: number, line: number) =>
    lines.startOf(line) + matchAt(LEAD, text, lines.startOf(line)).length === index;
  const [whole, trailing] = [new Map<number, string>(), new Map<number, string>()];
  for (const { start, text: comment } of comments) {
    const line = lines.lineAt(start);
    (startsLine(start, line) ? whole : trailing).set(line, comment.trim());
  }
  return (start) => {
    const line = lines.lineAt(start);
    if (!(whole.has(line - 1) || trailing.has(line)) || !startsLine(start, line)) return undefined;
    const notes = [trailing.get(line)];
    for (let above = line - 1; whole.has(above); above--) notes.push(whole.get(above));
    return notes.reverse().filter((note): note is string => !!note);
  };
}

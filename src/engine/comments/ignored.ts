import type { LineIndex } from '../../../parsers/line-index';
import type { Comment } from '../../../parsers/syntax';
import { runsOf } from './runs';

const IGNORE = /^\W*potsmith-ignore(?![\w-])/m;
const CODE = /\w/;

/** The lines that a `potsmith-ignore` comment is on or, if it has its line to itself, above. */
export function ignoredLines(comments: readonly Comment[], lines: LineIndex): ReadonlySet<number> {
  const ignored = new Set<number>();
  const asks = ({ text }: Comment) => text.includes('potsmith-ignore') && IGNORE.test(text);
  if (!comments.some(asks)) return ignored;

  const followsCode = (start: number) =>
    CODE.test(lines.text.slice(lines.startOf(lines.lineAt(start)), start));
  const precedesCode = (end: number) => CODE.test(lines.text.slice(end, lines.endOf(lines.lineAt(end))));
  const trailing = new Set(comments.filter(({ start }) => followsCode(start)));
  for (const comment of trailing) if (asks(comment)) ignored.add(lines.lineAt(comment.start));
  const leading = comments.filter((comment) => !trailing.has(comment));
  for (const { comments: run, end } of runsOf(leading, lines, () => false)) {
    if (run.some(asks)) ignored.add(lines.lineAt(end - 1) + (precedesCode(end) ? 0 : 1));
  }
  return ignored;
}

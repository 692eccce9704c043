import type { LineIndex } from '../../../parsers/line-index';
import type { Comment } from '../../../parsers/syntax';
import { runsOf } from './runs';

/** The word starts the comment, or a second comment inside it, as after another tool's directive. */
const IGNORE = /(?:^|#|\/\/)[^\w\n#/]*potsmith-ignore(?![\w-])/m;
/** Anything but the marks that a template needs around a comment, such as `<%` and `}`. */
const CODE_BEFORE = /[^\s{<%=~#-]/;
const CODE_AFTER = /[^\s}>%~#-]/;

/** The lines that a `potsmith-ignore` comment is on or, if it has its line to itself, above. */
export function ignoredLines(comments: readonly Comment[], lines: LineIndex): ReadonlySet<number> {
  const ignored = new Set<number>();
  const asks = ({ text }: Comment) => text.includes('potsmith-ignore') && IGNORE.test(text);
  if (!comments.some(asks)) return ignored;

  const followsCode = (start: number) =>
    CODE_BEFORE.test(lines.text.slice(lines.startOf(lines.lineAt(start)), start));
  const precedesCode = (end: number) =>
    CODE_AFTER.test(lines.text.slice(end, lines.endOf(lines.lineAt(end))));
  const trailing = new Set(comments.filter(({ start }) => followsCode(start)));
  for (const comment of trailing) if (asks(comment)) ignored.add(lines.lineAt(comment.start));
  const leading = comments.filter((comment) => !trailing.has(comment));
  for (const { comments: run, end } of runsOf(leading, lines, () => false)) {
    if (run.some(asks)) ignored.add(lines.lineAt(end - 1) + (precedesCode(end) ? 0 : 1));
  }
  return ignored;
}

import type { LineIndex } from '../../../parsers/line-index';
import type { Comment, Span } from '../../../parsers/syntax';

/** Comments on consecutive lines, which read as one. */
export interface Run extends Span {
  readonly comments: Comment[];
  end: number;
}

/** Only marks such as `%>` and `{`, which a template needs around a comment, and one line end at most. */
const GAP = /[^\w\n]*(?:\n[^\w\n]*)?/y;

/** Groups sorted comments. A comment that ends a line with a call on it stands alone. */
export function runsOf(
  comments: readonly Comment[],
  lines: LineIndex,
  hasCall: (line: number) => boolean,
): Run[] {
  const runs: Run[] = [];
  for (const comment of comments) {
    const run = runs.at(-1);
    if (run && continues(run, comment, lines.text) && !hasCall(lines.lineAt(run.end - 1))) {
      run.comments.push(comment);
      run.end = comment.end;
    } else runs.push({ start: comment.start, end: comment.end, comments: [comment] });
  }
  return runs;
}

function continues(run: Run, next: Comment, text: string): boolean {
  GAP.lastIndex = 0;
  const gap = text.slice(run.end, next.start);
  return GAP.test(gap) && GAP.lastIndex === gap.length;
}

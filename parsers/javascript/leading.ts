import type { Comment } from '../syntax';

const BLANKS = /\s*/y;

/** The chosen comments, by where the code starts again after them and any comments that follow. */
export function leadingComments(
  source: string,
  comments: readonly Comment[],
  isChosen: (comment: Comment) => boolean,
): Map<number, Comment[]> {
  const leading = new Map<number, Comment[]>();
  for (const comment of comments) {
    const run = leading.get(comment.start) ?? [];
    leading.delete(comment.start);
    if (isChosen(comment)) run.push(comment);
    BLANKS.lastIndex = comment.end;
    if (run.length > 0 && BLANKS.test(source)) leading.set(BLANKS.lastIndex, run);
  }
  return leading;
}

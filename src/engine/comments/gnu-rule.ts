import { countBefore } from '../../../parsers/line-index';
import type { Comment } from '../../../parsers/syntax';
import { type Annotations, annotationsIn, NO_ANNOTATIONS } from './annotations';

/** From a comment's end to the end of the first later line that has code on it. */
const REACH = /[^\n]*\s*[^\n]*/y;

/**
 * GNU's rule, as a lookup to call with each message's position in turn. Comments pile up until a line
 * of code with no comment on it has ended. The first message before that takes them, from the tag on.
 */
export function gnuAnnotations(
  comments: readonly Comment[],
  text: string,
  tag: string | undefined,
): (position: number) => Annotations {
  const piles: { first: number; reach: number }[] = [];
  for (const [index, { start, end }] of comments.entries()) {
    const previous = piles.at(-1);
    REACH.lastIndex = end;
    REACH.test(text);
    piles.push({
      first: previous && start < previous.reach ? previous.first : index,
      reach: REACH.lastIndex,
    });
  }
  const findTag = (line: string) => (tag === undefined ? -1 : line.indexOf(tag));
  let taken = 0;
  return (position) => {
    const count = countBefore(comments, ({ end }) => end <= position);
    const pile = piles[count - 1];
    if (!pile || position >= pile.reach) return NO_ANNOTATIONS;
    const first = Math.max(pile.first, taken);
    taken = Math.max(taken, count);
    return annotationsIn(comments.slice(first, count), findTag);
  };
}

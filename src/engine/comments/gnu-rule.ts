import { countBefore } from '../../../parsers/line-index';
import type { Comment } from '../../../parsers/syntax';
import { NO_REMARKS, type Remarks, remarksIn } from './remarks';

/** From a comment's end to the end of the first later line that has code on it. */
const REACH = /[^\n]*\s*[^\n]*/y;

/**
 * GNU's rule, as a lookup by a literal's position. Comments pile up until a line of code with no
 * comment on it has ended, and every string before that gets them, from the line that starts with the tag.
 */
export function gnuRemarks(
  comments: readonly Comment[],
  text: string,
  tags: readonly string[],
): (position: number) => Remarks {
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
  const findTag = (line: string) => (tags.some((tag) => line.startsWith(tag)) ? 0 : -1);
  return (position) => {
    const count = countBefore(comments, ({ end }) => end <= position);
    const pile = piles[count - 1];
    return pile && position < pile.reach ? remarksIn(comments.slice(pile.first, count), findTag) : NO_REMARKS;
  };
}

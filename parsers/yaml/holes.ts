import { SPACE } from '../inline-scripts/holes';

const LINE_OF_TAGS = new RegExp(`^([ \\t]*)${SPACE}(?=[ \\t${SPACE}]*$)`, 'gm');

/**
 * In `x.yml.erb`, a line of tags that print nothing becomes a comment. Blanks would not do:
 * inside a block scalar, they would hide that its text depends on the tags.
 */
export function commentOutHoles(source: string): string {
  return source.includes(SPACE) ? source.replace(LINE_OF_TAGS, '$1#') : source;
}

export function isHole(comment: string): boolean {
  return comment.startsWith(SPACE);
}

import { SPACE } from '../inline-scripts/template-tags';

const LINE_OF_TAGS = new RegExp(`^([ \\t]*)${SPACE}(?=[ \\t${SPACE}]*$)`, 'gm');

/**
 * In `x.yml.erb`, a line of tags that print nothing becomes a comment. Blanks would not do:
 * inside a block scalar, they would hide that its text depends on the tags.
 */
export function commentOutMaskedTags(source: string): string {
  return source.includes(SPACE) ? source.replace(LINE_OF_TAGS, '$1#') : source;
}

export function isMaskedTag(comment: string): boolean {
  return comment.startsWith(SPACE);
}

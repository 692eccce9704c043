import { createScanner } from 'jsonc-parser';
import { hasMaskedTag, LETTER, SPACE } from '../inline-scripts/template-tags';

const OUTPUT = new RegExp(`${LETTER}+`, 'g');
const STRING_OR_COMMENT = /^["/]/;

/** In `x.json.erb`, a tag between values becomes a number if it prints, and blanks if not. */
export function fillMaskedTags(source: string): string {
  if (!hasMaskedTag(source)) return source;
  const scanner = createScanner(source);
  let filled = '';
  while (scanner.getPosition() < source.length) {
    scanner.scan();
    const token = source.slice(scanner.getTokenOffset(), scanner.getPosition());
    filled += STRING_OR_COMMENT.test(token)
      ? token
      : token.replaceAll(SPACE, ' ').replace(OUTPUT, (tag) => '0'.padEnd(tag.length));
  }
  return filled;
}

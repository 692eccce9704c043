import { closingMark, openingMark, strip, type TextBetween } from '../jinja-tags/blanks';
import type { Span } from '../syntax';

/** What PHP's `trim` removes. */
export const PHP_BLANKS = ' \t\n\r\0\v';
const LINE_BLANKS = ' \t\0\v';

/** Twig strips after a mark with a pattern's `\s`, and before one with `rtrim`. */
const STRIPPED_AFTER: Readonly<Record<string, string>> = { '-': ' \t\n\r\f\v', '~': LINE_BLANKS };
const STRIPPED_BEFORE: Readonly<Record<string, string>> = { '-': PHP_BLANKS, '~': LINE_BLANKS };
const KEEPS_LINE_BREAK = /\{\{|\{%[-~]?\s*(?:end)?verbatim\b/y;

export const textBetween: TextBetween = (source, before, after) => {
  const leading = STRIPPED_AFTER[closingMark(source, before)];
  const start = before.end + Number(leading === undefined && swallowsLineBreak(source, before));
  return strip(
    source.slice(start, after.start),
    leading ?? '',
    STRIPPED_BEFORE[openingMark(source, after)] ?? '',
  );
};

/** A comment or a statement takes one line break with it, as PHP's `?>` does. */
function swallowsLineBreak(source: string, { start, end }: Span): boolean {
  KEEPS_LINE_BREAK.lastIndex = start;
  return source[end] === '\n' && !KEEPS_LINE_BREAK.test(source);
}

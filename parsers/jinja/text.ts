import { closingMark, openingMark, PYTHON_BLANKS, strip, type TextBetween } from '../jinja-tags/blanks';
import type { Dialect, Span } from '../syntax';

/** `trim_blocks` leaves the line break after an output tag, and after the tag that opens a raw block. */
const KEEPS_LINE_BREAK = /\{\{|\{%[-+]?\s*raw\b/y;

/** A `-` strips all whitespace on its side, and a `+` turns `trim_blocks` or `lstrip_blocks` off there. */
export function textBetweenFor({ jinjaTrimBlocks, jinjaLstripBlocks }: Dialect): TextBetween {
  const strippedBy = (mark: string) => (mark === '-' ? PYTHON_BLANKS : '');
  return (source, before, after) => {
    const [closing, opening] = [closingMark(source, before), openingMark(source, after)];
    let text = source.slice(before.end, after.start);
    if (jinjaLstripBlocks && opening !== '+' && !source.startsWith('{{', after.start))
      text = withoutLastIndent(text);
    if (jinjaTrimBlocks && closing !== '+' && !keepsLineBreak(source, before)) text = text.replace(/^\n/, '');
    return strip(text, strippedBy(closing), strippedBy(opening));
  };
}

function keepsLineBreak(source: string, { start }: Span): boolean {
  KEEPS_LINE_BREAK.lastIndex = start;
  return KEEPS_LINE_BREAK.test(source);
}

function withoutLastIndent(text: string): string {
  const lineStart = text.lastIndexOf('\n') + 1;
  return lineStart > 0 && strip(text.slice(lineStart), PYTHON_BLANKS) === ''
    ? text.slice(0, lineStart)
    : text;
}

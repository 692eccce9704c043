/** Where Slim's lines end: at the LF, or further on if they are continued or have a block under them. */
import { nextText } from '../haml/lines';
import { blanksStart, lineEnd } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';

const TAB_SIZE = 4;

/** Continued lines of code lose the blanks at both ends and stay lines, even inside a string. */
export const STRIPPED_LINES: Rewrite = { pattern: /(?<![ \t])[ \t]*\n[ \t]*/g, replace: () => '\n' };

/** How far the line is indented whose text begins at the index. */
export function indentAt(source: string, textStart: number): number {
  let width = 0;
  for (let at = blanksStart(source, textStart); at < textStart; at++) {
    width += source[at] === '\t' ? TAB_SIZE - (width % TAB_SIZE) : 1;
  }
  return width;
}

/** The end of the line that holds `from`, or of the last after it that is indented further than `indent`. */
export function blockEnd(source: string, from: number, indent: number): number {
  let end = lineEnd(source, from);
  for (;;) {
    const next = nextText(source, end);
    if (next === source.length || indentAt(source, next) <= indent) return end;
    end = lineEnd(source, next);
  }
}

/** Code goes on after a line that ends in a comma or a backslash. */
export function codeEnd(source: string, from: number): number {
  let end = lineEnd(source, from);
  while (end < source.length && continues(source[blanksStart(source, end) - 1])) {
    end = lineEnd(source, nextText(source, end));
  }
  return end;
}

export function continues(lastCharacter: string | undefined): boolean {
  return lastCharacter === ',' || lastCharacter === '\\';
}

export function columnAt(source: string, index: number): number {
  return index - source.lastIndexOf('\n', index - 1) - 1;
}

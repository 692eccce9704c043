import { parseFormat } from '../../catalog/placeholders/grammar';
import { type Format, GRAMMARS } from '../../catalog/placeholders/grammars';
import { escaped } from './escapes';
import { breakOpportunities, displayWidth } from './line-breaks';

export interface Wrapping {
  /** The widest line, quotes included. `Infinity` breaks only after newlines. */
  readonly width: number;
  /** The format whose directives must stay whole. */
  readonly format: Format | undefined;
  /** What each line starts with, such as `#~ `. */
  readonly prefix: string;
}

const QUOTES = 2;
/** Most texts are short, need no escape, and are as wide as they are long. */
const PLAIN = /^[ !#-[\]-~]*$/;

/** The lines of `keyword "text"` as GNU's msgcat lays them out, each with its line end. */
export function wrapped(keyword: string, text: string, { width, format, prefix }: Wrapping): string {
  const room = width - prefix.length - QUOTES;
  const besideKeyword = room - keyword.length - 1;
  if (text.length <= besideKeyword && PLAIN.test(text)) return `${prefix}${keyword} "${text}"\n`;
  const whole = escaped(text);
  const isOnePortion = !text.slice(0, -1).includes('\n');
  if (isOnePortion && displayWidth(whole) <= besideKeyword) return `${prefix}${keyword} "${whole}"\n`;

  const pieces = unbreakablePieces(text, format);
  // Text that cannot be broken gains nothing from a line of its own.
  if (isOnePortion && pieces[0]?.length === 1 && besideKeyword >= 0)
    return `${prefix}${keyword} "${whole}"\n`;
  const lines = pieces.flatMap((portion) => filled(portion, room));
  return `${prefix}${keyword} ""\n${prefix}"${lines.join(`"\n${prefix}"`)}"\n`;
}

/** The escaped text, cut after each newline, and then wherever a line may break. */
function unbreakablePieces(text: string, format: Format | undefined): string[][] {
  const directives = format ? parseFormat(text, GRAMMARS[format]).directives : [];
  let offset = 0;
  let nextDirective = 0;
  return text.split(/(?<=\n)/).map((portion) => {
    const line = escaped(portion);
    const pieces: string[] = [];
    let start = 0;
    // `at` walks the escaped line, and `offset` the text, in step.
    let at = 0;
    const end = offset + portion.length;
    for (const opportunity of breakOpportunities(line)) {
      for (; at < opportunity; offset++) at += line[at] === '\\' ? 2 : 1;
      while ((directives[nextDirective]?.end ?? Infinity) <= offset) nextDirective++;
      const inDirective = (directives[nextDirective]?.start ?? Infinity) < offset;
      if (at > opportunity || inDirective || text[offset] === '\n') continue;
      pieces.push(line.slice(start, at));
      start = at;
    }
    offset = end;
    return [...pieces, line.slice(start)];
  });
}

function filled(pieces: readonly string[], room: number): string[] {
  const lines: string[] = [];
  let line = '';
  let column = 0;
  for (const piece of pieces) {
    const width = displayWidth(piece);
    if (line !== '' && column + width > room) {
      lines.push(line);
      [line, column] = ['', 0];
    }
    line += piece;
    column += width;
  }
  return [...lines, line];
}

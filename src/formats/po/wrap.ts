import { parseFormat } from '../../catalog/placeholders/grammar';
import { type Format, GRAMMARS } from '../../catalog/placeholders/grammars';
import { escaped } from './escapes';
import type { Layout } from './layout';
import { ASCII, breakOpportunities, displayWidth } from './line-breaks';

export interface Wrapping {
  /** The widest line, quotes included. `Infinity` breaks only after newlines. */
  readonly width: number;
  /** The format whose directives must stay whole. */
  readonly format: Format | undefined;
  /** What each line starts with, such as `#~ `. */
  readonly prefix: string;
  readonly lineBreaks?: Layout['lineBreaks'] | undefined;
}

const QUOTES = 2;
/** Most texts are short, need no escape, and are as wide as they are long. */
const PLAIN = /^[ !#-[\]-~]*$/;

/** The lines of `keyword "text"` as GNU's msgcat lays them out, each with its line end. */
export function wrapped(
  keyword: string,
  text: string,
  { width, format, prefix, lineBreaks }: Wrapping,
): string {
  if (lineBreaks) return brokenAtNewlines(keyword, text, prefix, lineBreaks);
  const room = width - prefix.length - QUOTES;
  const besideKeyword = room - keyword.length - 1;
  if (text.length <= besideKeyword && PLAIN.test(text)) return `${prefix}${keyword} "${text}"\n`;
  const whole = escaped(text);
  const isOnePortion = !text.slice(0, -1).includes('\n');
  if (isOnePortion && displayWidth(whole) <= besideKeyword) return `${prefix}${keyword} "${whole}"\n`;

  const portions = portionsOf(text, isOnePortion ? [text] : text.split(/(?<=\n)/), format);
  // Text that cannot be broken gains nothing from a line of its own.
  if (isOnePortion && portions[0]?.breaks.length === 0 && besideKeyword >= 0)
    return `${prefix}${keyword} "${whole}"\n`;
  let lines = `${prefix}${keyword} ""\n`;
  for (const portion of portions) for (const line of filled(portion, room)) lines += `${prefix}"${line}"\n`;
  return lines;
}

/** A text that ends in a newline has an empty last line. */
function brokenAtNewlines(keyword: string, text: string, prefix: string, start: 'beside' | 'below'): string {
  const lines = text
    .split('\n')
    .map((line, index, all) => `"${escaped(index < all.length - 1 ? `${line}\n` : line)}"\n`);
  const isBelow = lines.length > 1 && (start === 'below' || text.startsWith('\n'));
  return `${prefix}${keyword} ${[...(isBelow ? ['""\n'] : []), ...lines].join(prefix)}`;
}

/** A text up to a newline, escaped, with the indexes before which it may break. */
interface Portion {
  readonly line: string;
  readonly breaks: readonly number[];
}

function portionsOf(text: string, parts: readonly string[], format: Format | undefined): Portion[] {
  const directives = format ? parseFormat(text, GRAMMARS[format]).directives : [];
  let offset = 0;
  let nextDirective = 0;
  return parts.map((part) => {
    const line = escaped(part);
    const end = offset + part.length;
    let breaks = breakOpportunities(line);
    // `at` walks the escaped line, and `offset` the text, in step.
    let at = 0;
    if (directives.length > 0 || line.length > part.length)
      breaks = breaks.filter((opportunity) => {
        for (; at < opportunity; offset++) at += line[at] === '\\' ? 2 : 1;
        while ((directives[nextDirective]?.end ?? Infinity) <= offset) nextDirective++;
        const inDirective = (directives[nextDirective]?.start ?? Infinity) < offset;
        return at === opportunity && !inDirective && text[offset] !== '\n';
      });
    offset = end;
    return { line, breaks };
  });
}

function filled({ line, breaks }: Portion, room: number): string[] {
  const lines: string[] = [];
  const isAscii = ASCII.test(line);
  let [start, from, column] = [0, 0, 0];
  for (let index = 0; index <= breaks.length; index++) {
    const to = breaks[index] ?? line.length;
    const width = isAscii ? to - from : displayWidth(line.slice(from, to));
    if (from > start && column + width > room) {
      lines.push(line.slice(start, from));
      start = from;
      column = 0;
    }
    from = to;
    column += width;
  }
  lines.push(line.slice(start));
  return lines;
}

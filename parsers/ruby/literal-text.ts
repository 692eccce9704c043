/** What the running program has for a literal. */
import { INTERPOLATED, literal, type Value } from '../syntax';
import { resolveEscapes } from './escapes';
import { firstRegionFrom, type Layout, type Quoted } from './layout';

const TAB_WIDTH = 8;
const ESCAPE = /\\([\s\S])/g;
const ESCAPE_OR_SPACE = /\\[\s\S]|[ \t-\r]+/g;
const ESCAPE_OR_LINE_BREAK = /\\[\s\S]|\n/g;
const LINE_BREAK = /\n/g;
const INDENT = /^[ \t]*/;

export function stringValue(layout: Layout, quoted: Quoted): Value {
  if (quoted.interpolates) return INTERPOLATED;
  const body = bodyOf(layout, quoted);
  return literal(resolve(layout, quoted, quoted.dedents ? dedent(body, quoted) : body), quoted.start);
}

/** The items of `%w[]` or `%W[]`, in which a backslash keeps a space from parting two. */
export function wordValues(layout: Layout, quoted: Quoted): Value[] {
  if (quoted.interpolates) return [INTERPOLATED, INTERPOLATED];
  return splitUnescaped(bodyOf(layout, quoted), ESCAPE_OR_SPACE)
    .filter((word) => word !== '')
    .map((word) => {
      const spaced = word.replace(ESCAPE, (all, next: string) => (/[ \t-\r]/.test(next) ? next : all));
      return literal(resolve(layout, quoted, spaced), quoted.start);
    });
}

/** A string that runs past the end of a line is interrupted by the bodies of that line's heredocs. */
function bodyOf(layout: Layout, { start, end, bodyStart, bodyEnd }: Quoted): string {
  const { source } = layout;
  const inner = layout.regions[firstRegionFrom(layout, start + 1)];
  if (!inner || inner.start >= end) return source.slice(bodyStart, bodyEnd);
  return source.slice(bodyStart, inner.start) + source.slice(inner.end, bodyEnd);
}

function resolve({ source }: Layout, quoted: Quoted, raw: string): string {
  if (quoted.escapes === 'all') return resolveEscapes(raw);
  if (quoted.escapes === 'none' || !raw.includes('\\')) return raw;
  const escapable = ['\\', source[quoted.bodyStart - 1], source[quoted.bodyEnd]];
  return raw.replace(ESCAPE, (all, next: string) => (escapable.includes(next) ? next : all));
}

/** `<<~` takes the least indentation of the lines that are not blank from all, before escapes count. */
function dedent(body: string, { escapes }: Quoted): string {
  const lines = splitUnescaped(body, escapes === 'none' ? LINE_BREAK : ESCAPE_OR_LINE_BREAK);
  let margin = Number.POSITIVE_INFINITY;
  for (const line of lines) {
    const [indent = ''] = INDENT.exec(line) ?? [];
    if (indent !== line) margin = Math.min(margin, [...indent].reduce(columnAfter, 0));
  }
  return lines.map((line) => removeMargin(line, margin)).join('\n');
}

function columnAfter(column: number, blank: string): number {
  return blank === '\t' ? column + TAB_WIDTH - (column % TAB_WIDTH) : column + 1;
}

/** A tab that reaches past the margin stays whole. */
function removeMargin(line: string, margin: number): string {
  let column = 0;
  let index = 0;
  for (; line[index] === ' ' || line[index] === '\t'; index++) {
    column = columnAfter(column, line.charAt(index));
    if (column > margin) break;
  }
  return line.slice(index);
}

/** Splits at the pattern's matches, other than those that are an escape. */
function splitUnescaped(text: string, pattern: RegExp): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const { 0: match, index } of text.matchAll(pattern)) {
    if (match[0] === '\\') continue;
    pieces.push(text.slice(start, index));
    start = index + match.length;
  }
  pieces.push(text.slice(start));
  return pieces;
}

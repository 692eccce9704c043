/** What the running program has for a literal. */
import { INTERPOLATED, literal, type Value } from '../syntax';
import { resolveEscapes } from './escapes';
import { firstRegionFrom, type Layout, type Quoted } from './layout';

const TAB_WIDTH = 8;
const ESCAPE = /\\([\s\S])/g;
const SPACE = /[ \t-\r]/;
const ESCAPE_OR_SPACE = /\\[\s\S]|[ \t-\r]+/g;
/** Stands for an interpolation while a list is split. No text holds this noncharacter. */
const INTERPOLATION = '\uffff';
const INDENT = /^[ \t]*/;

export function stringValue(layout: Layout, quoted: Quoted): Value {
  if (quoted.interpolations.length > 0) return INTERPOLATED;
  const body = bodyOf(layout, quoted);
  return literal(resolve(layout, quoted, quoted.dedents ? dedent(body) : body), quoted.start);
}

/** The items of `%w[]` or `%W[]`, in which a backslash keeps a space from parting two. */
export function wordValues(layout: Layout, quoted: Quoted): Value[] {
  return splitWords(withoutInterpolations(layout, quoted)).map((word) => {
    if (word.includes(INTERPOLATION)) return INTERPOLATED;
    const spaced = word.replace(ESCAPE, (all, next: string) => (SPACE.test(next) ? next : all));
    return literal(resolve(layout, quoted, spaced), quoted.start);
  });
}

function withoutInterpolations({ source }: Layout, { bodyStart, bodyEnd, interpolations }: Quoted): string {
  const starts = [bodyStart, ...interpolations.map(({ end }) => end)];
  return starts
    .map((start, index) => source.slice(start, interpolations[index]?.start ?? bodyEnd))
    .join(INTERPOLATION);
}

function splitWords(body: string): string[] {
  const words: string[] = [];
  let start = 0;
  for (const { 0: match, index } of `${body} `.matchAll(ESCAPE_OR_SPACE)) {
    if (match[0] === '\\') continue;
    if (index > start) words.push(body.slice(start, index));
    start = index + match.length;
  }
  return words;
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
function dedent(body: string): string {
  const lines = body.split('\n');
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

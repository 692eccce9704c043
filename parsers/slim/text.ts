/** Text, in which only `#{}` is code. Slim finds its end by counting braces, even those in strings. */
import { readSpan, type Template } from '../haml/template';
import { mentions } from '../mentions';
import { lineEnd } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';
import type { Span } from '../syntax';
import { blockEnd, STRIPPED_LINES } from './lines';

const BRACE = /[{}]/g;

/** Reads the rest of a line as text, with all that is nested under it. Returns the end. */
export function readTextBlock(template: Template, start: number, indent: number): number {
  const end = blockEnd(template.source, start, indent);
  readLines(template, { start, end });
  return end;
}

/** An interpolation cannot leave its line. */
export function readLines(template: Template, { start, end }: Span): void {
  for (let at = start; at < end; ) {
    const next = lineEnd(template.source, at);
    readText(template, { start: at, end: next });
    at = next + 1;
  }
}

export function readText(template: Template, span: Span, rewrite: Rewrite = STRIPPED_LINES): void {
  const text = template.source.slice(span.start, span.end);
  if (!text.includes('#{')) return;
  const closers = pairBraces(text);
  let unclosed: number | undefined;
  for (let at = text.indexOf('#{'); at !== -1; at = text.indexOf('#{', at + 1)) {
    if (text[at - 1] === '\\') continue;
    const closer = closers.get(at + 1);
    if (closer === undefined) {
      unclosed ??= at;
      continue;
    }
    readSpan(template, { start: span.start + at + 2, end: span.start + closer }, rewrite);
    template.parts.push({ kind: 'output', start: span.start + at, end: span.start + closer + 1 });
    at = closer;
  }
  if (unclosed !== undefined) warnOfUnclosed(template, text.slice(unclosed), span.start + unclosed);
}

/** The index of each opening brace's partner. */
function pairBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(BRACE)) {
    if (brace === '{') open.push(index);
    else closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

function warnOfUnclosed({ syntax, query }: Template, rest: string, start: number): void {
  if (!mentions(rest, query)) return;
  syntax.warnings.push({
    code: 'unread-block',
    message: 'this #{ is not closed on its line, so Slim prints it as text',
    remedy: 'close it on the same line, with as many } as {',
    start,
  });
}

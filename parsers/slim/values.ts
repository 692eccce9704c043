/** The values of attributes. Slim finds their ends by counting brackets, and knows nothing of Ruby's strings. */
import { readSpan, type Template } from '../haml/template';
import { blanksEnd, matchAt } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';
import { SourceError } from '../source-error';
import { continues, STRIPPED_LINES } from './lines';
import { readText } from './text';

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const QUOTED_STOP = /["'{}]/g;
const CODE_STOP = /[ \t\n()[\]{},\\]/g;

/** In quotes, a backslash that ends a line stands for a space. */
const QUOTED_LINES: Rewrite = {
  pattern: /\\\n[ \t]*|(?<![ \t])[ \t]*\n[ \t]*/g,
  replace: (joint) => (joint[0] === '\\' ? ' ' : '\n'),
};

/** Reads the value whose quote is at `start`. A quote between braces does not end it. */
export function readQuoted(template: Template, start: number): number {
  const { source } = template;
  let depth = 0;
  for (let stop = matchAt(QUOTED_STOP, source, start + 1); stop; stop = QUOTED_STOP.exec(source)) {
    if (stop[0] === '{') depth++;
    else if (stop[0] === '}') depth--;
    else if (depth === 0 && stop[0] === source[start]) {
      readText(template, { start: start + 1, end: stop.index }, QUOTED_LINES);
      return stop.index + 1;
    }
  }
  throw new SourceError('this attribute value is never closed', start);
}

/** Reads Ruby up to the first blank outside brackets, or the closer of the list that it stands in. */
export function readUnquoted(template: Template, start: number, listCloser: string | undefined): number {
  const end = unquotedEnd(template.source, start, listCloser);
  readSpan(template, { start, end }, STRIPPED_LINES);
  return end;
}

function unquotedEnd(source: string, start: number, listCloser: string | undefined): number {
  let [opener, depth] = ['', 0];
  for (let at = start; ; ) {
    const { 0: mark, index } = matchAt(CODE_STOP, source, at) ?? { 0: '\n', index: source.length };
    at = index + 1;
    if (continues(mark)) {
      const next = blanksEnd(source, at);
      if (source[next] === '\n') at = blanksEnd(source, next + 1);
    } else if (depth === 0) {
      if (mark === listCloser || mark.trim() === '') return index;
      if (mark in CLOSERS) [opener, depth] = [mark, 1];
    } else if (mark === opener) depth++;
    else if (mark === CLOSERS[opener]) depth--;
    else if (mark === '\n') throw new SourceError(`this attribute's ${opener} is never closed`, start);
  }
}

import { readRubyLayer } from '../erb/ruby-layer';
import { findTags } from '../erb/tags';
import type { Region } from '../inline-scripts';
import { parseRubyFragment } from '../ruby';
import { lineEnd } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';
import { blockEnd, indentAt, nextText } from './lines';
import { addRegion, type ParsePart, type Part, readSpan, type Template } from './template';
import { parseText } from './text';

export const parseErbTags: ParsePart = (text, query) => readRubyLayer(text, findTags(text, query), query);

/** Every other filter is text with interpolations. */
const CODE_FILTERS = new Map<string, { readonly parse: ParsePart; readonly part: Part['kind'] }>([
  ['ruby', { parse: parseRubyFragment, part: 'statement' }],
  ['erb', { parse: parseErbTags, part: 'erb' }],
]);
const TEXT_FILTER = { parse: parseText, part: 'text' } as const;

/** These print HTML, or nothing. */
const MARKUP_FILTERS = /^(?:ruby|erb|plain|preserve|cdata|markdown|maruku|textile)$/;
const DATA_FILTERS = /^(?:escaped|css|sass|scss|less)$/;
/** Haml indents a script by this much, which a template literal keeps. */
const SCRIPT_INDENT = '  ';

/** Reads the filter whose colon is at `start`, and returns the end of its block. */
export function readFilter(template: Template, start: number): number {
  const { source, parts } = template;
  const bodyStart = lineEnd(source, start);
  const body = { start: bodyStart, end: blockEnd(source, bodyStart, indentAt(source, start)) };
  const name = source
    .slice(start + 1, bodyStart)
    .trim()
    .toLowerCase();
  const margin = indentAt(source, nextText(source, bodyStart));
  const { parse, part } = CODE_FILTERS.get(name) ?? TEXT_FILTER;
  readSpan(template, body, reindent(margin, ''), parse);
  parts.push({ kind: 'comment', start, end: bodyStart }, { kind: part, ...body });
  if (!MARKUP_FILTERS.test(name))
    addRegion(template, start, () => ({
      kind: kindOf(name),
      ...body,
      rewrite: reindent(margin, SCRIPT_INDENT),
    }));
  return body.end;
}

function kindOf(name: string): Region['kind'] {
  if (name === 'javascript') return 'script';
  return DATA_FILTERS.test(name) ? 'data' : 'foreign';
}

export function reindent(margin: number, indent: string): Rewrite {
  return { pattern: /\n[ \t]+/g, replace: (blanks) => `\n${indent}${blanks.slice(1 + margin)}` };
}

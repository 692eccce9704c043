import { parseErb } from '../erb';
import { mayMatter, parseRubyFragment } from '../ruby';
import { blanksStart, lineEnd, matchEnd } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';
import { emptySyntax, type Parse } from '../syntax';
import { readAttributes } from './attributes';
import { blockEnd, nextText, ONE_LINE, pipedEnd, scriptEnd } from './lines';
import { readSpan, type Template } from './template';
import { parseText } from './text';

const SILENT_COMMENT = /-#/y;
/** `/[if IE]` opens a conditional comment, which is markup. */
const HTML_COMMENT = /\/(?!!?\[)/y;
const FILTER = /:\w+(?=[ \t]*(?:\n|$))/y;
/** `%tag`, `.class` or `#id`, with any more classes and ids. `#{` and `#@` open text. */
const TAG = /(?:%[-:\w]|\.|#(?![{@$]))[-:\w.#@]*/y;
const WHITESPACE_CONTROL = /(?:<>|><|[<>])?/y;
/** `=` or `~`, escaping or not. `==` opens text. */
const OUTPUT = /[&!]?(?:=(?!=)|~)/y;
/** The backslash that keeps a line's first character from being a mark. */
const ESCAPE = /\\?/y;

/** Every other filter is text with interpolations. */
const CODE_FILTERS = new Map([
  ['ruby', parseRubyFragment],
  ['erb', parseErb],
]);

export const parseHaml: Parse = (source, query) => {
  const template = { source, query, syntax: emptySyntax() };
  for (let at = nextText(source, 0); at < source.length; ) at = nextText(source, readLine(template, at));
  return template.syntax;
};

/** Reads the line whose text begins at `start`, with the lines that belong to it. Returns their end. */
function readLine(template: Template, start: number): number {
  const { source } = template;
  if (matchEnd(SILENT_COMMENT, source, start) !== -1) return readComment(template, start);
  if (matchEnd(FILTER, source, start) !== -1) return readFilter(template, start);
  if (source[start] === '-') return readScript(template, start + 1);
  if (matchEnd(HTML_COMMENT, source, start) !== -1) return readHtmlComment(template, start);

  const tagEnd = matchEnd(TAG, source, start);
  if (tagEnd === -1) return readContent(template, start, matchEnd(ESCAPE, source, start));
  const contentStart = matchEnd(WHITESPACE_CONTROL, source, readAttributes(template, tagEnd));
  return readContent(template, contentStart, contentStart);
}

/** A script if it opens with an output mark, and otherwise text from `textStart` on. */
function readContent(template: Template, start: number, textStart: number): number {
  const codeStart = matchEnd(OUTPUT, template.source, start);
  if (codeStart !== -1) return readScript(template, codeStart);
  const end = pipedEnd(template.source, start);
  readSpan(template, { start: textStart, end }, ONE_LINE, parseText);
  return end;
}

function readScript(template: Template, start: number): number {
  const end = scriptEnd(template.source, pipedEnd(template.source, start));
  readSpan(template, { start, end }, ONE_LINE);
  return end;
}

function readComment({ source, syntax }: Template, start: number): number {
  const end = blockEnd(source, lineEnd(source, start), indentAt(source, start));
  syntax.comments.push({ start, end, text: source.slice(start + 2, end), block: false });
  return end;
}

/** HAML runs the code in such a comment and under it, so only a block without calls is mere text. */
function readHtmlComment(template: Template, start: number): number {
  const { source, query, syntax } = template;
  const firstEnd = pipedEnd(source, start);
  const lastEnd = blockEnd(source, firstEnd, indentAt(source, start));
  const end = mayMatter(source.slice(firstEnd, lastEnd), query) ? firstEnd : lastEnd;
  syntax.comments.push({ start, end, text: source.slice(start + 1, end), block: false });
  readContent(template, start, start);
  return end;
}

function readFilter(template: Template, start: number): number {
  const { source } = template;
  const bodyStart = lineEnd(source, start);
  const end = blockEnd(source, bodyStart, indentAt(source, start));
  const name = source.slice(start + 1, bodyStart).trim();
  const margin = indentAt(source, nextText(source, bodyStart));
  const dedent: Rewrite = { pattern: /\n[ \t]+/g, replace: (indent) => `\n${indent.slice(1 + margin)}` };
  readSpan(template, { start: bodyStart, end }, dedent, CODE_FILTERS.get(name.toLowerCase()) ?? parseText);
  return end;
}

function indentAt(source: string, textStart: number): number {
  return textStart - blanksStart(source, textStart);
}

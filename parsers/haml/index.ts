import { SCRIPT_HELPER } from '../erb/script-helpers';
import { mayMatter } from '../ruby';
import { lineEnd, matchEnd } from '../ruby/characters';
import { readStrictLocals } from '../ruby/strict-locals';
import type { Parse } from '../syntax';
import { readAttributes } from './attributes';
import { readFilter } from './filters';
import { blockEnd, indentAt, nextText, ONE_LINE, pipedEnd, scriptEnd } from './lines';
import { embeddedCodeIn } from './page';
import { addScript } from './script';
import { addRegion, newTemplate, readSpan, type Template } from './template';
import { parseText } from './text';

const SILENT_COMMENT = /-#/y;
/** Rails also finds them in a Ruby comment, `- # locals: (…)`. */
const STRICT_LOCALS = /- *#\s+locals:\s+\(/y;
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

const SCRIPT_TAG = /%script(?![-:\w])/iy;

export const parseHaml: Parse = (source, query) => {
  const template = newTemplate(source, query);
  for (let at = nextText(source, 0); at < source.length; ) at = nextText(source, readLine(template, at));
  return { ...template.syntax, embedded: embeddedCodeIn(template) };
};

/** Reads the line whose text begins at `start`, with the lines that belong to it. Returns their end. */
function readLine(template: Template, start: number): number {
  const { source } = template;
  if (matchEnd(STRICT_LOCALS, source, start) !== -1) return readSignature(template, start);
  if (matchEnd(SILENT_COMMENT, source, start) !== -1) return readComment(template, start);
  if (matchEnd(FILTER, source, start) !== -1) return readFilter(template, start);
  if (source[start] === '-') return readScript(template, start, start + 1, 'statement');
  if (matchEnd(HTML_COMMENT, source, start) !== -1) return readHtmlComment(template, start);

  const tagEnd = matchEnd(TAG, source, start);
  if (tagEnd === -1) return readContent(template, start, matchEnd(ESCAPE, source, start));
  const contentStart = matchEnd(WHITESPACE_CONTROL, source, readAttributes(template, tagEnd));
  template.parts.push({ kind: 'output', start, end: contentStart });
  if (matchEnd(SCRIPT_TAG, source, start) !== -1) addScript(template, start, contentStart);
  return readContent(template, contentStart, contentStart);
}

/** A script if it opens with an output mark, and otherwise text from `textStart` on. */
function readContent(template: Template, start: number, textStart: number): number {
  const codeStart = matchEnd(OUTPUT, template.source, start);
  if (codeStart !== -1) return readScript(template, start, codeStart, 'output');
  const end = pipedEnd(template.source, start);
  readSpan(template, { start: textStart, end }, ONE_LINE, parseText);
  template.parts.push({ kind: 'text', start: textStart, end });
  return end;
}

function readScript(
  template: Template,
  start: number,
  codeStart: number,
  kind: 'output' | 'statement',
): number {
  const { source } = template;
  const end = scriptEnd(source, pipedEnd(source, codeStart));
  readSpan(template, { start: codeStart, end }, ONE_LINE);
  template.parts.push({ kind, start, end });
  if (SCRIPT_HELPER.test(source.slice(codeStart, end))) addScript(template, start, end);
  return end;
}

function readSignature({ source, query, syntax, locals, parts }: Template, start: number): number {
  const firstEnd = lineEnd(source, start);
  const end = source[start + 1] === '#' ? blockEnd(source, firstEnd, indentAt(source, start)) : firstEnd;
  readStrictLocals(syntax, source, { start, end }, query, locals);
  parts.push({ kind: 'comment', start, end });
  return end;
}

function readComment({ source, syntax, parts }: Template, start: number): number {
  const end = blockEnd(source, lineEnd(source, start), indentAt(source, start));
  syntax.comments.push({ start, end, text: source.slice(start + 2, end), block: false });
  parts.push({ kind: 'comment', start, end });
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
  addRegion(template, start, () => ({ kind: 'data', start, end: lastEnd }));
  return end;
}

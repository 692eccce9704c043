import { nextText } from '../haml/lines';
import { embeddedCodeIn } from '../haml/page';
import { addRegion, newTemplate, type Template } from '../haml/template';
import { lineEnd, matchEnd } from '../ruby/characters';
import { readStrictLocals } from '../ruby/strict-locals';
import type { Parse, Span } from '../syntax';
import { OUTPUT, readCode } from './code';
import { blockEnd, indentAt } from './lines';
import { readTags } from './tags';
import { readText, readTextBlock } from './text';

/** Rails finds them in a comment of Slim's or of Ruby's. */
const STRICT_LOCALS = /[/-] *#\s+locals:\s+\(/y;
/** These lines hold no code, and what is nested under them is markup. */
const DOCTYPE_OR_CONDITION = /doctype\b|\/\[[^\n]*\][ \t]*(?=\n|$)/y;
/** `>` is that of the smart mode. */
const TEXT_MARK = /[|'][<>]{0,2}(?= |\n)|[|'>]/y;

export const parseSlim: Parse = (source, query) => {
  const template = newTemplate(source, query);
  for (let at = nextText(source, 0); at < source.length; ) at = nextText(source, readLine(template, at));
  return { ...template.syntax, embedded: embeddedCodeIn(template) };
};

/** Reads the line whose text begins at `start`, with the lines that belong to it. Returns their end. */
function readLine(template: Template, start: number): number {
  const { source } = template;
  const indent = indentAt(source, start);
  if (matchEnd(STRICT_LOCALS, source, start) !== -1) return readSignature(template, start, indent);
  if (matchEnd(DOCTYPE_OR_CONDITION, source, start) !== -1) return hide(template, restOfLine(source, start));
  if (source.startsWith('/!', start)) return readHtmlComment(template, start, indent);
  if (source[start] === '/') return readComment(template, start, indent);
  if (source[start] === '<') return readHtml(template, restOfLine(source, start));

  const textStart = matchEnd(TEXT_MARK, source, start);
  if (textStart !== -1) return readTextBlock(template, hide(template, { start, end: textStart }), indent);
  const codeStart = source[start] === '-' ? start + 1 : matchEnd(OUTPUT, source, start);
  if (codeStart !== -1) return readCode(template, { start, end: codeStart }, indent);
  return readTags(template, start, indent);
}

function restOfLine(source: string, start: number): Span {
  return { start, end: lineEnd(source, start) };
}

/** Notes that a span is no part of the page, and returns its end. */
function hide({ parts }: Template, span: Span): number {
  parts.push({ kind: 'comment', ...span });
  return span.end;
}

function readSignature(template: Template, start: number, indent: number): number {
  const { source, query, syntax, locals } = template;
  const end = source[start] === '/' ? blockEnd(source, start, indent) : lineEnd(source, start);
  readStrictLocals(syntax, source, { start, end }, query, locals);
  return hide(template, { start, end });
}

function readComment(template: Template, start: number, indent: number): number {
  const { source, syntax } = template;
  const end = blockEnd(source, start, indent);
  syntax.comments.push({ start, end, text: source.slice(start + 1, end), block: false });
  return hide(template, { start, end });
}

/** Its interpolations run, but the browser runs nothing in it. */
function readHtmlComment(template: Template, start: number, indent: number): number {
  const { source, syntax } = template;
  const end = readTextBlock(template, start + 2, indent);
  syntax.comments.push({ start, end, text: source.slice(start + 2, end), block: false });
  addRegion(template, start, () => ({ kind: 'data', start, end }));
  return end;
}

/** What is nested under a line of HTML is Slim again. */
function readHtml(template: Template, line: Span): number {
  readText(template, line);
  return line.end;
}

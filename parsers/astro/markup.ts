/** Markup holds expressions, and these hold markup, which is HTML rather than JSX. */

import { codeEnd } from '../codegen/code';
import { htmlCommentAt, rawContent, VOID } from '../codegen/markup';
import { matchAt, matchEnd } from '../ruby/characters';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import type { Page } from './page';
import { readStartTag } from './start-tag';

const NEXT_MARK = /\{|<!--|<\/([^\s<>]*)\s*>|<([A-Za-z][^\s/>]*|(?=>))/g;
const NEXT_IN_TEXT_ELEMENT = /\{|<\/(textarea|title)\s*>/g;
/** Not the type parameters of `<T,>(x) => x`. */
const STARTS_MARKUP = /<(?:!--|>|[A-Za-z][\w.:-]*[\s/>])/y;
const SIBLING = /\s*(?:\{|<[!>A-Za-z])/y;
const TEXT_ELEMENT = /^(?:textarea|title)$/;
/** Braces are text in these. */
const RAW_ELEMENT = /^(?:script|style|math)$/;

/** Reads the page's own markup, from `from` to the end. Which elements are open there matters little. */
export function readMarkup(page: Page, from: number): void {
  const open: string[] = [];
  for (let at: number | undefined = from; at !== undefined; ) {
    at = readNext(page, at, open, 0);
    open.splice(0, open.length - 1);
  }
}

/** Reads the `{…}` that starts at `start`, and returns the index after it. */
export function readExpression(page: Page, start: number, depth: number): number {
  const { source, program, templateTags } = page;
  let [codeStart, tagStart] = [start + 1, start];
  function markupAt(at: number, innerDepth: number): number | undefined {
    if (matchEnd(STARTS_MARKUP, source, at) === -1) return undefined;
    program.copy({ start: codeStart, end: at }).write('[');
    templateTags.push({ start: tagStart, end: at, prints: true });
    codeStart = tagStart = readSiblings(page, at, innerDepth);
    program.write(']', codeStart);
    return codeStart;
  }
  program.write('[', start);
  const end = codeEnd({ source, markupAt }, codeStart, '}', depth + 1);
  program.copy({ start: codeStart, end }).write('\n],');
  templateTags.push({ start: tagStart, end: end + 1, prints: true });
  return end + 1;
}

/** Markup in an expression needs no single root: it goes on while a tag or another expression follows. */
function readSiblings(page: Page, start: number, depth: number): number {
  const { source } = page;
  const open: string[] = [];
  for (let at = start; ; ) {
    const end = readNext(page, at, open, depth);
    if (end === undefined) throw new SourceError('this element is not closed', start);
    if (open.length > MAX_DEPTH) throw tooDeep(at);
    if (open.length === 0 && matchEnd(SIBLING, source, end) === -1) return end;
    at = end;
  }
}

/** Reads the next expression, comment or tag. Returns the index after it, or nothing if there is none. */
function readNext(page: Page, from: number, open: string[], depth: number): number | undefined {
  const { source } = page;
  const mark = matchAt(TEXT_ELEMENT.test(open.at(-1) ?? '') ? NEXT_IN_TEXT_ELEMENT : NEXT_MARK, source, from);
  if (!mark) return undefined;
  const { 0: text, 1: closed, 2: opened, index } = mark;
  if (text === '{') return readExpression(page, index, depth);
  if (opened !== undefined) return readElement(page, opened, index, open, depth);
  if (closed !== undefined) {
    if (open.includes(closed)) open.length = open.lastIndexOf(closed);
    return index + text.length;
  }
  const comment = htmlCommentAt(source, index);
  page.comments.push(comment);
  return comment.end;
}

function readElement(page: Page, name: string, start: number, open: string[], depth: number): number {
  const tag = readStartTag(page, start, start + 1 + name.length, (at) => readExpression(page, at, depth));
  // To HTML's rules, `<script />` would hide the rest of the page.
  if (tag.selfClosing && RAW_ELEMENT.test(name))
    page.templateTags.push({ start, end: tag.end, prints: false });
  if (tag.selfClosing || VOID.has(name)) return tag.end;
  open.push(name);
  return tag.isRaw || RAW_ELEMENT.test(name) ? rawContent(page.source, name, tag).end : tag.end;
}

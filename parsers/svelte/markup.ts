import { htmlCommentAt, rawContent, VOID } from '../codegen/markup';
import { matchAt } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Component } from './component';
import { enter, isBlock, leaveElement, leaveTo } from './scopes';
import { readStartTag } from './start-tag';
import { readExpression, readTag } from './tags';

const NEXT_MARKUP = /\{|<!--|<(\/?)([!\p{ID_Start}$_][^\s/>]*)/gu;
const NEXT_IN_TEXTAREA = /\{|<(\/)(textarea)(?=[\s>])/gi;
/** For an element that may lack its end tag, the start tags that close it. */
const CLOSED_BY = new Map(
  Object.entries({
    li: /^li$/,
    p: /^p$/,
    option: /^option$/,
    dt: /^d[dt]$/,
    dd: /^d[dt]$/,
    tr: /^tr$/,
    td: /^t[dhr]$/,
    th: /^t[dhr]$/,
  }),
);

/** Walks a component from top to bottom, and fills in what it holds. */
export function readMarkup(component: Component): void {
  const { source, open } = component;
  for (let at = 0; ; ) {
    const mark = matchAt(inTextarea(component) ? NEXT_IN_TEXTAREA : NEXT_MARKUP, source, at);
    if (!mark) break;
    at = readMark(component, mark);
  }
  const unclosed = open.findLast((frame) => isBlock(frame) || frame.name === 'textarea');
  if (unclosed) throw new SourceError(`this ${unclosed.name} is not closed`, unclosed.start);
  leaveTo(component, 0);
}

function inTextarea({ open }: Component): boolean {
  return open.at(-1)?.name === 'textarea';
}

function readMark(component: Component, { 0: mark, 1: slash, 2: name, index }: RegExpExecArray): number {
  if (mark === '{') return (inTextarea(component) ? readExpression : readTag)(component, index);
  if (name === undefined) {
    const comment = htmlCommentAt(component.source, index);
    component.comments.push(comment);
    return comment.end;
  }
  if (!slash) return readElement(component, name, index);
  leaveElement(component, name);
  return index + mark.length;
}

function readElement(component: Component, name: string, start: number): number {
  const { source, open, program } = component;
  while (CLOSED_BY.get(open.at(-1)?.name ?? '')?.test(name)) leaveTo(component, open.length - 1);
  const isRaw = name === 'script' || name === 'style';
  const isTop = open.length === 0;
  program.write(';{', start);
  enter(component, { name, start });
  const tag = readStartTag(component, start, start + 1 + name.length, isRaw && isTop);
  const written = tag.attributes.get('lang');
  const lang = written && source.slice(written.start, written.end);
  const isEmpty = tag.selfClosing || VOID.has(name) || name.startsWith('!');

  if (!isEmpty && (isRaw || (isTop && name === 'template' && lang && lang !== 'html'))) {
    const content = rawContent(source, name, tag);
    const end = source.indexOf('>', content.end) + 1;
    if (isTop && name !== 'style') component.sections.push({ ...content, tag: name, lang });
    if (isTop) component.templateTags.push({ start, end, prints: false });
    leaveTo(component, open.length - 1);
    return end;
  }
  if (isEmpty) leaveTo(component, open.length - 1);
  return tag.end;
}

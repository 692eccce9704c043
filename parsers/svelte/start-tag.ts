import { codeEnd } from '../codegen/code';
import { commentAt } from '../javascript/comment';
import { matchAt, matchEnd } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Span } from '../syntax';
import type { Component } from './component';
import { readExpression, readTag } from './tags';

export interface StartTag extends Span {
  /** Each attribute's value as it is written, without quotes. An empty span if it has none. */
  readonly attributes: ReadonlyMap<string, Span>;
  readonly selfClosing: boolean;
}

const BLANKS = /\s*/y;
const TAG_END = /\/?>/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y;
const NAME = /([^\s=/>"']+)(\s*=\s*(["']?))?/y;
const SLOT_VARIABLE = /^let:(?!(?:class|default|for|in|new)$)[\p{ID_Continue}$]+$/u;
const VALUE_MARKS: Readonly<Record<string, RegExp>> = { '"': /["{]/g, "'": /['{]/g, '': /[\s>{]|\/>/g };

/** Reads the attributes from `from` on. In a `plain` tag, a top-level script's or style's, braces are text. */
export function readStartTag(component: Component, start: number, from: number, plain: boolean): StartTag {
  const { source } = component;
  const attributes = new Map<string, Span>();
  for (let at = from; ; ) {
    at = matchEnd(BLANKS, source, at);
    const end = matchEnd(TAG_END, source, at);
    if (end !== -1) return { start, end, attributes, selfClosing: source[at] === '/' };
    const commentEnd = matchEnd(COMMENT, source, at);
    if (commentEnd !== -1) {
      component.comments.push(commentAt(source, at, commentEnd));
      component.templateTags.push({ start: at, end: commentEnd, prints: false });
      at = commentEnd;
    } else if (source[at] === '{') at = readTag(component, at);
    else {
      const [lead, name = '', equals, quote = ''] = matchAt(NAME, source, at) ?? [];
      if (!lead)
        throw new SourceError('expected an attribute or the end of the tag', at < source.length ? at : start);
      at += lead.length;
      const read = plain ? skipBrace : name.startsWith('let:') ? declarePattern : readExpression;
      const value = { start: at, end: equals ? valueEnd(component, at, quote, read) : at };
      if (!equals && SLOT_VARIABLE.test(name))
        component.program.write(`;let ${name.slice('let:'.length)};`, at);
      attributes.set(name, value);
      at = value.end + quote.length;
    }
  }
}

function valueEnd(component: Component, start: number, quote: string, readBrace: typeof readTag): number {
  for (let at = start; ; ) {
    const mark = matchAt(VALUE_MARKS[quote] as RegExp, component.source, at);
    if (!mark) throw new SourceError("this attribute's value is not closed", start);
    if (mark[0] !== '{') return mark.index;
    at = readBrace(component, mark.index);
  }
}

function skipBrace(_: Component, start: number): number {
  return start + 1;
}

/** `let:item={{ a, b }}` declares names in its element's scope. */
function declarePattern({ source, program, templateTags }: Component, start: number): number {
  const end = codeEnd({ source }, start + 1, '}');
  program
    .write(';let ', start)
    .copy({ start: start + 1, end })
    .write('\n= this;');
  templateTags.push({ start, end: end + 1, prints: true });
  return end + 1;
}

import { VOID } from '../codegen/markup';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';

/** A walk over a component's tags that follows Vue's parser, and counts the comparisons it would make. */
interface Walk {
  readonly source: string;
  /** The open elements, outermost first. */
  readonly open: { readonly name: string; readonly verbatim: boolean; readonly foreign: boolean }[];
  /** Indexes of letters to capitalize, in rising order. */
  readonly hidden: number[];
  stepsLeft: number;
}

const NEXT_MARKUP = /<[A-Za-z/!?]|\{\{/g;
const TAG_NAME = /[^ \t\n\f/>]*/y;
const END_TAG_NAME = /[ \t\n\f]*([^ \t\n\f>]*)/y;
const ATTRIBUTE =
  /[ \t\n\f/]*(?:([^>][^ \t\n\f/>=]*)(?:[ \t\n\f]*=[ \t\n\f]*("[^"]*"?|'[^']*'?|[^ \t\n\f>]*))?)?/y;
const RAW_TEXT = /^(?:script|style|textarea|title)$/;
const OTHER_LANGUAGE = /^(?!["']?(?:html)?["']?$)/;
/** Vue splits a loop with a pattern that takes cubic time, and throws on Vue 2's `v-bind.sync`. */
const RISKY_WORD = /(?<=^v-)for(?![^:.])|(?<=\.)sync(?![^.])/g;
/** Vue throws on one that has a modifier. */
const NAMELESS_DIRECTIVE = /^v-(?::[^.]*)?\./;
/** Vue's search for these in a style takes quadratic time. */
const STYLE_BINDING = /v-bind/g;

/**
 * Makes a component safe for Vue's parser. Words that it handles badly, and that we read ourselves, are
 * hidden by a capital letter, so no position moves. Markup that would take it quadratic time is refused.
 */
export function guarded(source: string): string {
  const walk: Walk = { source, open: [], hidden: [], stepsLeft: 10_000_000 + 20 * source.length };
  for (let at = find(NEXT_MARKUP, source, 0); at < source.length; ) {
    at = find(NEXT_MARKUP, source, passMarkup(walk, at));
  }
  return [0, ...walk.hidden]
    .map((start, index) => {
      const piece = source.slice(start, walk.hidden[index]);
      return index === 0 ? piece : piece.charAt(0).toUpperCase() + piece.slice(1);
    })
    .join('');
}

function passMarkup(walk: Walk, at: number): number {
  const { source, open } = walk;
  if (source[at] === '{') return open.at(-1)?.verbatim ? at + 2 : after('}}', source, at + 2);
  if (source.startsWith('<!--', at)) return after('-->', source, at + 2);
  if (source.startsWith('<![CDATA[', at)) return after(']]>', source, at);
  if (source[at + 1] === '!' || source[at + 1] === '?') return after('>', source, at);
  return source[at + 1] === '/' ? passEndTag(walk, at) : passStartTag(walk, at);
}

/** Vue compares an end tag with each open element in turn. */
function passEndTag(walk: Walk, start: number): number {
  const name = matchAt(END_TAG_NAME, walk.source, start + 2)[1]?.toLowerCase();
  const depth = walk.open.findLastIndex((element) => {
    spend(walk, element.name.length, start, 'too many end tags that close nothing');
    return element.name === name;
  });
  if (depth !== -1) walk.open.length = depth;
  return after('>', walk.source, start);
}

function passStartTag(walk: Walk, start: number): number {
  const { source, open } = walk;
  const [name] = matchAt(TAG_NAME, source, start + 1);
  const { attributes, selfClosing, end } = passAttributes(walk, start + 1 + name.length);
  if (selfClosing || VOID.has(name)) return end;
  if (open.length > MAX_DEPTH) throw tooDeep(start);

  const parent = open.at(-1);
  open.push({
    name: name.toLowerCase(),
    verbatim: parent?.verbatim || attributes.has('v-pre'),
    foreign: parent?.foreign || name === 'svg' || name === 'math',
  });
  const isRawText = parent
    ? RAW_TEXT.test(name) && !parent.foreign
    : name !== 'template' || OTHER_LANGUAGE.test(attributes.get('lang') ?? '');
  if (!isRawText) return end;
  const close = endOfRawText(source, end, name.toLowerCase());
  if (!parent && name === 'style') hide(walk, STYLE_BINDING, source.slice(end, close), end);
  return close;
}

/** Vue compares an attribute with each one before it. */
function passAttributes(walk: Walk, start: number) {
  const attributes = new Map<string, string>();
  for (let at = start, count = 0; ; count++) {
    const { 0: whole, 1: name, 2: value = '' } = matchAt(ATTRIBUTE, walk.source, at);
    if (!name) return { attributes, selfClosing: whole.includes('/'), end: at + whole.length + 1 };
    spend(walk, count, start, 'too many attributes on one tag');
    const nameStart = at + whole.indexOf(name);
    if (NAMELESS_DIRECTIVE.test(name)) throw new SourceError('legal directive name was expected', nameStart);
    hide(walk, RISKY_WORD, name, nameStart);
    attributes.set(name, value);
    at += whole.length;
  }
}

function endOfRawText(source: string, from: number, name: string): number {
  const endTag = /<\/([^ \t\n\f<>]*)[ \t\n\f>]/g;
  endTag.lastIndex = from;
  for (let match = endTag.exec(source); match; match = endTag.exec(source)) {
    if (match[1]?.toLowerCase() === name) return match.index;
  }
  return source.length;
}

function hide({ hidden }: Walk, words: RegExp, text: string, start: number): void {
  for (const { index } of text.matchAll(words)) hidden.push(start + index);
}

function spend(walk: Walk, steps: number, at: number, fault: string): void {
  walk.stepsLeft -= steps;
  if (walk.stepsLeft < 0) throw new SourceError(fault, at);
}

function after(text: string, source: string, from: number): number {
  const at = source.indexOf(text, from);
  return at === -1 ? source.length : at + text.length;
}

function find(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(source)?.index ?? source.length;
}

/** For patterns that match anywhere, if only the empty string. */
function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray {
  pattern.lastIndex = at;
  return pattern.exec(source) as RegExpExecArray;
}

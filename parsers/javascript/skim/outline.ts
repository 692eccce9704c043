import { countBefore } from '../../line-index';
import type { Span } from '../../syntax';
import { CLOSES_TYPE } from '../casts';
import { expectsOperand } from './look-back';
import { UNCERTAIN } from './uncertain';

const SINGLE_QUOTED = /[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'/y;
const DOUBLE_QUOTED = /[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"/y;
/** Anything else after a string suggests quotes paired wrongly, which could hide a call. */
const AFTER_STRING = /[ \t]*(?:[,;)\]}:+.?|&=!<>\n/[]|$|(?:as|in|satisfies|with) )/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[\s\S]|\$(?!\{))[^`\\$]*)*/y;
const REGULAR_EXPRESSION = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
const REST_OF_LINE = /.*/y;

const TAG_NAME = /[\w$.:-]*/y;
const TAG_PLAIN_PARTS = /[\s\w$:=-]*/y;
const ELEMENT_TEXT = /[^<>{}]*/y;

/** Deeper source goes to the tree, which enforces the real limit. */
const DEEPEST = 200;

const END = -1;
const [QUOTE, APOSTROPHE, BACKTICK, SLASH, STAR, LESS, BACKSLASH] = [34, 39, 96, 47, 42, 60, 92];
const [PAREN, PAREN_END, BRACKET, BRACKET_END, BRACE, BRACE_END] = [40, 41, 91, 93, 123, 125];

interface Group {
  readonly start: number;
  end: number;
  readonly outer: Group | undefined;
}

/** Tells a script's code from its text, and pairs its brackets, without parsing it. Throws `UNCERTAIN`. */
export class Outline {
  readonly comments: Span[] = [];
  /** Where each stretch that is not code starts and ends, in turn: comments, strings, element text. */
  readonly boundaries: number[] = [];
  #depth = 0;
  /** False once the whole source has been outlined, so that reading a part again adds nothing. */
  #recording = true;

  /** Each pair of brackets and each element, in the order of their starts, if they were asked for. */
  readonly #groups: Group[] | undefined;
  #open: Group | undefined;

  constructor(
    readonly source: string,
    keepsGroups = false,
  ) {
    this.#groups = keepsGroups ? [] : undefined;
    const start = source.startsWith('#!') ? this.#text(0, this.#match(REST_OF_LINE, 0)) : 0;
    this.#code(start, END);
    this.#recording = false;
  }

  /** The end of the string, template or bracketed group that starts at `at`. */
  endOf(at: number): number {
    return this.#group(at, this.source.charCodeAt(at));
  }

  isCode(at: number): boolean {
    return countBefore(this.boundaries, (boundary) => boundary <= at) % 2 === 0;
  }

  commentAround(at: number): Span | undefined {
    const started = countBefore(this.comments, ({ start }) => start <= at);
    const comment = started > 0 ? this.comments[started - 1] : undefined;
    return comment && at < comment.end ? comment : undefined;
  }

  /** The innermost brackets or element that the index is in, after their first character. */
  groupAround(at: number): Span | undefined {
    const groups = this.#groups ?? [];
    let group = groups[countBefore(groups, ({ start }) => start < at) - 1];
    while (group && group.end <= at) group = group.outer;
    return group;
  }

  #enter(start: number): void {
    if (++this.#depth > DEEPEST) throw UNCERTAIN;
    if (!this.#groups || !this.#recording || start < 0) return;
    this.#open = { start, end: start, outer: this.#open };
    this.#groups.push(this.#open);
  }

  #leave(end: number): number {
    this.#depth--;
    if (this.#open) {
      this.#open.end = end;
      this.#open = this.#open.outer;
    }
    return end;
  }

  #group(at: number, opener: number): number {
    if (opener === QUOTE || opener === APOSTROPHE) return this.#string(at, opener);
    if (opener === BACKTICK) return this.#template(at);
    return this.#code(at + 1, opener === PAREN ? PAREN_END : opener === BRACKET ? BRACKET_END : BRACE_END);
  }

  /** Reads code up to `closer`, and returns the index after it. */
  #code(from: number, closer: number): number {
    this.#enter(closer === END ? END : from - 1);
    const { source } = this;
    let last = closer === END ? -1 : from - 1;
    let lastOfValue = Number.NaN;
    let beforeParen = -1;
    let at = from;
    while (at < source.length) {
      const code = source.charCodeAt(at);
      // Most characters are blanks or small letters, which need no further look.
      if (code <= 0x20) {
        at++;
        continue;
      }
      if (code > BACKTICK && code < BRACE) {
        last = at++;
        continue;
      }
      switch (code) {
        case PAREN:
        case BRACKET:
        case BRACE:
          beforeParen = last;
          at = this.#group(at, code);
          break;
        case PAREN_END:
        case BRACKET_END:
        case BRACE_END:
          if (code !== closer) throw UNCERTAIN;
          return this.#leave(at + 1);
        case QUOTE:
        case APOSTROPHE:
        case BACKTICK:
          at = this.#group(at, code);
          lastOfValue = at - 1;
          break;
        case SLASH:
        case LESS: {
          const afterComment = this.#comment(at);
          if (afterComment > at) {
            at = afterComment;
            continue;
          }
          if (last !== lastOfValue && expectsOperand(source, last, beforeParen)) {
            at = code === SLASH ? this.#text(at, this.#match(REGULAR_EXPRESSION, at + 1)) : this.#element(at);
            lastOfValue = at - 1;
          } else at = this.#operator(at, last);
          break;
        }
        default:
          if (code === BACKSLASH || code > 0x7e) throw UNCERTAIN;
          at++;
      }
      last = at - 1;
    }
    if (closer !== END) throw UNCERTAIN;
    return this.#leave(at);
  }

  /** Division or a comparison. At the start of a line, it may begin a statement that lacks a semicolon. */
  #operator(at: number, last: number): number {
    const { source } = this;
    if (source.slice(last, at).includes('\n') || source.startsWith('<!--', at)) throw UNCERTAIN;
    return source.startsWith('<<', at) ? at + 2 : at + 1;
  }

  /** The end of the comment at `at`, or `at` itself if none is there. */
  #comment(at: number): number {
    const { source } = this;
    const kind = source.charCodeAt(at + 1);
    if (source.charCodeAt(at) !== SLASH || (kind !== SLASH && kind !== STAR)) return at;
    const end = kind === SLASH ? this.#match(REST_OF_LINE, at) : this.#after('*/', at + 2);
    if (this.#recording) this.comments.push({ start: at, end });
    return this.#text(at, end);
  }

  #string(at: number, quote: number): number {
    const end = this.#match(quote === QUOTE ? DOUBLE_QUOTED : SINGLE_QUOTED, at + 1);
    this.#match(AFTER_STRING, end);
    return this.#text(at, end);
  }

  #template(start: number): number {
    let at = start + 1;
    for (;;) {
      at = this.#text(at, this.#match(TEMPLATE_TEXT, at));
      if (this.source[at] === '`') {
        this.#match(AFTER_STRING, at + 1);
        return at + 1;
      }
      if (this.source[at] !== '$') throw UNCERTAIN;
      at = this.#code(at + 2, BRACE_END);
    }
  }

  /** A JSX element. A cast or a list of type parameters looks like one, but finds no closing tag. */
  #element(start: number): number {
    this.#enter(start);
    const nameEnd = this.#text(start, this.#match(TAG_NAME, start + 1));
    const closingTag = `</${this.source.slice(start + 1, nameEnd)}>`;
    if (CLOSES_TYPE.test(closingTag)) throw UNCERTAIN;
    const at = this.#attributes(nameEnd);
    const selfClosing = this.source.startsWith('/>', at);
    if (!selfClosing && this.source[at] !== '>') throw UNCERTAIN;
    return this.#leave(selfClosing ? at + 2 : this.#children(at + 1, closingTag));
  }

  #attributes(from: number): number {
    for (let at = from; ; ) {
      at = this.#text(at, this.#match(TAG_PLAIN_PARTS, at));
      const next = this.source.charAt(at);
      const end =
        next === '{'
          ? this.#code(at + 1, BRACE_END)
          : next === '"' || next === "'"
            ? this.#text(at, this.#after(next, at + 1))
            : this.#comment(at);
      if (end === at) return at;
      at = end;
    }
  }

  #children(from: number, closingTag: string): number {
    const { source } = this;
    for (let at = from; ; ) {
      at = this.#text(at, this.#match(ELEMENT_TEXT, at));
      if (source.startsWith(closingTag, at)) return this.#text(at, at + closingTag.length);
      if (source[at] === '{') at = this.#code(at + 1, BRACE_END);
      else if (source[at] === '<' && source[at + 1] !== '/') at = this.#element(at);
      else throw UNCERTAIN;
    }
  }

  #text(start: number, end: number): number {
    if (this.#recording) this.boundaries.push(start, end);
    return end;
  }

  #match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    if (!pattern.test(this.source)) throw UNCERTAIN;
    return pattern.lastIndex;
  }

  #after(text: string, from: number): number {
    const at = this.source.indexOf(text, from);
    if (at === -1) throw UNCERTAIN;
    return at + text.length;
  }
}

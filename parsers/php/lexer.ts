import { commentAt } from '../javascript/comment';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import type { Comment, Span } from '../syntax';
import { readQuoted } from './quoted';
import type { Group, Token, Word } from './tokens';

/**
 * The short tag `<?` works on some servers only. It counts where code plainly follows, which leaves
 * `<?xml` and the like as text.
 */
export const OPEN_TAG =
  /<\?(?:php(?=\s|$)|=|(?=[\s$}]|\/[/*]|(?:echo|print|else|include|require)\b|\w{1,80} ?\())/gi;

const BLANKS = /[ \t\r\n]*/y;
const LINE_COMMENT_END = /[\n\r]|\?>|$/g;
const NAME = /[A-Za-z_\\\x80-\uffff][\w\\\x80-\uffff]*/y;
const VARIABLE = /\$[\w\x80-\uffff]+/y;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const OPERATOR = /\?->|\?\?=?|\.\.\.|->|=>|::|<=>|[=!]==?|<>|(?:<<|>>|[-+*/.%&|^<>])=?|[\s\S]/y;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Reads PHP's tokens from `at` on, with brackets as groups. It notes the comments and HTML that it passes. */
export class Lexer {
  readonly comments: Comment[] = [];
  readonly html: Span[] = [];
  #depth = 0;

  constructor(
    readonly source: string,
    public at = 0,
  ) {}

  /** The tokens of a file, which starts as HTML. */
  file(): Token[] {
    this.skipHtml();
    return this.#tokensUntil(undefined);
  }

  /** Reads from an opening bracket to its match. */
  group(): Group {
    const start = this.at++;
    const text = this.source.charAt(start);
    if (++this.#depth > MAX_DEPTH) throw tooDeep(start);
    const tokens = this.#tokensUntil(CLOSERS[text]);
    if (this.at >= this.source.length) throw new SourceError(`this "${text}" is never closed`, start);
    this.#depth--;
    return { kind: 'group', text, tokens, start, end: ++this.at };
  }

  /** Reads the token at `at`, which is no blank and no comment. */
  token(): Token {
    const { source, at: start } = this;
    const char = source.charAt(start);
    if (char === '(' || char === '[' || char === '{') return this.group();
    if (char === ')' || char === ']' || char === '}') throw new SourceError(`unexpected "${char}"`, start);
    if (char === '?' && source[start + 1] === '>') {
      this.at += 2;
      this.skipHtml();
      return { kind: 'operator', text: ';', start, end: start + 2 };
    }
    return (
      readQuoted(this) ??
      this.#word('name', NAME) ??
      this.#word('variable', VARIABLE) ??
      this.#word('number', NUMBER) ??
      (this.#word('operator', OPERATOR) as Word)
    );
  }

  skipHtml(): void {
    OPEN_TAG.lastIndex = this.at;
    const tag = OPEN_TAG.exec(this.source);
    this.html.push({ start: this.at, end: tag?.index ?? this.source.length });
    this.at = tag ? OPEN_TAG.lastIndex : this.source.length;
  }

  /** Passes blanks and comments. */
  skipLayout(): void {
    do {
      BLANKS.lastIndex = this.at;
      BLANKS.test(this.source);
      this.at = BLANKS.lastIndex;
    } while (this.skipComment());
  }

  /** False if no comment starts at `at`. `#[` opens an attribute. */
  skipComment(): boolean {
    const { source, at: start } = this;
    const char = source[start];
    const next = source[start + 1];
    if (char === '/' && next === '*') {
      const close = source.indexOf('*/', start + 2);
      if (close === -1) throw new SourceError('this comment is never closed', start);
      this.at = close + 2;
      this.comments.push(commentAt(source, start, this.at));
    } else if (char === '/' ? next === '/' : char === '#' && next !== '[') {
      LINE_COMMENT_END.lastIndex = start;
      const end = (LINE_COMMENT_END.exec(source) as RegExpExecArray).index;
      this.comments.push({
        start,
        end,
        text: source.slice(start + (char === '#' ? 1 : 2), end),
        block: false,
      });
      this.at = end;
    } else return false;
    return true;
  }

  #tokensUntil(closer: string | undefined): Token[] {
    const tokens: Token[] = [];
    for (
      this.skipLayout();
      this.at < this.source.length && this.source[this.at] !== closer;
      this.skipLayout()
    )
      tokens.push(this.token());
    return tokens;
  }

  #word(kind: Word['kind'], pattern: RegExp): Word | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.source)) return undefined;
    this.at = pattern.lastIndex;
    return { kind, text: this.source.slice(start, this.at), start, end: this.at };
  }
}

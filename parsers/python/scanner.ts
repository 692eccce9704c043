import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import type { Comment } from '../syntax';
import { type Group, type Quoted, type Token, type Tokens, takesFields, type Word } from './tokens';

/** Outside strings and comments, valid code has characters beyond ASCII only in names. */
const NAME = /[\w\u0080-\uffff]+/y;
/** A number may touch the word after it, as in `1if x else 2`. `L` is Python 2's long integer. */
const NUMBER = /0x[\da-f_]+l?|0[bo][\d_]+l?|\d[\d_]*(?:\.[\d_]*)?(?:e[+-]?\d[\d_]*)?[jl]?/iy;
const OPERATOR = /\*\*|[=!<>:]=|./sy;
/** `ur` is Python 2's. */
const STRING_PREFIX = /^(?:[bftu]r?|r[bft]?)$/i;
const STRING_STOP = /['"\\\n{}]/g;
const NAMED_ESCAPE = /\\N\{[\w -]+\}/y;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The string that is being read. */
interface OpenString {
  readonly start: number;
  readonly quote: string;
  readonly raw: boolean;
  readonly fields: Tokens[];
}

export interface Scanned {
  /** The tokens of each logical line. */
  readonly lines: readonly Tokens[];
  readonly comments: Comment[];
}

/**
 * Cuts Python 2 or 3 into tokens, nested by their brackets. Only quotes and brackets are checked, as
 * no other fault can change what is a string, a comment or an argument.
 */
export function scan(source: string): Scanned {
  // Python takes a lone CR for a line break too.
  const scanner = new Scanner(source.replaceAll('\r', '\n'));
  return { lines: scanner.readLines(), comments: scanner.comments };
}

class Scanner {
  readonly comments: Comment[] = [];
  private at = 0;
  private depth = 0;

  constructor(private readonly source: string) {}

  readLines(): Tokens[] {
    const lines: Tokens[] = [];
    for (; this.at < this.source.length; this.at++) {
      const tokens = this.readUntil('\n');
      if (tokens.length > 0) lines.push(tokens);
    }
    return lines;
  }

  /** Stops before one of the characters, or at the end of the source. */
  private readUntil(stop: string, otherStop = stop): Tokens {
    const tokens: Token[] = [];
    for (let char = this.skipBlanks(); char !== undefined; char = this.skipBlanks()) {
      if (char === stop || char === otherStop) break;
      tokens.push(this.readToken(char));
    }
    return tokens;
  }

  /** Passes all that only separates tokens, and returns the character after it. */
  private skipBlanks(): string | undefined {
    while (this.at < this.source.length) {
      const char = this.source[this.at];
      if (char === ' ' || char === '\t' || char === '\f' || (char === '\n' && this.depth > 0)) this.at++;
      else if (char === '\\' && this.source[this.at + 1] === '\n') this.at += 2;
      else if (char === '#') this.readComment();
      else return char;
    }
    return undefined;
  }

  private readComment(): void {
    const start = this.at;
    const lineEnd = this.source.indexOf('\n', start);
    this.at = lineEnd === -1 ? this.source.length : lineEnd;
    this.comments.push({ text: this.source.slice(start + 1, this.at), block: false, start, end: this.at });
  }

  private readToken(char: string): Token {
    if (char === '(' || char === '[' || char === '{') return this.readGroup(char);
    if (char === ')' || char === ']' || char === '}') throw new SourceError(`unmatched '${char}'`, this.at);
    if (isQuote(char)) return this.readString('');
    if (char >= '0' && char <= '9') return this.readWord('number', NUMBER);
    if (!startsName(char)) return this.readWord('operator', OPERATOR);
    const name = this.readWord('name', NAME);
    const isPrefix = isQuote(this.source[this.at]) && STRING_PREFIX.test(name.text);
    return isPrefix ? this.readString(name.text.toLowerCase()) : name;
  }

  private readWord(kind: Word['kind'], pattern: RegExp): Word {
    const start = this.at;
    this.skip(pattern);
    return { kind, text: this.source.slice(start, this.at), start, end: this.at };
  }

  private readGroup(opener: string): Group {
    const start = this.open();
    const tokens = this.readUntil(CLOSERS[opener] ?? opener);
    this.close(start);
    return { kind: 'group', text: opener, start, end: this.at, tokens };
  }

  /** Passes an opening bracket and returns its index. */
  private open(): number {
    if (++this.depth > MAX_DEPTH) throw tooDeep(this.at);
    return this.at++;
  }

  private close(start: number): void {
    if (this.at >= this.source.length) {
      throw new SourceError(`'${this.source[start]}' is never closed`, start);
    }
    this.depth--;
    this.at++;
  }

  private readString(prefix: string): Quoted {
    const start = this.at - prefix.length;
    const mark = this.source.charAt(this.at);
    const quote = this.source.startsWith(mark.repeat(3), this.at) ? mark.repeat(3) : mark;
    const string: OpenString = { start, quote, raw: prefix.includes('r'), fields: [] };
    this.at += quote.length;
    const bodyStart = this.at;
    if (takesFields(prefix)) this.readFormattedBody(string);
    else this.readPlainBody(string);
    const body = this.source.slice(bodyStart, this.at);
    this.at += quote.length;
    return { kind: 'string', prefix, body, bodyStart, fields: string.fields, start, end: this.at };
  }

  private readPlainBody(string: OpenString): void {
    while (this.skipText(string) !== string.quote) this.at++;
  }

  private readFormattedBody(string: OpenString): void {
    for (let stop = this.skipText(string); stop !== string.quote; stop = this.skipText(string)) {
      if (this.source[this.at + 1] === stop) this.at += 2;
      else if (stop === '{') this.readField(string);
      else throw new SourceError("a single '}' in an f-string must be written '}}'", this.at);
    }
  }

  /** Since Python 3.12 a field holds any code: the string's own quote, comments and line breaks too. */
  private readField(string: OpenString): void {
    const start = this.open();
    string.fields.push(this.readUntil('}', ':'));
    if (this.source[this.at] === ':') this.readFormatSpec(string, start);
    this.close(start);
  }

  /** After a field's colon comes text again, in which braces are never doubled. */
  private readFormatSpec(string: OpenString, fieldStart: number): void {
    for (let stop = this.skipText(string, true); stop !== '}'; stop = this.skipText(string, true)) {
      if (stop === string.quote) throw new SourceError("'{' is never closed", fieldStart);
      this.readField(string);
    }
  }

  /** Moves to the next brace or to the closing quote, and returns it. */
  private skipText(string: OpenString, multiline = string.quote.length === 3): string {
    while (this.skip(STRING_STOP)) {
      const char = this.source.charAt(--this.at);
      if (char === '{' || char === '}') return char;
      if (this.source.startsWith(string.quote, this.at)) return string.quote;
      if (char === '\n' && !multiline) break;
      if (char === '\\') this.skipEscape(string);
      else this.at++;
    }
    throw new SourceError('unterminated string', string.start);
  }

  /** Even in a raw string a backslash escapes a quote, but in none does it escape a brace. */
  private skipEscape(string: OpenString): void {
    if (!string.raw && this.skip(NAMED_ESCAPE)) return;
    const next = this.source[this.at + 1];
    this.at += next === '{' || next === '}' ? 1 : 2;
  }

  /** Moves past the pattern's match, if there is one. */
  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matched = pattern.test(this.source);
    if (matched) this.at = pattern.lastIndex;
    return matched;
  }
}

function isQuote(char: string | undefined): boolean {
  return char === '"' || char === "'";
}

function startsName(char: string): boolean {
  return (char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z') || char === '_' || char >= '\u0080';
}

import { SourceError } from '../source-error';
import type { Span } from '../syntax';

/** A piece of a template expression. A mark is an operator or punctuation. */
export interface Token extends Span {
  readonly kind: 'name' | 'string' | 'number' | 'mark';
  /** For a string, its value; for the rest, the source. */
  readonly text: string;
  /** For a string in a language that keeps the file's line ends: what stands in the source. */
  readonly written?: string;
}

/** Turns what stands between a string's quotes into its value. `start` is the opening quote. */
export type Unescape = (body: string, start: number) => string;

const BLANKS = /\s*/y;
const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
/** With its letters, as in `1e3`, `0xFF` and `1_000`. */
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const MARK = /[=!]==?|[<>]=|&&|\|\||\?\?|\.\.|./sy;
const PLAIN_TOKENS = [
  { kind: 'name', pattern: NAME },
  { kind: 'number', pattern: NUMBER },
  { kind: 'mark', pattern: MARK },
] as const;

export function isMark(token: Token | undefined, text: string): boolean {
  return token?.kind === 'mark' && token.text === text;
}

export function isName(token: Token | undefined, text: string): boolean {
  return token?.kind === 'name' && token.text === text;
}

/** The first token at or after `from`, for the languages whose tokens look like JavaScript's. */
export function tokenAt(source: string, from: number, decode: Unescape): Token | undefined {
  const start = endOfMatch(BLANKS, source, from) ?? from;
  if (source[start] === '"' || source[start] === "'") return stringAt(source, start, decode);
  for (const { kind, pattern } of PLAIN_TOKENS) {
    const end = endOfMatch(pattern, source, start);
    if (end !== undefined) return { kind, text: source.slice(start, end), start, end };
  }
  return undefined;
}

export function tokenize(source: string, decode: Unescape, from = 0): Token[] {
  const tokens: Token[] = [];
  for (let token = tokenAt(source, from, decode); token; token = tokenAt(source, token.end, decode)) {
    tokens.push(token);
  }
  return tokens;
}

/** A mark that the source implies at that place, without spelling it. */
export function impliedMark(text: string, at: number): Token {
  return { kind: 'mark', text, start: at, end: at };
}

export function unclosedString(start: number): SourceError {
  return new SourceError('this string is never closed', start);
}

export function endOfMatch(pattern: RegExp, source: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

function stringAt(source: string, start: number, decode: Unescape): Token {
  for (let at = start + 1; at < source.length; at += source[at] === '\\' ? 2 : 1) {
    if (source[at] === source[start]) {
      return { kind: 'string', text: decode(source.slice(start + 1, at), start), start, end: at + 1 };
    }
  }
  throw unclosedString(start);
}

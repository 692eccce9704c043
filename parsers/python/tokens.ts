import type { Span } from '../syntax';

/** A name or reserved word, a number, or a piece of punctuation other than a bracket. */
export interface Word extends Span {
  readonly kind: 'name' | 'number' | 'operator';
  readonly text: string;
}

/** One quoted string, from its prefix to its closing quote. */
export interface Quoted extends Span {
  readonly kind: 'string';
  /** In lower case. */
  readonly prefix: string;
  /** What stands between the quotes, as written. */
  readonly body: string;
  readonly bodyStart: number;
  /** The code in each replacement field of an f-string or t-string. */
  readonly fields: readonly Tokens[];
}

/** A pair of brackets with all that it holds. */
export interface Group extends Span {
  readonly kind: 'group';
  /** The opening bracket. */
  readonly text: string;
  readonly tokens: Tokens;
}

export type Token = Word | Quoted | Group;

/** Tokens of one level of nesting, so that an operator among them is never inside brackets. */
export type Tokens = readonly Token[];

/** Whether the token is that word or operator, or a group that opens with that bracket. */
export function is(token: Token | undefined, text: string): boolean {
  return token !== undefined && token.kind !== 'string' && token.text === text;
}

export function isParenthesized(token: Token | undefined): token is Group & { readonly text: '(' } {
  return is(token, '(');
}

/** Whether a string with that prefix is an f-string or a t-string. */
export function takesFields(prefix: string): boolean {
  return prefix.includes('f') || prefix.includes('t');
}

/** The runs of tokens between the separators. There is always at least one. */
export function split(tokens: Tokens, separator: string): Tokens[] {
  const runs: Tokens[] = [];
  let from = 0;
  tokens.forEach((token, index) => {
    if (!is(token, separator)) return;
    runs.push(tokens.slice(from, index));
    from = index + 1;
  });
  runs.push(from === 0 ? tokens : tokens.slice(from));
  return runs;
}

/** The strings that stand side by side from that index on, which Python joins into one. */
export function adjacentStrings(tokens: Tokens, index: number): Quoted[] {
  const strings: Quoted[] = [];
  for (let token = tokens[index]; token?.kind === 'string'; token = tokens[index + strings.length]) {
    strings.push(token);
  }
  return strings;
}

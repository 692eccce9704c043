import type { Span } from '../syntax';

/** A name keeps its namespace, and a variable its `$`. */
export interface Word extends Span {
  readonly kind: 'name' | 'variable' | 'number' | 'operator';
  readonly text: string;
}

export interface Quoted extends Span {
  readonly kind: 'string';
  readonly style: "'" | '"' | '`' | 'heredoc' | 'nowdoc';
  /** What stands between the delimiters, as written. */
  readonly body: string;
  /** How far the closing marker of a heredoc or nowdoc is indented. */
  readonly indent: number;
  readonly interpolates: boolean;
  /** The code in each `{$…}` and `${…}`. */
  readonly fields: readonly Group[];
}

export interface Group extends Span {
  readonly kind: 'group';
  /** The opening bracket. */
  readonly text: string;
  readonly tokens: Tokens;
}

export type Token = Word | Quoted | Group;
export type Tokens = readonly Token[];

export function isOperator(token: Token | undefined, text: string): boolean {
  return token?.kind === 'operator' && token.text === text;
}

export function isGroup(token: Token | undefined, opener: string): token is Group & { kind: 'group' } {
  return token?.kind === 'group' && token.text === opener;
}

/** A name in lower case, as PHP compares keywords, functions and classes. Empty for any other token. */
export function wordOf(token: Token | undefined): string {
  return token?.kind === 'name' ? token.text.toLowerCase() : '';
}

export function unqualified(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function splitAt(tokens: Tokens, operator: string): Tokens[] {
  let run: Token[] = [];
  const runs = [run];
  for (const token of tokens) {
    if (isOperator(token, operator)) {
      run = [];
      runs.push(run);
    } else run.push(token);
  }
  return runs;
}

/** The tokens from `start` to the next semicolon. */
export function restOfStatement(tokens: Tokens, start: number): Tokens {
  let end = start;
  while (end < tokens.length && !isOperator(tokens[end], ';')) end++;
  return tokens.slice(start, end);
}

// biome-ignore-all lint/style/noRestrictedImports: this src/ is the nunjucks package's, not ours.

// The nunjucks package has no types for its lexer and parser. Loading only these two leaves out its
// compiler, filters and file watcher.

declare module 'nunjucks/src/lexer.js' {
  export interface LexerToken {
    readonly type: string;
    readonly value: unknown;
  }

  export interface Lexer {
    index: number;
    in_code: boolean;
    nextToken(): LexerToken | null;
  }

  export function lex(source: string): Lexer;
}

declare module 'nunjucks/src/parser.js' {
  import type { Lexer, LexerToken } from 'nunjucks/src/lexer.js';

  export class Parser {
    constructor(lexer: Lexer);
    parseExpression(): unknown;
    peekToken(): LexerToken | null;
  }
}

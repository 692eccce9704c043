// The package's own types hide the lexer's steps, which we override. Under this path, ours apply instead.
declare module 'pug-lexer/index.js' {
  export interface LexerToken {
    readonly type: string;
    readonly loc: { readonly start: { readonly line: number; readonly column: number } };
    /** Text, a name or code. `true` for an attribute with no value. */
    readonly val?: string | number | boolean;
    /** An attribute's name. */
    readonly name?: string;
    /** A loop's list, and the name of its index. */
    readonly code?: string;
    readonly key?: string | null;
    /** A mixin's parameters, or a call's arguments. */
    readonly args?: string | null;
    /** Whether code or a comment is printed. */
    readonly buffer?: boolean;
    readonly mustEscape?: boolean;
  }

  export class Lexer {
    constructor(source: string, options?: object);
    input: string;
    tokens: LexerToken[];
    lineno: number;
    colno: number;
    getTokens(): LexerToken[];
    addText(type: string, value: string, prefix?: string, escaped?: number): void;
    attributesBlock(): boolean | undefined;
    bracketExpression(skip?: number): { readonly src: string };
    className(): boolean | undefined;
    eachOf(): boolean | undefined;
    isExpression(code: string): boolean;
    scan(pattern: RegExp, type: string): LexerToken | undefined;
    incrementLine(lines: number): void;
    incrementColumn(columns: number): void;
  }
}

// The parser of the handlebars package. Its main module would also load the compiler and register
// `.hbs` with `require`.

declare module 'handlebars/dist/cjs/handlebars/compiler/base.js' {
  export interface Position {
    /** From 1. */
    readonly line: number;
    /** From 0. */
    readonly column: number;
  }

  interface Located<Type extends string> {
    readonly type: Type;
    readonly loc: { readonly start: Position; readonly end: Position };
  }

  export interface Program {
    readonly body: readonly Node[];
  }

  export interface Path extends Located<'PathExpression'> {
    /** The names after any `@`, `this` and `../`. */
    readonly parts: readonly string[];
    readonly data: boolean;
  }

  export interface Text extends Located<'StringLiteral' | 'ContentStatement' | 'CommentStatement'> {
    readonly value: string;
  }

  export interface Invocation
    extends Located<
      | 'MustacheStatement'
      | 'SubExpression'
      | 'BlockStatement'
      | 'PartialStatement'
      | 'PartialBlockStatement'
      | 'Decorator'
      | 'DecoratorBlock'
    > {
    /** A partial has `name` instead. */
    readonly path?: Node;
    readonly name?: Node;
    readonly params: readonly Node[];
    readonly hash?: { readonly pairs: readonly { readonly value: Node }[] };
    readonly program?: Program;
    readonly inverse?: Program;
  }

  export type Node =
    | Path
    | Text
    | Invocation
    | Located<'NumberLiteral' | 'BooleanLiteral' | 'NullLiteral' | 'UndefinedLiteral'>;

  export const parser: {
    readonly terminals_: Readonly<Record<number | string, string>>;
    readonly lexer: {
      readonly match: string;
      readonly yylloc: { readonly first_line: number; readonly first_column: number };
      setInput(source: string): void;
      lex(): number | string;
    };
  };

  export function parseWithoutProcessing(source: string): Program;
  /** Applies `~` and the rule for standalone tags to the text in the tree, in place. */
  export function parse(tree: Program): Program;
}

/**
 * The contract between a language and the keyword engine. Every position is an index into the text
 * that the parser was given, which has no byte-order mark and whose lines end in LF.
 */

export interface Span {
  readonly start: number;
  /** One past the last character. */
  readonly end: number;
}

export interface Literal {
  readonly kind: 'literal';
  /** The string as the running program has it, escapes resolved. */
  readonly text: string;
  /** The opening quote of its first piece. */
  readonly start: number;
  /** It has a line break as the file wrote it, in a language that does not turn CRLF into LF. */
  readonly spansLines?: true;
}

export type Value =
  | Literal
  /** Built at run time from literal text and something else: `'Seat ' + n`. */
  | { readonly kind: 'interpolated' }
  /** Anything else that is known only at run time, spread arguments and numbers included. */
  | { readonly kind: 'dynamic' }
  /** The language's `null`, `undefined`, `nil` or `None`. */
  | { readonly kind: 'none' };

export interface Argument extends Span {
  /** What the argument can be: one value, or one for each branch of a conditional or an `or`. */
  readonly values: readonly Value[];
  /** For an argument passed by name, the role that the name gives it, whatever its position. */
  readonly role?: 'msgid' | 'plural' | 'context' | 'domain' | 'other' | undefined;
}

/** A call, from the start of its receiver (if it has one) to the end of its arguments. */
export interface Call extends Span {
  /** One of the names asked for. For a renamed import, the name it was imported from. */
  readonly name: string;
  readonly nameStart: number;
  /** For a method reached through plain names only, those names: `app.i18n` in `app.i18n.t()`. */
  readonly receiver?: string | undefined;
  /** Positional arguments. A receiver that is a string, or a filter's input, comes first. */
  readonly args: readonly Argument[];
}

/** A comment. The span includes its delimiters; the text does not, nor a block's leading stars. */
export interface Comment extends Span {
  readonly text: string;
  /** True for a slash-star comment, the only kind that needs no tag when it touches a call. */
  readonly block: boolean;
}

/** Markup that is a message in itself, such as `<translate>`. The span is its opening tag. */
export interface MessageElement extends Span {
  readonly msgid: Value;
  readonly plural?: Value | undefined;
  readonly context?: Value | undefined;
  readonly domain?: Value | undefined;
  readonly note?: string | undefined;
  /** The msgid is an id that the programmer chose, and not the text. */
  readonly explicitId?: ExplicitId | undefined;
  readonly descriptor?: Descriptor | undefined;
  /** Its placeholders are not the language's format strings, so no flag is guessed. */
  readonly unformatted?: boolean | undefined;
  /** For a preset that decides later what becomes of the message. */
  readonly origin?: string | undefined;
}

export interface ExplicitId {
  /** The text that the id stands for, if this use gives it. */
  readonly text?: string | undefined;
}

/** What Lingui makes a message's notes of. */
export interface Descriptor {
  /** As it is written. */
  readonly comment?: string | undefined;
  /** By its number, the source of each placeholder that has no name. */
  readonly placeholders?: Readonly<Record<string, string>> | undefined;
}

/** Something that may hide a message, though the rest of the file was read. */
export interface SyntaxWarning {
  /** A short name in kebab case, such as `unread-block`. */
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  readonly start: number;
}

/**
 * Code in another language, with that language's own keywords and flags: a template's `<script>`s.
 * The engine loads that parser only if the file mentions one of its keywords.
 */
export interface EmbeddedCode {
  readonly language: string;
  /** The plug-in that chose the language, and is to blame if there is none such. */
  readonly namedBy?: string;
  /** The positions in the result are the host's. */
  read(parse: Parse, query: Query): Syntax;
}

/** What a parser found, each list in any order. */
export interface Syntax {
  readonly calls: Call[];
  readonly comments: Comment[];
  readonly elements: MessageElement[];
  /** Every string literal in the code. Filled only when the query has `allStrings`. */
  readonly strings: Literal[];
  readonly warnings: SyntaxWarning[];
  readonly embedded?: readonly EmbeddedCode[] | undefined;
}

/** A class of a Rails application, and the tables that it may be for: the likeliest first. */
export interface Model {
  readonly name: string;
  readonly tables: readonly string[];
}

export interface LinguiVersion {
  readonly major: number;
  readonly minor: number;
}

/** The parts of Lingui's configuration that change its messages. */
export interface LinguiSettings {
  readonly version?: LinguiVersion | undefined;
  /** More modules that export the macros. */
  readonly macroPackages?: readonly string[] | undefined;
  /** The export that takes the place of the runtime's `Trans`. */
  readonly trans?: { readonly module: string; readonly name: string } | undefined;
  /** The attribute that names an element. */
  readonly placeholderAttribute?: string | undefined;
  /** By their tags, the names of the elements that lack it. */
  readonly placeholderDefaults?: Readonly<Record<string, string>> | undefined;
  /** A directive's `idPrefix` goes only before the ids that start with this. */
  readonly idPrefixLeader?: string | undefined;
}

/** How the project has set up its runtimes, where that changes what they look up. */
export interface Dialect {
  readonly presets?: readonly string[] | undefined;
  /** Which package renders Vue's `<translate>`. They look some messages up by different keys. */
  readonly vueRuntime?: 'vue-gettext' | 'vue3-gettext' | undefined;
  readonly lingui?: LinguiSettings | undefined;
  /** What stands for `<`, `%` and `>` in EJS tags. */
  readonly ejsDelimiters?:
    | { readonly open: string; readonly mark: string; readonly close: string }
    | undefined;
  /** The file of the plug-in that reads the source. */
  readonly plugin?: string | undefined;
  /** The file is read as Pug, though its name says Jade. */
  readonly mayBeJade?: boolean | undefined;
  readonly jinjaTrimmed?: boolean | undefined;
  readonly jinjaNewstyle?: boolean | undefined;
  readonly jinjaTrimBlocks?: boolean | undefined;
  readonly jinjaLstripBlocks?: boolean | undefined;
  /** What to make of a Rails schema. In a name to ignore, `*` stands for any text. */
  readonly models?:
    | {
        readonly ignoreTable?: readonly string[] | undefined;
        readonly ignoreColumn?: readonly string[] | undefined;
        readonly classKeys?: boolean | undefined;
        readonly classes?: readonly Model[] | undefined;
      }
    | undefined;
}

export interface Query extends Dialect {
  /** The functions, methods, helpers and filters to report calls of. No name has a dot. */
  readonly names: ReadonlySet<string>;
  /** Those that the user wrote a spec for. Such a name stays itself, even if an import made it of another. */
  readonly chosen?: ReadonlySet<string> | undefined;
  /** A name is the same in any letter case. A call is still reported by the spelling in `names`. */
  readonly ignoresCase?: boolean | undefined;
  readonly allStrings?: boolean | undefined;
  /** Nobody will read the embedded code, so it is text like any other. */
  readonly skipsEmbedded?: boolean | undefined;
  /** The text is one more guess at a long script, so a fault in it is not put to a slower parser. */
  readonly isRetry?: boolean | undefined;
}

/** Reads one language. Throws `SourceError` for a fault that could hide or garble a message. */
export type Parse = (source: string, query: Query) => Syntax;

export const DYNAMIC: Value = { kind: 'dynamic' };
export const INTERPOLATED: Value = { kind: 'interpolated' };
export const NONE: Value = { kind: 'none' };

export function literal(text: string, start: number): Literal {
  return { kind: 'literal', text, start };
}

/** A literal of a language that keeps the file's line ends. `written` is its text before escapes are resolved. */
export function literalWithLineEnds(text: string, start: number, written = text): Literal {
  return written.includes('\n') ? { kind: 'literal', text, start, spansLines: true } : literal(text, start);
}

export function emptySyntax(): Syntax {
  return { calls: [], comments: [], elements: [], strings: [], warnings: [] };
}

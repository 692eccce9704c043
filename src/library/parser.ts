import { keyOf } from '../catalog/entry';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { extractSource } from '../engine/extract-source';
import type { FileSettings } from '../engine/file-settings';
import { languageNamed } from '../engine/languages/layers';
import type { LanguageName } from '../engine/languages/table';
import { fileSettings } from '../options/file-settings';
import type { FileOptions } from '../options/options';
import { validateOptions } from '../options/validate';
import { pluralConflict } from '../sources/collect';
import { normalised } from '../system/decode';
import { type KeywordSpec, keywordsIn } from './keyword-spec';

const SHARED_OPTIONS = [
  'whitespace',
  'inlineScripts',
  'vueRuntime',
  'jinjaTrimmed',
  'jinjaNewstyle',
  'jinjaTrimBlocks',
  'jinjaLstripBlocks',
  'ejsDelimiter',
  'ejsOpenDelimiter',
  'ejsCloseDelimiter',
] as const;

export interface ParserOptions extends Pick<FileOptions, (typeof SHARED_OPTIONS)[number]> {
  /** By default, JavaScript and TypeScript are both read. */
  readonly language?: LanguageName;
  /** Gives each message its `notes`: the comments before it that start with one of these tags or, with `true`, any. */
  readonly addComments?: boolean | string | readonly string[];
  /** Hears of each call that could not be extracted. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export interface ParsedMessage {
  msgid: string;
  /** The line of each use. */
  line: number[];
  /** The same as `msgid_plural`. */
  plural?: string;
  msgid_plural?: string;
  msgctxt?: string;
  domain?: string;
  /** Only with the option `addComments`. A line each. */
  notes?: string[];
}

/** Keyed by msgid, or by context, U+0004 and msgid. */
export type ParseResult = Record<string, ParsedMessage>;

/** Finds the messages in source text. */
export class Parser {
  readonly #settings: FileSettings;
  readonly #hasNotes: boolean;
  readonly #onDiagnostic: ParserOptions['onDiagnostic'];

  /** `keywordSpec` replaces the default keywords. Its positions count from 0. */
  constructor(keywordSpec?: KeywordSpec | null, options: ParserOptions = {}) {
    const { language = 'typescript', onDiagnostic, ...others } = options;
    const settings = fileSettings(
      [languageNamed(language)],
      validateOptions(others, '', [...SHARED_OPTIONS, 'addComments']),
    );
    const own = keywordSpec == null ? {} : { keywords: keywordsIn(keywordSpec), choice: undefined };
    this.#settings = { ...settings, ...own, guessFormats: false };
    this.#hasNotes = !!options.addComments;
    this.#onDiagnostic = onDiagnostic;
  }

  /** Throws a `SyntaxError` with `line` and `column` if a fault in the source could hide a message. */
  parse(source: string): ParseResult {
    const text = Buffer.isBuffer(source) ? source.toString() : source;
    if (typeof text !== 'string') throw new TypeError(`the source must be a string, not ${typeof source}`);
    const { messages, diagnostics } = extractSource({ text: normalised(text), lossy: false }, this.#settings);
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === 'error') throw syntaxError(diagnostic);
      this.#onDiagnostic?.(diagnostic);
    }

    const found = new Map<string, ParsedMessage>();
    for (const message of messages) {
      const { msgid, plural, context, domain, line, column, excerpt } = message;
      const parsed = found.get(keyOf(message)) ?? { msgid, line: [] };
      found.set(keyOf(message), parsed);
      parsed.line.push(line);
      if (plural !== undefined) parsed.plural = parsed.msgid_plural ??= plural;
      if (plural !== undefined && plural !== parsed.plural) {
        this.#onDiagnostic?.({
          ...pluralConflict(parsed, `first used on line ${parsed.line[0]}`),
          line,
          column,
          excerpt,
        });
      }
      if (context !== undefined) parsed.msgctxt = context;
      if (domain !== undefined) parsed.domain ??= domain;
      if (this.#hasNotes) parsed.notes = [...new Set([...(parsed.notes ?? []), ...(message.notes ?? [])])];
    }
    // Unlike assignment, this makes `__proto__` a key like any other.
    return Object.fromEntries(found);
  }
}

function syntaxError({ message, code, line, column }: Diagnostic): SyntaxError {
  const text = line === undefined ? message : `line ${line}, column ${column}: ${message}`;
  return Object.assign(new SyntaxError(text), { code, line, column });
}

import { lastName } from '../../engine/keywords/match';
import { type ParseResult, Parser } from '../parser';
import { callable, type DropInConstructor, type DropInOptions } from './constructor';
import { asStandardEjs } from './ejs-dialect';
import { type LooseSpec, librarySpec } from './spec';

class TemplateParser {
  keywordSpec: LooseSpec;
  readonly #options: DropInOptions;

  constructor(keywordSpec?: LooseSpec | null, options: DropInOptions = {}) {
    this.keywordSpec = keywordSpec || { _: [0], gettext: [0], ngettext: [0, 1] };
    // The package throws this string, not an Error.
    if (typeof this.keywordSpec !== 'object') throw 'Invalid keyword spec';
    this.#options = options;
  }

  parse(template: string): ParseResult {
    const { ejsDelimiter, ejsOpenDelimiter, ejsCloseDelimiter } = this.#options;
    const respells = typeof template === 'string' && !(ejsDelimiter || ejsOpenDelimiter || ejsCloseDelimiter);
    const names = new Set(Object.keys(this.keywordSpec).map(lastName));
    const source = respells ? asStandardEjs(template, names) : template;
    const parser = new Parser(librarySpec(this.keywordSpec), {
      inlineScripts: false,
      ...this.#options,
      language: 'ejs',
    });
    return withEscapedKeys(parser.parse(source), source);
  }
}

/** The interface of gettext-ejs. */
export const EjsParser: DropInConstructor<LooseSpec> = callable(TemplateParser);

/**
 * The package keys `_("a \"b\"")` with its backslashes. That key still leads to the message, but is
 * not enumerable, so a catalog built from the result has only the string that is looked up.
 */
function withEscapedKeys(result: ParseResult, source: string): ParseResult {
  for (const [key, value] of Object.entries(result)) {
    const doubleQuoted = JSON.stringify(key).slice(1, -1);
    const singleQuoted = doubleQuoted.replaceAll('\\"', '"').replaceAll("'", "\\'");
    for (const written of [doubleQuoted, singleQuoted]) {
      if (Object.hasOwn(result, written) || !source.includes(written)) continue;
      Object.defineProperty(result, written, { value, writable: true, configurable: true });
    }
  }
  return result;
}

import { mentions } from '../../parsers/mentions';
import { lastName } from '../keywords/match';
import { type ParseResult, Parser } from '../library/parser';
import { callable, type DropInConstructor, type DropInOptions } from './constructor';
import { type LooseSpec, librarySpec } from './spec';

/** A tag of EJS's own, to be stepped over, or an output tag in one of the package's two other spellings. */
const TAG = /<%(?:(?!<%).)*?%>|\{\*([=-](?:(?!\{\*).)*?)\*\}|\{\{([=-](?:(?!\{\{).)*?)\}\}/gs;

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
    const source = respells ? withStandardTags(template, this.keywordSpec) : template;
    const parser = new Parser(librarySpec(this.keywordSpec), { ...this.#options, language: 'ejs' });
    return withEscapedKeys(parser.parse(source), source);
  }
}

/** The interface of gettext-ejs. */
export const EjsParser: DropInConstructor<LooseSpec> = callable(TemplateParser);

/**
 * The package also reads `{*= … *}` and `{{= … }}`, in any mix. They are respelt only where they hold
 * a keyword, since such braces may as well belong to a style sheet or to a template for the browser.
 */
function withStandardTags(template: string, spec: LooseSpec): string {
  const query = { names: new Set(Object.keys(spec).map(lastName)) };
  return template.replace(TAG, (tag, starred: string | undefined, braced: string | undefined) => {
    const inside = starred ?? braced;
    return inside && !inside.includes('<%') && mentions(inside, query) ? `<%${inside}%>` : tag;
  });
}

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

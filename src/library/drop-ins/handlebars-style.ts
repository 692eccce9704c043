import type { LanguageName } from '../../engine/languages/table';
import { type ParsedMessage, type ParseResult, Parser } from '../parser';
import { callable, type DropInConstructor, type DropInOptions } from './constructor';
import { checkCalls, type Refusals } from './refusals';
import { byRole, type LooseSpec, librarySpec, type Positions } from './spec';

export interface HandlebarsStyleConstructor extends DropInConstructor<Record<string, Positions>> {
  /** The default keywords. */
  keywordSpec: Record<string, Positions>;
  contextDelimiter: string;
  /** A message's key in the result of `parse`. */
  messageToKey(msgid: string, msgctxt?: string | null): string;
}

/** The interface of gettext-handlebars, which gettext-nunjucks and gettext-swig share. */
export function handlebarsStyleParser(
  language: LanguageName,
  defaults: Record<string, Positions>,
  refusals: Refusals,
): HandlebarsStyleConstructor {
  class TemplateParser {
    static keywordSpec = defaults;
    static contextDelimiter = '\u0004';

    static messageToKey(msgid: string, msgctxt?: string | null): string {
      return msgctxt ? msgctxt + TemplateParser.contextDelimiter + msgid : msgid;
    }

    keywordSpec: Record<string, Positions>;
    readonly #options: DropInOptions | undefined;

    constructor(keywordSpec?: LooseSpec | null, options?: DropInOptions) {
      this.keywordSpec = byRole(keywordSpec || TemplateParser.keywordSpec);
      this.#options = options;
    }

    parse(template: string): ParseResult {
      const spec = librarySpec(this.keywordSpec);
      const result = new Parser(spec, { inlineScripts: false, ...this.#options, language }).parse(template);
      checkCalls(String(template), language, spec, refusals);
      return rekeyed(result, ({ msgid, msgctxt }) => TemplateParser.messageToKey(msgid, msgctxt));
    }
  }
  return callable(TemplateParser);
}

/** Messages that come to share a key, as one with an empty context and one with none do, are merged. */
function rekeyed(result: ParseResult, keyOf: (message: ParsedMessage) => string): ParseResult {
  const messages = new Map<string, ParsedMessage>();
  for (const message of Object.values(result)) {
    const key = keyOf(message);
    const first = messages.get(key);
    const line = [...(first?.line ?? []), ...message.line].sort((a, b) => a - b);
    messages.set(key, { ...message, ...first, line });
  }
  return Object.fromEntries(messages);
}

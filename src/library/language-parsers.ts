import { LANGUAGE_NAMES, type LanguageName } from '../engine/languages/table';
import { dropIns } from './drop-ins';
import type { KeywordSpec } from './keyword-spec';
import { Parser, type ParserOptions } from './parser';

/** A `Parser` that reads one language. */
export type LanguageParser = new (
  keywordSpec?: KeywordSpec | null,
  options?: Omit<ParserOptions, 'language'>,
) => Parser;

function parserOf(language: LanguageName): LanguageParser {
  return class extends Parser {
    constructor(...[keywordSpec, options]: ConstructorParameters<LanguageParser>) {
      super(keywordSpec, { ...options, language });
    }
  };
}

const plain = Object.fromEntries(LANGUAGE_NAMES.map((name) => [name, parserOf(name)]));

/** What `potsmith/<language>` exports. The build writes a module for each key. */
export const languageParsers = { ...(plain as Record<LanguageName, LanguageParser>), ...dropIns };

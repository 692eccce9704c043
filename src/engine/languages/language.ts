import type { Parse } from '../../../parsers/syntax';
import type { Format } from '../../catalog/placeholders/grammars';

export type Family = 'javascript' | 'ruby' | 'python' | 'php';

/** A row of the table of languages. */
export interface Language {
  readonly extensions: readonly string[];
  /** The programs that a script with no extension may name in its first line, without a version. */
  readonly interpreters?: readonly string[];
  /** The specs of its default keywords, with blanks between them. */
  readonly keywords: string;
  /** More default keywords, whose names are too common to look for unless a file matches `when`. */
  readonly conditionalKeywords?: { readonly when: RegExp; readonly keywords: string };
  /** Whose functions it calls, which decides what a preset gives it. */
  readonly family?: Family;
  readonly formats: readonly Format[];
  /** Called when a file first needs the parser. */
  readonly load: () => Parse;
  /** For a template that may produce another language, as in `x.js.erb`: a parser of both layers. */
  readonly loadOver?: (loadInner: () => Parse) => Parse;
  /** Only a preset or an option gives it to a file; users do not name it. */
  readonly unlisted?: true;
  /** Its functions' names are the same in any letter case. */
  readonly ignoresCase?: true;
  /** It prints HTML, whose scripts are its embedded code. */
  readonly hasScripts?: true;
  /** Finds markup that can be a message without any keyword. */
  readonly markup?: RegExp;
  /** Tells by its start that a file only shares an extension with the language. */
  readonly isOtherFormat?: (head: string) => boolean;
  /** Its files are often shipped as one long line. */
  readonly isOftenMinified?: true;
  /** Finds the encoding that a file declares at its top. */
  readonly declaresEncoding?: RegExp;
}

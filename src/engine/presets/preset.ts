import type { Extracted } from '../extraction';
import type { Family } from '../languages/language';
import type { LanguageName } from '../languages/table';

/** One runtime's conventions. Parsers see which presets are on in `Query.presets`. */
export interface Preset {
  /** The specs that replace a family's defaults of the same name, with blanks between them. */
  readonly keywords: (family: Family) => string;
  /** The family whose default keywords its runtime has none of. */
  readonly dropsDefaultsOf?: Family;
  /** Finds what can be a message without any keyword, in a language of that family. */
  readonly markup?: Partial<Record<Family, RegExp>>;
  /** Its runtime looks a message with the empty context up as one with none. */
  readonly ignoresEmptyContext?: true;
  /** The domain of the messages that name none, in a language of that family. */
  readonly domains?: Partial<Record<Family, string>>;
  /** What holds unless the user says otherwise. */
  readonly options?: { readonly defaultDomain?: string; readonly layout?: string };
  /** The language of a file that has none otherwise, by its absolute path. */
  readonly languageOf?: (path: string) => LanguageName | undefined;
  /**
   * Decides what one file alone cannot, such as the domain that another file names. It gets the files
   * that have messages, sorted by path, and returns them in that order. It may not read the disk.
   */
  readonly settle?: (files: readonly Extracted[]) => readonly Extracted[];
}

import type { Descriptor, ExplicitId } from '../../parsers/syntax';
import type { Diagnostic, Place } from '../diagnostics/diagnostic';

/** The strings that identify a message and the template it belongs in. */
export interface Texts {
  readonly msgid: string;
  readonly plural?: string | undefined;
  readonly context?: string | undefined;
  readonly domain?: string | undefined;
}

/** One use of a message in a source. It has an excerpt only if a later stage could warn about it. */
export interface Message extends Texts, Place {
  readonly notes?: readonly string[] | undefined;
  readonly flags?: readonly string[] | undefined;
  readonly explicitId?: ExplicitId | undefined;
  /** Only Lingui's messages have one. */
  readonly descriptor?: Descriptor | undefined;
  /** What its parser tells a preset's `settle` about it. */
  readonly origin?: string | undefined;
}

/** What one file holds. The diagnostics do not yet name the file. */
export interface Extraction {
  readonly messages: readonly Message[];
  readonly diagnostics: readonly Diagnostic[];
  readonly suspected?: SuspectedMessage | undefined;
  /** Its first line gave the file a language. */
  readonly isScript?: true | undefined;
  /** It has not been read, as that needs the version of Lingui. */
  readonly asksVersion?: true | undefined;
}

/** Why a file with no language deserves a warning. It has no place if it was only named. */
export interface SuspectedMessage {
  readonly place?: Place | undefined;
  /** The template language whose marks it has. */
  readonly guess?: string | undefined;
}

export const NOTHING: Extraction = { messages: [], diagnostics: [] };
export const ASKS_VERSION: Extraction = { ...NOTHING, asksVersion: true };

/** A file's messages, with its absolute path. */
export interface Extracted {
  readonly path: string;
  readonly messages: readonly Message[];
}

import type { Query } from '../../parsers/syntax';
import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import type { KeywordChoice } from './keywords/defaults';
import type { Keyword } from './keywords/keyword';
import type { Layers } from './languages/layers';
import type { Whitespace } from './whitespace';

/** All that decides what one file yields. It is plain data, so it can cross threads and key a cache. */
export interface FileSettings {
  readonly layers: Layers;
  readonly keywords: readonly Keyword[];
  /** What chose the keywords, and so chooses those of a guest language. With none, a guest has the same. */
  readonly choice?: KeywordChoice | undefined;
  /** False to take a template's scripts for text. */
  readonly inlineScripts?: boolean | undefined;
  /** What marks a comment as meant for translators. The empty tag takes every adjacent comment. */
  readonly commentTags: readonly string[];
  readonly whitespace: Whitespace;
  readonly guessFormats: boolean;
  readonly fromCode?: string | undefined;
  readonly ejsDelimiters?: Query['ejsDelimiters'];
  readonly vueRuntime?: Query['vueRuntime'];
  /** Present when GNU's conventions apply: its comment rule, and references at the literal. */
  readonly gnu?:
    | {
        readonly allStrings: boolean;
        readonly flagRules: readonly FlagRule[];
        readonly chosen: readonly Keyword[];
      }
    | undefined;
}

/** xgettext's `--flag`: a flag for the messages in one argument of a function. */
export interface FlagRule {
  readonly name: string;
  readonly position: number;
  readonly flag: string;
}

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
}

/** What one file holds. The diagnostics do not yet name the file. */
export interface Extraction {
  readonly messages: readonly Message[];
  readonly diagnostics: readonly Diagnostic[];
}

export const NOTHING: Extraction = { messages: [], diagnostics: [] };

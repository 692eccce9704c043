import type { Dialect } from '../../parsers/syntax';
import type { KeywordChoice } from './keywords/defaults';
import type { Keyword } from './keywords/keyword';
import type { Layers } from './languages/layers';
import type { LanguageName } from './languages/table';
import type { Whitespace } from './whitespace';

/** All that decides what one file yields. It is plain data, so it can cross threads and key a cache. */
export interface FileSettings {
  readonly layers: Layers;
  readonly keywords: readonly Keyword[];
  /** What chose the keywords, and so chooses those of embedded code. With none, that has the same keywords. */
  readonly choice?: KeywordChoice | undefined;
  /** False to take a template's scripts for text. */
  readonly inlineScripts?: boolean | undefined;
  /** What marks a comment as meant for translators. The empty tag takes every adjacent comment. */
  readonly commentTags: readonly string[];
  readonly whitespace: Whitespace;
  readonly guessFormats: boolean;
  readonly fromCode?: string | undefined;
  readonly dialect?: Dialect | undefined;
  /** The file has no language. It is searched for a warning: as code, as prose, or as one that the user named. */
  readonly searchAs?: 'code' | 'prose' | 'named' | undefined;
  /** Its first line may still give it a language. */
  readonly mayBeScript?: true | undefined;
  /** A file that uses Lingui is left unread, for the caller to come back with its version. */
  readonly asksVersion?: true | undefined;
  /** The template prints code, as `x.coffee.erb` does, that no parser here reads. */
  readonly hasUnreadLayer?: true | undefined;
  /** The language that its extension would have given it. */
  readonly overruled?: LanguageName | undefined;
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

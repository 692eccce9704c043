/**
 * The contract between a file format and the commands. A format knows its syntax; matching, keys and plural
 * rules are the same for all. Each function throws a `Failure` with `file` and `line` for a fault in the file.
 */

import type { Catalog } from '../catalog/catalog';
import type { Entry, MessageId } from '../catalog/entry';
import type { Leaf } from '../catalog/keyed/leaf';
import type { FormatterName } from '../catalog/placeholders/arguments';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Layout } from './po/layout';

/** Hears of what a file cannot hold, or has that is not read. The message names the key. */
export type Warn = (warning: Omit<Diagnostic, 'severity'>) => void;

export interface Input {
  readonly bytes: Buffer;
  /** What diagnostics call the file. */
  readonly name: string;
  /** Its encoding, if it declares none. */
  readonly fromCode?: string | undefined;
  /** No MO file is made of it, in which NUL would end a string. */
  readonly allowsNul?: boolean | undefined;
  readonly warn: Warn;
}

export interface Target {
  /** What diagnostics call the file. It also tells its extension. */
  readonly name: string;
  readonly warn: Warn;
}

/** Texts of one language under keys, as in Rails' YAML. The source language's texts are in another file. */
export interface MonolingualFormat {
  open(input: Input): MonolingualFile;
  /** A new file with exactly these leaves, in their order. */
  create(locale: string, leaves: readonly Leaf[], target: Target): Buffer;
}

export interface MonolingualFile {
  /** Those that the file states. A Rails file may have several, and most other files have none. */
  readonly locales: readonly string[];
  /** What a program sees, in the file's order. `locale` is one of `locales`, as it is spelt there; else the first counts. */
  leavesOf(locale?: string): readonly Leaf[];
  /**
   * The file with each of these leaves put in place of the one at its path and category, or added after its
   * siblings; `locale` may be new to it. Every other byte stays. A path that the format cannot nest is joined
   * with dots. A text and a plural replace each other, unless the format lets them share a name; a gap in a
   * list is filled. A `null` is a key still to be translated, and is left out where a file cannot say so.
   */
  edit(leaves: readonly Leaf[], locale?: string): Buffer;
}

/** Source texts beside their translations, as in PO, XLIFF or a spreadsheet. */
export interface BilingualFormat {
  open(input: Input): BilingualFile;
  create(catalogs: readonly [Catalog, ...Catalog[]], target: Target & WriteOptions): Buffer;
  /** One live message, if that can be found without reading the whole file. */
  find?(bytes: Buffer, id: MessageId): Entry | undefined;
}

export interface WriteOptions extends Layout {
  /** Only what is still to be translated or reviewed is wanted. */
  readonly untranslatedOnly?: boolean | undefined;
  /** What has not changed is to be laid out afresh too. */
  readonly reformats?: boolean | undefined;
}

export interface BilingualFile {
  /** Those that the file states for its translations. */
  readonly locales: readonly string[];
  /**
   * `known` has the messages that exist where these are going, if any do. A spreadsheet needs it to make
   * entries of its rows, and warns of a row that it does not have. Other formats have no use for it.
   */
  catalogOf(locale: string | undefined, known?: Catalog): Catalog;
  /** The file with these changes, whose plurals are under the rule that `catalogOf` gave. Every other byte stays. */
  edit(changes: readonly Changes[], options?: WriteOptions): Buffer;
  /** The file with these entries alone, header too, in their order. A format that cannot move entries lacks this. */
  rewrite?(entries: readonly Change[], options: WriteOptions): Buffer;
  /** The file with one entry replaced, or added `after` another, if that needs no reading of the rest. */
  patch?(change: Change, after: Entry | undefined, options: WriteOptions): Patched | undefined;
}

/** `old` is the very entry of the file that `entry` replaces. Without one, it is added. */
export interface Change {
  readonly entry: Entry;
  readonly old?: Entry | undefined;
}

/** The entries that did not change are the same objects as before. */
export interface Patched {
  readonly bytes: Buffer;
  readonly file: BilingualFile;
}

export interface Changes {
  /** The very object that `catalogOf` returned. */
  readonly catalog: Catalog;
  readonly entries: readonly Change[];
  /** What the skeleton is to be, for a format that can carry one. */
  readonly skeleton?: Catalog['skeleton'];
}

/** What a format can hold, and what the programs that load it do with a gap. The commands know no more of it. */
export interface Features {
  /** It has the source texts beside the translations. Any other format has keys, and needs the source language's file. */
  readonly sourceTexts: boolean;
  /** Forms that a rule numbers, forms under CLDR's categories, or neither. */
  readonly plurals: 'numbered' | 'categories' | 'none';
  /** It can say that a translation needs review. Any other format is never given a fuzzy text. */
  readonly review?: true;
  /** A new file has a place for notes on its messages. */
  readonly notes?: true;
  /** Finds its comments, in the first group. */
  readonly commentPattern?: RegExp;
  /** What its files may have that no entry stands for, and how to find that. Only the file itself keeps it. */
  readonly extras?: Readonly<Record<string, RegExp>>;
  /** A translator may change the comments in it, and expects that to arrive. */
  readonly comments?: true;
  /** It keeps a translation whose message is gone, and says so. */
  readonly obsolete?: true;
  /** It has gettext's header, and gettext's tools read it. They ship no fuzzy text. */
  readonly header?: true;
  /** A message's context is its id, which stays when its source text changes. */
  readonly ids?: true;
  /** How one file holds several locales. Rails merges all the files of a root, and finds a key by its nesting alone. */
  readonly locales?: 'roots' | 'columns';
  /** It is only converted to and from, and is no part of a locale folder. */
  readonly isExchange?: true;
  /** Format flags that hold for each of its texts. */
  readonly flags?: readonly string[];
  /** The formatters that its programs give a text to, if the source text has placeholders of theirs. */
  readonly formatters?: readonly FormatterName[];
  /** A null falls back as a missing key does, so it can show what is left to do. In Rails it hides other files' texts. */
  readonly nullFallsBack?: true;
  /** A plural's missing category falls back on the source language. Elsewhere it takes `other`, or fails. */
  readonly formFallsBack?: true;
}

/** A row of the table of formats. */
export type FormatRow = {
  /** Of the rows with a file's extension, the first that recognises it counts. A new file gets the first of all. */
  readonly extensions: readonly string[];
  /** Tells it from others by the file's first few thousand characters. With none, any content will do. */
  readonly recognises?: (head: string, path: string) => boolean;
} & (BilingualRow | MonolingualRow);

/** `load` is called when a file first needs the format. */
export interface BilingualRow extends Features {
  readonly sourceTexts: true;
  load(): BilingualFormat;
}

export interface MonolingualRow extends Features {
  readonly sourceTexts: false;
  load(): MonolingualFormat;
}

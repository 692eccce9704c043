/**
 * The contract between a file format and the commands. A format knows its syntax; matching, keys and plural
 * rules are the same for all. Each function throws a `Failure` with `file` and `line` for a fault in the file.
 */
import type { Catalog } from '../catalog/catalog';
import type { Entry } from '../catalog/entry';
import type { Leaf } from '../catalog/keyed/leaf';
import type { Diagnostic } from '../diagnostics/diagnostic';

/** Hears of what a file cannot hold, or has that is not read. The message names the key. */
export type Warn = (warning: Omit<Diagnostic, 'severity'>) => void;

export interface Input {
  readonly bytes: Buffer;
  /** What diagnostics call the file. */
  readonly name: string;
  /** Its encoding, if it declares none. */
  readonly fromCode?: string | undefined;
  readonly warn: Warn;
}

export interface Target {
  /** What diagnostics call the file. It also tells its extension. */
  readonly name: string;
  readonly warn: Warn;
}

export type Format = KeyedFormat | CatalogFormat;

/** Texts of one language under keys, as in Rails' YAML. The source language's texts are in another file. */
export interface KeyedFormat {
  readonly kind: 'keyed';
  open(input: Input): KeyedFile;
  /** A new file with exactly these leaves, in their order. */
  create(locale: string, leaves: readonly Leaf[], target: Target): Buffer;
}

export interface KeyedFile {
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
export interface CatalogFormat {
  readonly kind: 'catalog';
  /** It can say that a translation needs review. Any other format is never given a fuzzy text. */
  readonly marksFuzzy: boolean;
  /** One file can hold several locales. Any other format is given one catalog at a time. */
  readonly holdsLocales?: true;
  open(input: Input): CatalogFile;
  create(catalogs: readonly [Catalog, ...Catalog[]], target: Target & Choice): Buffer;
}

export interface Choice {
  /** Only what is still to be translated or reviewed is wanted. */
  readonly untranslatedOnly?: boolean | undefined;
}

export interface CatalogFile {
  /** Those that the file states for its translations. */
  readonly locales: readonly string[];
  /**
   * `known` has the messages that exist where these are going, if any do. A spreadsheet needs it to make
   * entries of its rows, and warns of a row that it does not have. Other formats have no use for it.
   */
  catalogOf(locale: string | undefined, known?: Catalog): Catalog;
  /** The file with these changes, whose plurals are under the rule that `catalogOf` gave. Every other byte stays. */
  edit(changes: readonly Changes[], choice?: Choice): Buffer;
}

export interface Changes {
  /** The very object that `catalogOf` returned. */
  readonly catalog: Catalog;
  /** `old` is the very entry of that catalog which `entry` replaces. Without one, it is added. */
  readonly entries: readonly { readonly old?: Entry | undefined; readonly entry: Entry }[];
  /** What the skeleton is to be, for a format that can carry one. */
  readonly skeleton?: Catalog['skeleton'];
}

/** A row of the table of formats. */
export interface FormatRow {
  /** Of the rows with a file's extension, the first that recognises it counts. A new file gets the first of all. */
  readonly extensions: readonly string[];
  /** Tells it from others by the file's first few thousand characters. With none, any content will do. */
  readonly recognises?: (head: string, path: string) => boolean;
  /** Called when a file first needs the format. */
  readonly load: () => Format;
}

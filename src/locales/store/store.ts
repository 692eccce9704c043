/**
 * How every command sees a file of translations, whatever its format:
 *
 *     a path -> a store that remembers its bytes -> changes, as data -> new bytes
 *
 * `bilingual.ts` and `monolingual.ts` make a store of any format. Nothing here changes once it is made, or
 * touches the disk. Each function may throw `Failure`.
 */

import type { Catalog } from '../../catalog/catalog';
import type { Entry, SourceText } from '../../catalog/entry';
import type { Leaf } from '../../catalog/keyed/leaf';
import type { Lingui } from '../../catalog/lingui';
import { isSameLocale } from '../../catalog/locale';
import type { State } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { counted, quoted } from '../../diagnostics/wording';
import type { Features, Input, Target, WriteOptions } from '../../formats/format';
import type { Options } from '../../options/options';
import type { TranslationFile } from '../folder';

/** A file, which need not exist yet. */
export interface Store extends Target {
  readonly path: string;
  readonly bytes: Buffer | undefined;
  readonly formatName: string;
  readonly holds: Features;
  /** Those that the file states. */
  readonly locales: readonly string[];
  /** Its messages in one locale. */
  catalogOf(locale: string | undefined, context?: CatalogContext): Catalog;
  /** Its translations into one locale, by key. */
  leavesOf(locale: string | undefined): readonly Leaf[];
  /** Its texts by key, when it is the source language's file or a template. */
  sourceLeavesOf(locale: string | undefined): readonly Leaf[];
  /** One locale of it, beside the source language. */
  translationOf(file: TranslationFile, source: Source): Translation;
  /** Its bytes once it has these translations. All else that it has stays as it is. */
  withImports(imports: readonly [Import, ...Import[]], options?: WriteOptions): Buffer;
}

export interface CatalogContext {
  /** The source language's texts, for a file that has only keys. */
  readonly source?: readonly Leaf[];
  /** The messages that exist where these are going, for a spreadsheet. */
  readonly known?: Catalog | undefined;
}

/** One locale's translations, on their way into a store. */
export interface Import {
  readonly catalog: Catalog;
  readonly source: readonly Leaf[];
  /** What the format that they come from can hold. */
  readonly from: Features;
  /** Their source texts are those of the source language's file today. */
  readonly hasCurrentSource?: boolean;
  /** So are the values in their skeleton, as they come straight from a file with keys. */
  readonly hasCurrentValues?: boolean;
}

/** What a locale folder has of the source language for one translation. Each part is read when it is first needed. */
export interface Source {
  readonly locale: string | undefined;
  /** Whether the folder has any template. */
  readonly exists: boolean;
  readonly lingui?: Lingui | undefined;
  template(): Template | undefined;
  /** By key, the entries that give texts to msgids which are keys. */
  texts(): ReadonlyMap<string, Entry>;
  /** The texts that a file with these leaves is to translate, each with the name of its file. */
  leavesFor(own: readonly Leaf[]): ReadonlyMap<Leaf, string>;
}

export interface Template {
  readonly name: string;
  readonly catalog: Catalog;
  readonly messages: readonly Entry[];
}

export interface Translation {
  readonly file: TranslationFile;
  readonly store: Store;
  readonly catalog: Catalog;
  /** It is one of Lingui's catalogs. */
  readonly lingui?: Lingui | undefined;
  /** The entries that a program may look up. */
  readonly messages: readonly Entry[];
  /** The file's messages in their order, with those of the source language that it lacks. */
  units(): readonly Unit[];
  /** The entry's source text, which is not its msgid if that is a key. Nothing if it is not known. */
  sourceTextOf(entry: Entry): SourceText | undefined;
  canReview(entry: Entry): boolean;
  /** With some of its units' entries replaced. */
  edit(replacements: ReadonlyMap<Entry, Entry>, options: WriteOptions): Translation;
  /** Brings it up to the source language. If there is no file yet, this starts one. */
  update(options: UpdateOptions): Update;
  /** These entries as another version of the file has them, or another locale's file. */
  find(entries: readonly Entry[], bytes: Buffer, file: TranslationFile): readonly Entry[];
}

/** One message of a translation. */
export interface Unit {
  /** Names it in every locale and version of the file. */
  readonly key: string;
  /** An untranslated one, if the file lacks it. */
  readonly entry: Entry;
  readonly state: State;
  /** The file lacks it. */
  readonly isMissing: boolean;
  /** The source language lacks it. */
  readonly isSurplus: boolean;
  /** Where the source language has it, with the current notes and references. */
  readonly origin?: Origin | undefined;
  /** The list that it is an item of, or the plural that it is an extra form of. */
  readonly parent?: { readonly key: string; readonly kind: 'list' | 'plural' } | undefined;
  /** The entry with empty forms, if the file has one text where the source language has a plural. */
  readonly asPlural?: Entry | undefined;
}

export interface Origin extends Pick<Entry, 'line' | 'notes' | 'references'> {
  readonly file: string;
  /** Its text for no items, which an entry has no place for. */
  readonly zero?: string | undefined;
  /** Orders the units as the source language has them. */
  readonly index: number;
}

export type UpdateOptions = WriteOptions &
  Pick<Options, 'fuzzy' | 'obsolete' | 'addLocation' | 'ignoreReferences' | 'pluralForms'>;

export interface Update {
  /** How the file is behind, if it is. Layout is no difference. */
  outdated(): Pick<Diagnostic, 'message' | 'details'> | undefined;
  bytes(): Buffer;
}

/** The store's own spelling of a locale, if it states that one. */
export function statedAs(
  locale: string | undefined,
  { locales }: Pick<Store, 'locales'>,
): string | undefined {
  return (
    locales.find((one) => one === locale) ??
    locales.find((one) => locale !== undefined && isSameLocale(one, locale))
  );
}

/** What both adapters are given. */
export type StoredFile = Pick<Store, 'path' | 'name' | 'bytes' | 'formatName' | 'holds' | 'warn'> &
  Pick<Input, 'fromCode' | 'allowsNul'>;

export function warnOfFuzzy(names: readonly string[], { warn }: Target): void {
  if (names.length === 0) return;
  const message = `${counted(names.length, 'fuzzy text is', 'fuzzy texts are')} left out, as this format cannot mark any for review`;
  warn({ code: 'not-held', message, details: names.map(quoted) });
}

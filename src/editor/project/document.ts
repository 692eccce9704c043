/** One catalog as the editor holds it, whatever its format. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { Leaf } from '../../catalog/keyed/leaf';
import type { CatalogFile, LocaleFolder, TranslationFile } from '../../locales/folder';
import type { Judge } from '../../locales/rules/judge';
import type { Settings } from '../../options/settings';
import type { CatalogInfo, Message, State } from '../api';

export interface Place {
  readonly info: CatalogInfo;
  readonly file: TranslationFile;
  readonly folder: LocaleFolder;
}

/** What a translator works on at once: an entry, a plural with its extra categories, or the items of a list. */
export interface Unit {
  readonly id: string;
  readonly kind: Message['kind'];
  readonly context: string | undefined;
  readonly entries: readonly [Entry, ...Entry[]];
  /** The template's entry, whose notes and references are the current ones. */
  readonly origin?: Entry | undefined;
}

/** For each entry that changes, what it is to be. */
export type Revisions = ReadonlyMap<Entry, Entry>;

/** Never changes. An edit gives another. */
export interface Document {
  readonly place: Place;
  readonly bytes: Buffer | undefined;
  readonly units: readonly Unit[];
  /** With no entries. */
  readonly catalog: Catalog;
  readonly source: readonly Leaf[];
  readonly judge: Judge;
  unitWith(id: string): Unit | undefined;
  stateOf(entry: Entry): State;
  canReview(unit: Unit): boolean;
  /** The source texts to show, which are not the msgid if that is a key. */
  sourcesOf(entry: Entry): string[];
  /** Throws `Failure` if the file cannot hold them. */
  revised(revisions: Revisions): Document;
  /** The entries for a unit in another version of the file, or in another locale's. */
  peek(unit: Unit, bytes: Buffer, file: TranslationFile): readonly Entry[];
}

/** The bytes of the files that a catalog is made of, by path. */
export type Contents = ReadonlyMap<string, Buffer | undefined>;

export interface Kind {
  filesOf(place: Place, settings: Settings): CatalogFile[];
  /** Throws `Failure`. */
  open(place: Place, contents: Contents, settings: Settings): Document;
}

/** Looks units up by id. The index is made when first needed. */
export function indexOf(units: readonly Unit[]): (id: string) => number {
  let places: Map<string, number> | undefined;
  return (id) => {
    places ??= new Map(units.map((unit, at) => [unit.id, at]));
    return places.get(id) ?? -1;
  };
}

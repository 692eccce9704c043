/** A file with keys as a catalog, beside the source language's texts. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { Leaf } from '../../catalog/keyed/leaf';
import { catalogOfLeaves } from '../../catalog/keyed/to-catalog';
import { type Unit, unitsOf } from '../../catalog/keyed/units';
import { cldrRuleOf } from '../../catalog/plurals/categories';
import { type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import { currentBytes } from '../../system/read';
import { leavesIn, ROOTED } from '../carrying/carry';
import { type LocaleFile, openLocaleFile } from '../carrying/locale-file';
import { type CatalogFile, type LocaleFolder, placeFor, type TranslationFile, templateFor } from '../folder';

export type OpenKeyed = LocaleFile & { readonly kind: 'keyed' };

export interface KeyedCatalog {
  readonly file: TranslationFile;
  readonly opened: OpenKeyed;
  readonly source: readonly Leaf[];
  /** Its plurals have a form for each category of the language. */
  readonly catalog: Catalog;
  /** The entries whose key the source has, translated or not. */
  readonly messages: readonly Entry[];
  /** The others. With no source file there are none. */
  readonly surplus: readonly Entry[];
  /** Whether the file has an entry's key, if only with no text. */
  has(entry: Entry): boolean;
  /** Where the source language has it. */
  originOf(entry: Entry): { readonly file: string; readonly line: number | undefined } | undefined;
}

/** Gives a file's bytes, or nothing if there is no such file. Throws `Failure`. */
export type Read = (file: CatalogFile) => Buffer | undefined;

/** Opens each file of a folder once. Each method throws `Failure`. */
export class KeyedReader {
  readonly #opened = new Map<string, OpenKeyed>();
  readonly #sources = new Map<CatalogFile, readonly Leaf[]>();

  constructor(
    readonly folder: LocaleFolder,
    readonly diagnostics: Diagnostic[],
    readonly read: Read = ({ path, name }) => currentBytes(path, name),
  ) {}

  catalogOf(file: TranslationFile): KeyedCatalog {
    const template = templateFor(file, this.folder);
    const opened = this.#open(file, template);
    const own = leavesIn(opened, file.locale);
    const origins = ROOTED.includes(opened.formatName)
      ? this.#railsSource(file, own, template)
      : new Map(template ? this.#sourceOf(template).map((leaf) => [leaf, template]) : []);
    const source = [...origins.keys()];
    const catalog = catalogOfLeaves(own, source, file.locale, cldrRuleOf(file.locale));
    const [sourceUnits, ownUnits] = unitsOf(source, own) as [Map<string, Unit>, Map<string, Unit>];
    const isSurplus = (entry: Entry) =>
      this.folder.whole.templates.length > 0 && !leafOf(entry, sourceUnits, true);
    return {
      file,
      opened,
      source,
      catalog,
      messages: catalog.entries.filter((entry) => !isSurplus(entry)),
      surplus: catalog.entries.filter(isSurplus),
      has: (entry) => !!leafOf(entry, ownUnits) || isBelowNull(entry, ownUnits),
      originOf(entry) {
        const leaf = leafOf(entry, sourceUnits, true);
        return leaf && { file: origins.get(leaf)?.name ?? '', line: leaf.line };
      },
    };
  }

  /** The files that these translations' locales lack for the folder's templates. */
  unstarted(cwd: string): TranslationFile[] {
    const { templates, translations, whole, named } = this.folder;
    const locales = named ? [] : [...new Set(translations.map(({ locale }) => locale))];
    const lacks = (locale: string, { domain }: CatalogFile) =>
      !whole.translations.some((file) => file.locale === locale && file.domain === domain);
    return locales
      .flatMap((locale) =>
        templates.filter((one) => lacks(locale, one)).map((one) => placeFor(locale, one, this.folder, cwd)),
      )
      .filter((file) => this.catalogOf(file).messages.length > 0);
  }

  /** Rails merges all of a locale's files, so a key may be in another file than it is in the source language. */
  #railsSource(
    file: TranslationFile,
    own: readonly Leaf[],
    template: CatalogFile | undefined,
  ): Map<Leaf, CatalogFile> {
    const { templates, translations } = this.folder.whole;
    const keysOf = (leaves: readonly Leaf[]) => new Set(leaves.map(({ path }) => path.join('.')));
    const siblings = translations.filter(({ locale, path }) => locale === file.locale && path !== file.path);
    const [here, elsewhere] = [
      keysOf(own),
      keysOf(siblings.flatMap((one) => leavesIn(this.#open(one), one.locale))),
    ];
    const belongs = (key: string, from: CatalogFile) =>
      here.has(key) || (from === template && !elsewhere.has(key));
    return new Map(
      templates.flatMap((from) =>
        this.#sourceOf(from).flatMap((leaf) => (belongs(leaf.path.join('.'), from) ? [[leaf, from]] : [])),
      ),
    );
  }

  #sourceOf(template: CatalogFile & { locale?: string }): readonly Leaf[] {
    const opened = this.#open(template);
    const stated = opened.content?.locales.find((one) => one === template.locale);
    const leaves = this.#sources.get(template) ?? opened.content?.leavesOf(stated) ?? [];
    this.#sources.set(template, leaves);
    return leaves;
  }

  /** A file with no texts cannot tell which of its extension's formats it is in. Its template can. */
  #open(file: CatalogFile, template?: CatalogFile): OpenKeyed {
    const known = this.#opened.get(file.path);
    if (known) return known;
    const bytes = this.read(file);
    const isBlank = (bytes?.length ?? 0) < 8;
    const formatName = isBlank && template ? this.#open(template).formatName : undefined;
    const opened = openLocaleFile({ ...file, bytes, formatName }, this.diagnostics);
    if (opened.kind !== 'keyed')
      throw new Failure({ code: 'unknown-format', file: file.name, message: 'this file has no keys' });
    this.#opened.set(file.path, opened);
    return opened;
  }
}

/** A category that the language's rule lacks, such as Rails' `zero`, is an entry of its own. */
function leafOf(
  { context = '' }: Entry,
  units: ReadonlyMap<string, Unit>,
  takesAnyForm = false,
): Leaf | undefined {
  const dot = context.lastIndexOf('.');
  const plural = units.get(context.slice(0, Math.max(dot, 0)));
  const form = [...(plural?.forms ?? [])].find(([category]) => category === context.slice(dot + 1))?.[1];
  return units.get(context)?.leaf ?? form ?? (takesAnyForm && plural?.forms ? plural.leaf : undefined);
}

/** A whole list that is still to be translated is one null. */
function isBelowNull({ context = '' }: Entry, units: ReadonlyMap<string, Unit>): boolean {
  return units.get(context.replace(/\.\d+(?:\..*)?$/, ''))?.leaf.value?.type === 'null';
}

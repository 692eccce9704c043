/** Opens the files of a locale folder, and gives each translation its source language. */

import { extname } from 'node:path';
import type { Entry } from '../catalog/entry';
import { groupedBy } from '../catalog/grouped';
import type { Leaf } from '../catalog/keyed/leaf';
import { identityOf } from '../catalog/lingui';
import { hasText, isMessage, MEANT_EMPTY } from '../catalog/state';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { attempt, Failure } from '../diagnostics/diagnostic';
import { once, onceEach } from '../system/once';
import { isTaken, readBytes } from '../system/read';
import { stagedBytes } from '../system/writing/staged';
import type { Staged } from '../system/writing/write';
import { duplicatesIn } from './duplicates';
import type { CatalogFile, FoundFolder, TranslationFile } from './folder';
import { templateFor } from './folder';
import { isInStep } from './merging/in-step';
import { sourceCatalogsIn } from './select';
import { openStore } from './store/open';
import type { Store, Template, Translation } from './store/store';

/** Gives a file's bytes, or nothing if there is no such file. Throws `Failure`. */
export type Read = (file: CatalogFile) => Buffer | undefined;

export interface ReaderOptions {
  readonly sourceLocale?: string | undefined;
  /** Gets the warnings about files. */
  readonly diagnostics?: Diagnostic[];
  /** From the disk, unless this says otherwise. */
  readonly read?: Read;
  readonly staged?: Staged | undefined;
  /** The stores of templates by path, for another reader to use again if their bytes are the same. */
  readonly kept?: Map<string, Store>;
}

export const readFromDisk: Read = ({ path, name }) => (isTaken(path) ? readBytes(path, name) : undefined);

const templates = new WeakMap<Store, Template>();

/** Each method throws `Failure`. */
export class FolderReader {
  readonly #stores = new Map<string, Store>();
  readonly #options: ReaderOptions & Required<Omit<ReaderOptions, 'sourceLocale' | 'staged'>>;

  constructor(
    readonly folder: FoundFolder,
    {
      sourceLocale,
      diagnostics = [],
      staged,
      read = (file) => stagedBytes(file.path, staged) ?? readFromDisk(file),
      kept = new Map(),
    }: ReaderOptions = {},
  ) {
    this.#options = { sourceLocale, diagnostics, read, kept };
  }

  translationOf(file: TranslationFile): Translation {
    const template = templateFor(file, this.folder);
    const store = this.#storeOf(file, template);
    return store.translationOf(file, {
      locale: this.#options.sourceLocale,
      lingui: this.folder.lingui,
      exists: this.folder.whole.templates.length > 0,
      template: () => template && this.soundTemplateOf(template),
      texts: () => this.sourceTexts(file.domain),
      leavesFor: (own) =>
        store.holds.locales === 'roots'
          ? this.#mergedSource(file, own, template)
          : new Map(template && this.#sourceOf(template).map((leaf) => [leaf, template.name])),
    });
  }

  /** Whether it is one of Lingui's catalogs that surely needs no merging. */
  isInStep(file: TranslationFile): boolean {
    const template = this.folder.lingui && templateFor(file, this.folder);
    if (!template) return false;
    return isInStep({ ...file, bytes: this.#options.read(file) }, this.#bytesOf(template), this.#options);
  }

  readonly #bytesOf = onceEach((file: CatalogFile) => this.#options.read(file));

  /** A translation that serves as a template keeps its header and its translator's work to itself. */
  templateOf(file: CatalogFile): Template {
    const store = this.#templateStoreOf(file);
    const known = templates.get(store);
    if (known) return known;
    const isPot = file.path.endsWith('.pot');
    const catalog = store.catalogOf(undefined);
    const messages = catalog.entries.filter(isMessage);
    const bare = (entry: Entry) => ({
      ...entry,
      comments: [],
      flags: entry.flags.filter((flag) => flag !== MEANT_EMPTY),
    });
    const template = {
      name: file.name,
      catalog: store.holds.header && !isPot ? { ...catalog, header: undefined } : catalog,
      messages: isPot ? messages : messages.map(bare),
    };
    templates.set(store, template);
    return template;
  }

  /** One with no message twice. */
  readonly soundTemplateOf = onceEach((file: CatalogFile) => {
    const template = this.templateOf(file);
    const [duplicate] = duplicatesIn(template.catalog, file.name);
    if (duplicate) throw new Failure(duplicate);
    return template;
  });

  /** The source language's entries of a domain, by identity. A file that cannot be read gives none. Whoever opens it reports why. */
  readonly sourceTexts = onceEach((domain: string) => {
    const files = [
      ...this.folder.whole.templates,
      ...sourceCatalogsIn(this.folder, this.#options.sourceLocale).toReversed(),
    ];
    const messages = files
      .filter((file) => file.domain === domain)
      .flatMap((file) => attempt(() => this.templateOf(file).messages, []) ?? []);
    return new Map(messages.filter(hasText).map((entry) => [identityOf(entry), entry]));
  });

  /** Rails merges all of a locale's files, so a key may be in another file than it is in the source language. */
  #mergedSource(
    file: TranslationFile,
    own: readonly Leaf[],
    template: CatalogFile | undefined,
  ): Map<Leaf, string> {
    const [sources, here] = [this.#allSources(), new Set(own.map(pathKey))];
    const isElsewhere = (key: string) =>
      this.#keysOf(file.locale)
        .get(key)
        ?.some(({ path }) => path !== file.path);
    const untranslated = (template ? this.#sourceOf(template) : [])
      .map(pathKey)
      .filter((key) => !isElsewhere(key));
    const found = [...new Set([...here, ...untranslated])].flatMap((key) =>
      (sources.get(key) ?? []).filter(({ file }) => here.has(key) || file === template),
    );
    return new Map(found.sort((a, b) => a.index - b.index).map(({ leaf, file }) => [leaf, file.name]));
  }

  readonly #allSources = once(() => {
    const all = this.folder.whole.templates.flatMap((file) =>
      this.#sourceOf(file).map((leaf) => ({ leaf, file })),
    );
    return groupedBy(
      all.map((one, index) => ({ ...one, index })),
      ({ leaf }) => pathKey(leaf),
    );
  });

  readonly #keysOf = onceEach((locale: string) => {
    const files = this.folder.whole.translations.filter((file) => file.locale === locale);
    const all = files.flatMap((file) =>
      this.#storeOf(file)
        .leavesOf(locale)
        .map((leaf) => ({ key: pathKey(leaf), path: file.path })),
    );
    return groupedBy(all, ({ key }) => key);
  });

  #sourceOf(template: CatalogFile & { readonly locale?: string }): readonly Leaf[] {
    return this.#templateStoreOf(template).sourceLeavesOf(template.locale);
  }

  readonly #templateStoreOf = onceEach((file: CatalogFile): Store => {
    const { read, kept, diagnostics } = this.#options;
    const [bytes, known] = [read(file), kept.get(file.path)];
    const formatName = this.folder.convention === 'gettext' ? 'po' : undefined;
    const store =
      known?.bytes && bytes?.equals(known.bytes)
        ? known
        : openStore({ ...file, bytes, formatName, allowsNul: !!this.folder.lingui }, diagnostics);
    kept.set(file.path, store);
    return store;
  });

  /** A file with no texts cannot tell which of its extension's formats it is in. Its template can. */
  #storeOf(file: CatalogFile, template = templateFor(file, this.folder)): Store {
    const known = this.#stores.get(file.path);
    if (known) return known;
    const bytes = this.#options.read(file);
    const isBlank = (bytes?.length ?? 0) < 8 && template && extname(template.path) === extname(file.path);
    const formatName = isBlank ? this.#templateStoreOf(template).formatName : undefined;
    const store = openStore(
      { ...file, bytes, formatName, allowsNul: !!this.folder.lingui },
      this.#options.diagnostics,
    );
    // Only files that Rails merges are read more than once, and the others may be large.
    if (store.holds.locales) this.#stores.set(file.path, store);
    return store;
  }
}

function pathKey({ path }: Leaf): string {
  return path.join('.');
}

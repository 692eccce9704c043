/** The catalogs of a project. The files are the store: what is kept here is checked against them at each use. */

import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { idOf } from '../../catalog/marks';
import { type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { CatalogFile, LocaleFolder } from '../../locales/folder';
import { FolderReader } from '../../locales/reader';
import { needTemplates, sourceCatalogsIn } from '../../locales/select';
import type { Store, Translation } from '../../locales/store/store';
import { countedUnits, countsOf } from '../../locales/translations';
import type { Settings } from '../../options/settings';
import { filesAt } from '../../system/git/past-files';
import { type Repository, repositoryAround } from '../../system/git/repository';
import { slashed } from '../../system/paths';
import { currentBytes, stampOf } from '../../system/read';
import type { Progress } from '../api';
import type { Document, Place } from './document';
import { openDocument } from './document';
import { foldersOf, placesIn } from './places';

/** So memory does not grow with the number of locales. */
const MOST_OPEN = 2;

/** The bytes of the files that a catalog is made of, by path. */
type Contents = ReadonlyMap<string, Buffer | undefined>;

interface Kept {
  readonly stamp: string;
  readonly contents: Contents;
  readonly document: Document;
}

/** Each method throws `Failure`. */
export class Project {
  readonly repository: Repository | undefined;
  /** The real path of the folder whose sources may be shown. */
  readonly root: string;
  #found: {
    folders: readonly LocaleFolder[];
    places: readonly Place[];
    watched: readonly string[];
    stamp: string;
  };
  readonly #open = new Map<string, Kept>();
  readonly #progress = new Map<string, { stamp: string; progress: Progress }>();
  readonly #templates = new Map<string, Store>();
  #past: { name: string; document: Document } | undefined;

  constructor(
    readonly settings: Settings,
    diagnostics: Diagnostic[] = [],
  ) {
    this.#found = this.#find(diagnostics);
    if (this.#found.places.length === 0) needTemplates(this.#found.folders);
    const [folder = '', root = ''] = [this.#found.folders[0]?.path ?? settings.root, settings.root].map(
      (path) => slashed(realpathSync.native(path)),
    );
    this.repository = repositoryAround(folder);
    this.root = this.repository?.top ?? (`${folder}/`.startsWith(`${root}/`) ? root : dirname(folder));
  }

  /** A folder's stamp moves when a file in it comes or goes. */
  get places(): readonly Place[] {
    if (stampOfAll(this.#found.watched) !== this.#found.stamp) this.#found = this.#find([]);
    return this.#found.places;
  }

  get stamp(): string {
    const { places } = this;
    const templates = this.#found.folders.flatMap(({ whole }) => whole.templates);
    return idOf(stampOfAll([...templates, ...places.map(({ file }) => file)].map(({ path }) => path)));
  }

  placeOf(id: string): Place {
    const place = this.places.find(({ info }) => info.id === id);
    if (place) return place;
    throw new Failure({ code: 'not-found', message: `there is no catalog ${quoted(id)}` });
  }

  /** The same domain in the other locales. */
  otherLocalesOf({ file, folder }: Place): Place[] {
    return this.places.filter(
      (one) =>
        one.folder.path === folder.path && one.file.domain === file.domain && one.file.locale !== file.locale,
    );
  }

  documentOf(id: string): Document {
    return this.#keep(this.#current(this.placeOf(id))).document;
  }

  progressOf(id: string): Progress {
    const place = this.placeOf(id);
    const stamp = stampOfAll(this.#filesOf(place).map(({ path }) => path));
    const known = this.#progress.get(id);
    if (known?.stamp === stamp) return known.progress;
    const progress = progressOf(this.#current(place).document.translation);
    this.#progress.set(id, { stamp, progress });
    return progress;
  }

  /** `commit` is a commit's id, so that the last one asked for can be kept. */
  async documentAt(id: string, commit: string): Promise<Document> {
    const place = this.placeOf(id);
    if (this.#past?.name === `${id} ${commit}`) return this.#past.document;
    const past = await filesAt(commit, place.folder.path);
    const contents = new Map<string, Buffer | undefined>();
    for (const { path } of this.#filesOf(place))
      if (!contents.has(path)) contents.set(path, await past.read(path));
    this.#past = { name: `${id} ${commit}`, document: this.#documentIn(contents, place) };
    return this.#past.document;
  }

  /** Takes a document that was just written. It has no stamp, so its next use compares it with the disk. */
  adopt(document: Document): void {
    const { info, file } = document.place;
    const contents = this.#open.get(info.id)?.contents;
    if (contents)
      this.#keep({
        stamp: '',
        contents: new Map(contents).set(file.path, document.translation.store.bytes),
        document,
      });
  }

  /** For when the disk has turned out to differ, whatever the stamps say. */
  doubt(id: string): void {
    const kept = this.#open.get(id);
    if (kept) this.#keep({ ...kept, stamp: '' });
  }

  #current(place: Place): Kept {
    const files = this.#filesOf(place);
    const stamp = stampOfAll(files.map(({ path }) => path));
    const kept = this.#open.get(place.info.id);
    if (kept?.stamp === stamp) return kept;
    const contents = new Map(files.map(({ path, name }) => [path, currentBytes(path, name)]));
    const isSame =
      kept?.contents.size === contents.size &&
      [...contents].every(([path, bytes]) =>
        bytes ? kept.contents.get(path)?.equals(bytes) : !kept.contents.get(path),
      );
    return kept && isSame
      ? { ...kept, stamp }
      : { stamp, contents, document: this.#documentIn(contents, place, this.#templates) };
  }

  #keep(kept: Kept): Kept {
    const { id } = kept.document.place.info;
    this.#open.delete(id);
    this.#open.set(id, kept);
    for (const oldest of [...this.#open.keys()].slice(0, -MOST_OPEN)) this.#open.delete(oldest);
    return kept;
  }

  /** A translation is read with the source language's files and, where Rails may merge them, its locale's others. */
  #filesOf({ file, folder }: Place): CatalogFile[] {
    const { templates, translations } = folder.whole;
    if (!folder.isBilingual)
      return [file, ...templates, ...translations.filter(({ locale }) => locale === file.locale)];
    const sources = [...templates, ...sourceCatalogsIn(folder, this.settings.sourceLocale)];
    return [file, ...sources.filter(({ domain }) => domain === file.domain)];
  }

  #documentIn(contents: Contents, place: Place, kept?: Map<string, Store>): Document {
    const { sourceLocale } = this.settings;
    const reader = new FolderReader(place.folder, {
      sourceLocale,
      read: ({ path }) => contents.get(path),
      kept,
    });
    return openDocument(place, reader.translationOf(place.file), this.settings);
  }

  #find(diagnostics: Diagnostic[]) {
    const folders = foldersOf(this.settings, diagnostics);
    const upTo = (top: string, path: string): string[] =>
      path.length > top.length ? [path, ...upTo(top, dirname(path))] : [top];
    const watched = [
      ...new Set(
        folders.flatMap(({ path, whole }) => [
          path,
          ...whole.translations.flatMap((file) => upTo(path, dirname(file.path))),
        ]),
      ),
    ];
    return { folders, places: placesIn(folders, this.settings), watched, stamp: stampOfAll(watched) };
  }
}

function progressOf(translation: Translation): Progress {
  const units = countedUnits(translation);
  const surplus = units.filter(({ isSurplus }) => isSurplus);
  return { ...countsOf(units), ...(surplus.length > 0 && { surplus: countsOf(surplus) }) };
}

function stampOfAll(paths: readonly string[]): string {
  const stamps = paths.map((path) => {
    try {
      return `${path},${stampOf(path)}`;
    } catch {
      return path;
    }
  });
  return stamps.join('\n');
}

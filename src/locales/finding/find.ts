import { type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { badOption } from '../../options/checks';
import type { Settings } from '../../options/settings';
import { pathFrom, slashed } from '../../system/paths';
import type { CatalogFile, LocaleFolder, TranslationFile } from '../folder';
import { Files, kindOf } from './files';
import { GettextFinder } from './gettext';
import type * as SourceLocale from './source-locale';

/** A locale folder, and which of its files one argument stands for. */
interface Choice {
  readonly folder: LocaleFolder;
  readonly paths: readonly string[];
  readonly isByName: boolean;
}

const GETTEXT_FILE = /\.pot?$/;

/** The folders and files that the settings name. Throws `Failure` if they name none. */
export function localePathsOf({ localeFolder = [], outputFolder }: Settings): readonly string[] {
  if (localeFolder.length > 0) return localeFolder;
  if (outputFolder !== undefined) return [outputFolder];
  throw badOption('no locale folder is given', 'name it, or set outputFolder in the configuration');
}

/** The locale folders in and around those paths. Each has only the files that the paths take in. Throws `Failure`. */
export function findFolders(
  given: readonly string[],
  settings: Settings,
  diagnostics: Diagnostic[],
): LocaleFolder[] {
  const { cwd } = settings;
  const paths = [...new Set(given.map(slashed))];
  const files = new Files(cwd);
  const tops = new Set(paths.filter((path) => existingKindOf(path, cwd) === 'folder'));
  const finder = new GettextFinder(tops, files, settings);
  const folders = new Map<string, LocaleFolder>();
  const once = (key: string, find: () => LocaleFolder) =>
    folders.get(key) ?? (folders.set(key, find()).get(key) as LocaleFolder);
  const gettextAt = (root: string) => once(`gettext ${root}`, () => finder.folderAt(root));
  const othersAt = (root: string, isBilingual: boolean) =>
    once(`${isBilingual} ${root}`, () =>
      sourceLocale().sourceLocaleFolderAt(root, files.below(root), isBilingual, settings),
    );
  /** Of the two kinds of files that a folder may have besides gettext's, the first that passes. */
  const firstOthersAt = (root: string, passes: (folder: LocaleFolder) => boolean) =>
    passes(othersAt(root, false)) ? othersAt(root, false) : othersAt(root, true);

  const foldersIn = (top: string, below: readonly string[]) => {
    const isGettext =
      below.length === 0 || !!settings.template?.length || below.some((path) => GETTEXT_FILE.test(path));
    const others = isGettext ? undefined : firstOthersAt(top, (folder) => filesOf(folder).length > 0);
    return others && filesOf(others).length > 0
      ? [others]
      : finder.rootsIn(top, below, diagnostics).map(gettextAt);
  };
  const choices = paths.flatMap((path): Choice[] => {
    if (tops.has(path)) {
      const below = files.below(path);
      return foldersIn(path, below).map((folder) => ({ folder, paths: below, isByName: false }));
    }
    const hasFile = (folder: LocaleFolder) => filesOf(folder).some((file) => file.path === path);
    const folder = GETTEXT_FILE.test(path)
      ? gettextAt(finder.rootOf(path))
      : firstOthersAt(sourceLocale().sourceLocaleRootOf(path), hasFile);
    if (hasFile(folder)) return [{ folder, paths: [path], isByName: true }];
    throw new Failure({
      code: 'unknown-format',
      file: pathFrom(cwd, path),
      message: 'this is no template or translation',
    });
  });
  return [...new Set(choices.map(({ folder }) => folder))].map((folder) =>
    chosenOf(
      folder,
      choices.filter((one) => one.folder === folder),
    ),
  );
}

function chosenOf(folder: LocaleFolder, choices: readonly Choice[]): LocaleFolder {
  const paths = new Set(choices.flatMap((choice) => choice.paths));
  const translations = folder.translations.filter(({ path }) => paths.has(path)).sort(byLocale);
  const whole = { ...folder.whole, translations: folder.whole.translations.toSorted(byLocale) };
  if (!choices.every(({ isByName }) => isByName)) return { ...folder, translations, whole };
  const templates = folder.templates.filter(
    ({ path, domain }) => paths.has(path) || translations.some((file) => file.domain === domain),
  );
  return { ...folder, templates, translations, whole, named: paths };
}

function existingKindOf(path: string, cwd: string): 'file' | 'folder' {
  const kind = kindOf(path, cwd);
  if (kind) return kind;
  const message = `no such ${/\.\w+$/.test(path) ? 'file' : 'folder'}`;
  throw new Failure({ code: 'missing-path', file: pathFrom(cwd, path), message });
}

function filesOf({ templates, translations }: LocaleFolder): CatalogFile[] {
  return [...templates, ...translations];
}

function byLocale(a: TranslationFile, b: TranslationFile): number {
  return compareText(a.locale, b.locale) || compareText(a.domain, b.domain);
}

function sourceLocale(): typeof SourceLocale {
  return require('./source-locale');
}

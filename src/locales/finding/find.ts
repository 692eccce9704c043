import { groupedBy } from '../../catalog/grouped';
import { type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { badOption } from '../../options/checks';
import { projectsOf } from '../../options/projects';
import type { Settings } from '../../options/settings';
import { pathFrom, slashed } from '../../system/paths';
import type { CatalogFile, FoundFolder, LocaleFolder, TranslationFile } from '../folder';
import { lacksLocaleFolder } from '../folder';
import { Files } from './files';
import { GettextFinder } from './gettext';
import type * as SourceLocale from './source-locale';

/** A locale folder, and which of its files one argument stands for. */
interface Choice {
  readonly folder: FoundFolder;
  readonly paths: readonly string[];
  readonly isByName: boolean;
}

const GETTEXT_FILE = /\.pot?$/;

/** The locale folders of each project, or those that the caller names. Throws `Failure`, for a bad option if nothing names any. */
export function finderOf(whole: Settings): (diagnostics: Diagnostic[]) => LocaleFolder[] {
  const pathsOf = ({ localeFolder, outputFolder }: Settings) =>
    localeFolder?.length ? localeFolder : outputFolder ? [outputFolder] : [];
  const projects = (lacksLocaleFolder(whole.given) ? projectsOf(whole) : [whole]).filter(
    (one) => pathsOf(one).length > 0,
  );
  if (projects.length === 0) throw badOption('no locale folder is given', 'name it, or run potsmith setup');
  return (diagnostics) => {
    const folders = projects.flatMap((settings) => {
      // A project may have nothing to translate yet.
      const paths = pathsOf(settings).filter(
        (path) =>
          (settings.projectName === undefined && !settings.staged) || new Files(settings).kindOf(path),
      );
      return findFolders(paths, settings, diagnostics).map((folder) => ({ ...folder, settings }));
    });
    return projects.length > 1 ? sharedOut(folders) : folders;
  };
}

/** Of projects with one folder, each has the domains that it names. The first has the rest. */
function sharedOut(folders: readonly LocaleFolder[]): LocaleFolder[] {
  const byPath = groupedBy(folders, ({ path }) => path);
  return folders.map((folder) => {
    const sharing = byPath.get(folder.path) ?? [folder];
    const names =
      (domain: string) =>
      ({ settings }: LocaleFolder) =>
        (settings.onlyDomain ?? [settings.defaultDomain]).includes(domain);
    const isOwn = ({ domain }: CatalogFile) => (sharing.find(names(domain)) ?? sharing[0]) === folder;
    return {
      ...folder,
      templates: folder.templates.filter(isOwn),
      translations: folder.translations.filter(isOwn),
    };
  });
}

/** The locale folders in and around those paths. Each has only the files that the paths take in. Throws `Failure`. */
export function findFolders(
  given: readonly string[],
  settings: Settings,
  diagnostics: Diagnostic[],
): FoundFolder[] {
  const { cwd } = settings;
  const paths = [...new Set(given.map(slashed))];
  const files = new Files(settings);
  const tops = new Set(paths.filter((path) => existingKindOf(path, files) === 'folder'));
  const finder = new GettextFinder(tops, files, settings);
  const folders = new Map<string, FoundFolder>();
  const once = (key: string, find: () => FoundFolder) =>
    folders.get(key) ?? (folders.set(key, find()).get(key) as FoundFolder);
  const gettextAt = (root: string) => once(`gettext ${root}`, () => finder.folderAt(root));
  const othersAt = (root: string, isBilingual: boolean) =>
    once(`${isBilingual} ${root}`, () =>
      sourceLocale().sourceLocaleFolderAt(root, files.below(root), isBilingual, settings),
    );
  /** Of the two kinds of files that a folder may have besides gettext's, the first that passes. */
  const firstOthersAt = (root: string, passes: (folder: FoundFolder) => boolean) =>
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
    const hasFile = (folder: FoundFolder) => filesOf(folder).some((file) => file.path === path);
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

function chosenOf(folder: FoundFolder, choices: readonly Choice[]): FoundFolder {
  const paths = new Set(choices.flatMap((choice) => choice.paths));
  const translations = folder.translations.filter(({ path }) => paths.has(path)).sort(byLocale);
  const whole = { ...folder.whole, translations: folder.whole.translations.toSorted(byLocale) };
  if (!choices.every(({ isByName }) => isByName)) return { ...folder, translations, whole };
  const templates = folder.templates.filter(
    ({ path, domain }) => paths.has(path) || translations.some((file) => file.domain === domain),
  );
  return { ...folder, templates, translations, whole, named: paths };
}

function existingKindOf(path: string, files: Files): 'file' | 'folder' {
  const kind = files.kindOf(path);
  if (kind) return kind;
  const message = `no such ${/\.\w+$/.test(path) ? 'file' : 'folder'}`;
  throw new Failure({ code: 'missing-path', file: pathFrom(files.cwd, path), message });
}

function filesOf({ templates, translations }: FoundFolder): CatalogFile[] {
  return [...templates, ...translations];
}

function byLocale(a: TranslationFile, b: TranslationFile): number {
  return compareText(a.locale, b.locale) || compareText(a.domain, b.domain);
}

function sourceLocale(): typeof SourceLocale {
  return require('./source-locale');
}

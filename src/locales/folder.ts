import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../diagnostics/diagnostic';
import { compareText } from '../diagnostics/order';
import { errorCode, systemFailure } from '../diagnostics/system-failure';
import { badOption } from '../options/checks';
import type { Options } from '../options/options';
import type { Settings } from '../options/settings';
import { pathFrom } from '../system/paths';

export interface CatalogFile {
  readonly path: string;
  /** What diagnostics call it. */
  readonly name: string;
  readonly domain: string;
}

export interface TranslationFile extends CatalogFile {
  /** As the file system spells it. */
  readonly locale: string;
  readonly layout: Layout;
}

export interface LocaleFolder {
  readonly path: string;
  readonly name: string;
  readonly templates: readonly CatalogFile[];
  /** By locale, then domain. */
  readonly translations: readonly TranslationFile[];
  /** The domain of a `<locale>.po`, whose name does not say. */
  readonly flatDomain: string;
}

/** Where a locale's catalog for a domain lies in the folder. */
export const LAYOUTS = {
  nested: (locale: string, domain: string) => join(locale, `${domain}.po`),
  posix: (locale: string, domain: string) => join(locale, 'LC_MESSAGES', `${domain}.po`),
  flat: (locale: string) => `${locale}.po`,
};

export type Layout = keyof typeof LAYOUTS;

/** Some projects keep their templates as if they were a locale's. */
const TEMPLATE_FOLDERS = ['.', 'templates', 'templates/LC_MESSAGES'];

export function lacksLocaleFolder({ localeFolder, outputFolder }: Options): boolean {
  return (localeFolder ?? outputFolder) === undefined;
}

/** The locale folder that the settings name. Throws `Failure` if they name none. */
export function localeFolderOf({ localeFolder, outputFolder }: Settings): string {
  const path = localeFolder ?? outputFolder;
  if (path !== undefined) return path;
  throw badOption('no locale folder is given', 'name it, or set outputFolder in the configuration');
}

/** Finds the templates and translations in a folder, without reading them. Throws `Failure`. */
export function listFolder(path: string, { cwd, defaultDomain }: Settings): LocaleFolder {
  const name = pathFrom(cwd, path);
  const top = namesIn(path, cwd);
  if (!top) {
    const remedy = /\.pot?$/.test(path)
      ? 'name the locale folder, and choose with --locale and --domain'
      : undefined;
    throw new Failure({ code: 'missing-path', file: name, message: 'no such folder', remedy });
  }
  const stemsIn = (folder: string, extension: string) =>
    (namesIn(join(path, folder), cwd) ?? [])
      .filter((file) => file.endsWith(extension))
      .map((file) => file.slice(0, -extension.length));
  const located = (file: string) => ({ path: join(path, file), name: pathFrom(cwd, join(path, file)) });

  const templates = TEMPLATE_FOLDERS.flatMap((folder) =>
    stemsIn(folder, '.pot').map((domain) => ({ ...located(join(folder, `${domain}.pot`)), domain })),
  ).filter(({ domain }, index, all) => all.findIndex((other) => other.domain === domain) === index);
  const flatDomain = (templates.length === 1 ? templates[0]?.domain : undefined) ?? defaultDomain;

  const translation = (layout: Layout, locale: string, domain: string): TranslationFile => ({
    ...located(LAYOUTS[layout](locale, domain)),
    locale,
    domain,
    layout,
  });
  const translations = [
    ...stemsIn('.', '.po').map((locale) => translation('flat', locale, flatDomain)),
    ...top.flatMap((locale) => [
      ...stemsIn(locale, '.po').map((domain) => translation('nested', locale, domain)),
      ...stemsIn(join(locale, 'LC_MESSAGES'), '.po').map((domain) => translation('posix', locale, domain)),
    ]),
  ].sort((a, b) => compareText(a.locale, b.locale) || compareText(a.domain, b.domain));
  return { path, name, templates, translations, flatDomain };
}

/** What a folder holds, without hidden files such as editors' locks. Nothing if it is no folder. */
function namesIn(folder: string, cwd: string): string[] | undefined {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort(compareText);
  } catch (thrown) {
    if (errorCode(thrown) === 'ENOENT' || errorCode(thrown) === 'ENOTDIR') return undefined;
    throw systemFailure('read', pathFrom(cwd, folder), thrown);
  }
}

/** Finds the files of any format but gettext's. The source language's are the templates, and files with one layout are one domain. */

import { extname } from 'node:path';
import { isSameLocale, parseLocale } from '../../catalog/locale';
import { attempt } from '../../diagnostics/diagnostic';
import type { Features } from '../../formats/format';
import { FILE_FORMATS, formatNameOf } from '../../formats/table';
import type { Settings } from '../../options/settings';
import { decode } from '../../system/decode';
import { onceEach } from '../../system/once';
import { pathFrom } from '../../system/paths';
import { readBytes } from '../../system/read';
import type { LocaleFolder, TranslationFile } from '../folder';
import { filledIn } from '../folder';
import { isKnownLocale, localeInPath } from '../locale-in-path';
import { openStore } from '../store/open';
import { parentOf, stemOf } from './files';

/** The locale of a source file that names none: Android's, Java's, Angular's, or a `default.yml`. */
const UNNAMED = 'default';
const YAML_ROOT = /^[:"']?([^\s#:"'-][^:"'\n]*)["']?:(?=\s|$)/gm;

/** The locale folder that one such file belongs to. */
export function sourceLocaleRootOf(path: string): string {
  const conventional = /^.*\/(?:config\/locales|res)(?=\/)/.exec(path)?.[0];
  return conventional ?? parentOf(path.slice(0, localeInPath(path)?.start));
}

/** Throws `Failure`. */
export function sourceLocaleFolderAt(
  root: string,
  paths: readonly string[],
  isBilingual: boolean,
  { cwd, sourceLocale, defaultDomain }: Settings,
): LocaleFolder {
  const files = paths.flatMap((path): TranslationFile[] => {
    const name = pathFrom(cwd, path);
    const place = mayBeOfKind(path, isBilingual) ? placeOf(path.slice(root.length), isBilingual) : undefined;
    const isRooted = !isBilingual && /\.ya?ml$/.test(path);
    if (!place && !isRooted) return [];
    const bytes = readBytes(path, name);
    // An empty `.ts` file may as well be TypeScript.
    if (
      !isOfKind(FILE_FORMATS[formatNameOf(path, bytes) ?? ''], isBilingual) ||
      (isBilingual && bytes.length < 8)
    )
      return [];
    if (isBilingual && place?.locale === UNNAMED) {
      const [locale] = attempt(() => openStore({ path, name, bytes }, []).locales, []) ?? [];
      if (locale)
        return [{ path, name, locale, layout: path.slice(root.length + 1), domain: domainOf(place.layout) }];
    }
    const stated = isRooted ? rootsOf(decode(bytes).text, path) : [];
    const { locale = '', layout = layoutWith(path.slice(root.length + 1), stated) } = place ?? {};
    // A file that states another locale than its name does is listed under both, so that the slip shows.
    const isMisnamed =
      stated.length === 1 && stemOf(path) === locale && !isSameLocale(stated[0] ?? '', locale);
    const locales = locale === UNNAMED || isMisnamed || (place && stated.length === 0) ? [locale] : stated;
    return locales.map((one) => ({
      path,
      name,
      locale: one,
      layout,
      domain: domainOf(layout) || defaultDomain,
    }));
  });
  const source = sourceAmong(files, sourceLocale);
  const named = files.filter(({ locale }) => locale === source);
  const unnamed = files.filter(({ locale }) => locale === UNNAMED);
  const [first, second] = sourceLocale ? [named, unnamed] : [unnamed, named];
  const templates = [...first, ...second.filter(({ layout }) => !first.some((one) => one.layout === layout))];
  const isTemplate = new Set(templates);
  const found = new Set(files.map(({ path }) => path));
  const translations = [
    ...files.filter((file) => !isTemplate.has(file) && file.locale !== UNNAMED),
    ...withOwnCodes(
      paths.filter((path) => !found.has(path) && mayBeOfKind(path, isBilingual)),
      templates,
      root,
      cwd,
    ),
  ];
  const whole = { templates, translations };
  return { convention: 'source-locale', isBilingual, path: root, name: pathFrom(cwd, root), ...whole, whole };
}

/**
 * The files that are laid out like a template, under a code that only the project knows. Two letters, such as
 * `jp`, will do. A file with a longer name, such as `pirate`, must have mostly the template's keys.
 */
function withOwnCodes(
  paths: readonly string[],
  templates: readonly TranslationFile[],
  root: string,
  cwd: string,
): TranslationFile[] {
  const keysIn = onceEach((path: string) => {
    const leaves = attempt(
      () => openStore({ path, name: path, bytes: readBytes(path) }, []).sourceLeavesOf(undefined),
      [],
    );
    return leaves && new Set(leaves.map((leaf) => leaf.path.join('.')));
  });
  return (paths.length > 0 ? templates : []).flatMap(({ layout, domain, path: source }) => {
    // Android's other qualifiers are no locales.
    if (!layout.includes('{locale}') || layout.includes('values-{locale}')) return [];
    const [before = '', after = ''] = `${root}/${layout}`.split('{locale}');
    return paths.flatMap((path) => {
      const locale = path.startsWith(before)
        ? /^[A-Za-z][\w@-]*?(?=[./]|$)/.exec(path.slice(before.length))?.[0]
        : undefined;
      if (
        !locale ||
        !path.startsWith(before + locale + after) ||
        path !== `${root}/${filledIn(layout, locale, domain)}`
      )
        return [];
      const keys = [...(keysIn(path) ?? [])];
      const isAlike = keys.filter((key) => keysIn(source)?.has(key)).length > keys.length / 2;
      return isAlike || (/^[a-z]{2}(?:[-_]\w+)?$/.test(locale) && !path.endsWith('.ts'))
        ? { path, name: pathFrom(cwd, path), locale, layout, domain }
        : [];
    });
  });
}

function isOfKind(format: Features | undefined, isBilingual: boolean): boolean {
  return format?.sourceTexts === isBilingual && !format.isExchange && !format.header;
}

function mayBeOfKind(path: string, isBilingual: boolean): boolean {
  return Object.values(FILE_FORMATS).some(
    (row) => isOfKind(row, isBilingual) && row.extensions.includes(extname(path)),
  );
}

/** `path` is from the folder, and starts with a slash. */
function placeOf(path: string, isBilingual: boolean): { locale: string; layout: string } | undefined {
  const found = localeInPath(path);
  const layouts = [
    path.replace(/\/values(?=\/[^/]+\.xml$)/, '/values-{locale}'),
    path.replace(/(?<=[/.])default(?=\.\w+$)/, '{locale}'),
    ...(found ? [] : [path.replace(/\.(?:properties|ts)$/, '_{locale}$&')]),
    ...(found || !isBilingual ? [] : [path.replace(/\.\w+$/, '.{locale}$&')]),
  ];
  const layout = layouts.find((one) => one !== path && (!found || one.includes('/values-')));
  if (layout) return { locale: UNNAMED, layout: layout.slice(1) };
  if (!found) return undefined;
  const spelt = path.slice(found.start, found.end);
  // Rails projects often spell it twice, as in `de/devise.de.yml`.
  const again = new RegExp(`(?<=[/.])${spelt.replaceAll('+', '\\+')}(?=[/.])`, 'g');
  const marked = `${path.slice(0, found.start)}{locale}${path.slice(found.end)}`;
  return { locale: found.locale, layout: marked.replace(again, '{locale}').slice(1) };
}

function layoutWith(path: string, [only, ...others]: readonly string[]): string {
  return only && others.length === 0 && stemOf(path) === only
    ? path.replace(/[^/]+(?=\.\w+$)/, '{locale}')
    : path;
}

/** The keys at the top of a YAML file, if they are all locales. */
function rootsOf(text: string, path: string): string[] {
  const keys = [...new Set([...text.matchAll(YAML_ROOT)].map(([, key = '']) => key))];
  return keys.every((key) => isKnownLocale(key) || (key === stemOf(path) && parseLocale(key))) ? keys : [];
}

/** `views/{locale}.yml` is `views`, and `{locale}/common.json` is `common`. */
function domainOf(layout: string): string {
  return layout.replace(/\.\w+$/, '').replace(/values-\{locale\}\/|[-_./]\{locale\}|\{locale\}[-_./]?/g, '');
}

/** With no file for `en` itself, `en-US` will do, or the only other English. */
function sourceAmong(files: readonly TranslationFile[], wanted = 'en'): string | undefined {
  const locales = [...new Set(files.map(({ locale }) => locale))];
  const regional = locales.filter((one) => parseLocale(one)?.language === wanted);
  const hasUnnamed = locales.includes(UNNAMED);
  return (
    locales.find((one) => isSameLocale(one, wanted)) ??
    (hasUnnamed
      ? undefined
      : (regional.find((one) => isSameLocale(one, 'en_US')) ??
        (regional.length === 1 ? regional[0] : undefined)))
  );
}

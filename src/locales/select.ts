import { isSameLocale } from '../catalog/locale';
import { type Diagnostic, Failure } from '../diagnostics/diagnostic';
import { alternatives, didYouMean, quoted } from '../diagnostics/wording';
import type { LocaleOptions } from '../options/options';
import type { CatalogFile, FoundFolder, LocaleFolder } from './folder';

type Folders = readonly LocaleFolder[];

/** The folders with only the locales and domains asked for. One that none of them has is a `Failure`. */
export function narrowed(
  folders: Folders,
  { locale: locales, domain: domains }: LocaleOptions,
): LocaleFolder[] {
  const translations = folders.flatMap((folder) => folder.translations);
  const files = [...folders.flatMap((folder) => folder.templates), ...translations];
  const hasLocale = chooser(
    folders,
    'locale',
    locales,
    translations.map(({ locale }) => locale),
    isSameLocale,
  );
  const hasDomain = chooser(
    folders,
    'domain',
    domains,
    files.map(({ domain }) => domain),
  );
  return folders.map((folder) => {
    // A project may name some of its own.
    const own =
      folder.settings.projectName === undefined || folder.settings.command === 'init' ? {} : folder.settings;
    const isWanted = (
      { domain, locale }: CatalogFile & { locale?: string },
      { domain: some, locale: few }: LocaleOptions = own,
    ) =>
      hasDomain(domain) &&
      (some?.includes(domain) ?? true) &&
      (!locale || (hasLocale(locale) && (few?.some((one) => isSameLocale(one, locale)) ?? true)));
    return {
      ...folder,
      templates: folder.templates.filter((file) => isWanted({ ...file, locale: undefined })),
      translations: folder.translations.filter((file) => isWanted(file)),
    };
  });
}

function chooser(
  folders: Folders,
  kind: 'locale' | 'domain',
  wanted: readonly string[] | undefined,
  found: readonly string[],
  isSame = (a: string, b: string) => a === b,
): (name: string) => boolean {
  const absent = wanted?.find((one) => !found.some((name) => isSame(one, name)));
  if (absent === undefined) return (name) => !wanted?.length || wanted.some((one) => isSame(one, name));
  const known = [...new Set(found)];
  throw new Failure({
    code: `unknown-${kind}`,
    file: onlyName(folders),
    message: `there is no ${kind} ${quoted(absent)} here`,
    remedy: known.length > 0 ? (didYouMean(absent, known) ?? `choose ${alternatives(known)}`) : undefined,
  });
}

/** Throws `Failure` if there is no translation: a check of nothing must not pass. */
export function needTranslations(folders: Folders): void {
  if (folders.some(({ translations }) => translations.length > 0)) return;
  const message = folders[0]?.convention === 'source-locale' ? 'no translation found' : 'no .po file found';
  const remedy = 'start a translation with potsmith init LOCALE';
  throw new Failure({ code: 'no-catalogs', file: onlyName(folders), message, remedy });
}

/** Throws `Failure` if there is no template. */
export function needTemplates(folders: Folders): void {
  if (folders.some(({ templates }) => templates.length > 0)) return;
  const file = onlyName(folders);
  if (folders[0]?.convention === 'source-locale') {
    const remedy = 'name its locale with --source-locale';
    throw new Failure({ code: 'no-template', file, message: 'no file of the source language found', remedy });
  }
  const english = folders[0] && sourceCatalogsIn(folders[0])[0];
  const remedy = english
    ? `name what serves as one, as in --template ${english.name}`
    : 'write the templates with potsmith extract, or name one with --template';
  throw new Failure({ code: 'no-template', file, message: 'no .pot file found', remedy });
}

/** The source language's own .po files. Where msgids are keys, they have the source texts. */
export function sourceCatalogsIn({ whole }: FoundFolder, sourceLocale = 'en'): CatalogFile[] {
  const names = sourceLocale === 'en' ? ['en', 'en_US'] : [sourceLocale];
  return names.flatMap((name) => whole.translations.filter(({ locale }) => isSameLocale(locale, name)));
}

/** A warning for each template that some locales have no translation of. */
export function absentTranslations({
  convention,
  isBilingual,
  templates,
  translations,
  named,
}: LocaleFolder): Diagnostic[] {
  const locales = named || !isBilingual ? [] : [...new Set(translations.map(({ locale }) => locale))];
  return templates.flatMap(({ name, domain }) => {
    const covered = new Set(
      translations.filter((file) => file.domain === domain).map(({ locale }) => locale),
    );
    const lacking = locales.filter((locale) => !covered.has(locale));
    if (lacking.length === 0) return [];
    return {
      severity: 'warning',
      code: 'no-translation',
      file: name,
      message: `this template has no ${convention === 'gettext' ? '.po ' : ''}file for ${alternatives(lacking)}`,
      remedy: `run potsmith init ${lacking.join(' ')}`,
    };
  });
}

function onlyName(folders: Folders): string | undefined {
  return folders.length === 1 ? folders[0]?.name : undefined;
}

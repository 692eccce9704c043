import { isSameLocale } from '../catalog/locale';
import { type Diagnostic, Failure } from '../diagnostics/diagnostic';
import { alternatives, didYouMean, quoted } from '../diagnostics/wording';
import type { LocaleOptions } from '../options/options';
import type { LocaleFolder } from './folder';

/** The folder with only the locales and domains asked for. One that is not there is a `Failure`. */
export function narrowed(
  folder: LocaleFolder,
  { locale: locales, domain: domains }: LocaleOptions,
): LocaleFolder {
  const { templates, translations } = folder;
  const hasLocale = chooser(
    folder,
    'locale',
    locales,
    translations.map(({ locale }) => locale),
    isSameLocale,
  );
  const hasDomain = chooser(
    folder,
    'domain',
    domains,
    [...templates, ...translations].map(({ domain }) => domain),
  );
  return {
    ...folder,
    templates: templates.filter(({ domain }) => hasDomain(domain)),
    translations: translations.filter(({ locale, domain }) => hasLocale(locale) && hasDomain(domain)),
  };
}

function chooser(
  folder: LocaleFolder,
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
    file: folder.name,
    message: `there is no ${kind} ${quoted(absent)} here`,
    remedy: known.length > 0 ? (didYouMean(absent, known) ?? `choose ${alternatives(known)}`) : undefined,
  });
}

/** Throws `Failure` if the folder has no translation: a check of nothing must not pass. */
export function needTranslations({ name, translations }: LocaleFolder): void {
  if (translations.length > 0) return;
  const remedy = 'start a translation with potsmith init LOCALE';
  throw new Failure({ code: 'no-catalogs', file: name, message: 'no .po file found', remedy });
}

/** Throws `Failure` if the folder has no template. */
export function needTemplates({ name, templates }: LocaleFolder): void {
  if (templates.length > 0) return;
  const remedy = 'write the templates with potsmith extract';
  throw new Failure({ code: 'no-template', file: name, message: 'no .pot file found', remedy });
}

/** A warning for each template that some locales have no translation of. */
export function absentTranslations({ templates, translations }: LocaleFolder): Diagnostic[] {
  const locales = [...new Set(translations.map(({ locale }) => locale))];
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
      message: `this template has no .po file for ${alternatives(lacking)}`,
      remedy: `run potsmith init ${lacking.join(' ')}`,
    };
  });
}

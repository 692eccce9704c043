import { isSameLocale, parseLocale } from '../../catalog/locale';
import { Failure } from '../../diagnostics/diagnostic';
import { alternatives, quoted } from '../../diagnostics/wording';
import { ROOTED } from '../../locales/carrying/carry';
import { type LocaleFile, statedAs } from '../../locales/carrying/locale-file';
import { localeInPath } from '../../locales/locale-in-path';
import type { Settings } from '../../options/settings';
import type { Route } from './cargo';
import { LOCALE, matchesOf, pathFor } from './pairs';

/** Each throws `Failure`. `out` gives one object for one path. */
export interface Ends {
  readonly input: string;
  readonly output: string;
  in(path: string): LocaleFile;
  out(path: string, from: LocaleFile): LocaleFile;
}

/** Every locale that is to go from a file of `input` to one of `output`. Throws `Failure`. */
export function routesOf(ends: Ends, settings: Settings, nameOf: (path: string) => string): Route[] {
  const { input, output } = ends;
  const { locale: asked = [], sourceLocale = 'en' } = settings;
  const isAsked = (locale: string) => asked.length === 0 || asked.some((one) => isSameLocale(one, locale));
  const matches = input.includes(LOCALE)
    ? matchesOf(input).filter(({ locale }) => isAsked(locale))
    : undefined;
  if (matches?.length === 0)
    throw new Failure({ code: 'missing-path', file: nameOf(input), message: 'no file matches' });
  const existing = output.includes(LOCALE) ? matchesOf(output) : undefined;

  const routes = (matches ?? [{ path: input, locale: undefined }]).flatMap(({ path, locale: inName }) => {
    const from = ends.in(path);
    if (!existing) {
      const to = ends.out(output, from);
      return localesOf(from, inName, matches ? [] : asked, to).map((locale) =>
        checked({ from, to, locale }, asked),
      );
    }
    const locales = localesOf(from, inName, matches ? [] : asked);
    return locales.map((locale) => {
      if (locale === undefined)
        throw new Failure({
          code: 'bad-option',
          file: from.name,
          message: 'nothing says which locale this is for',
          remedy: 'name it with --locale',
        });
      const named = inName !== undefined && locales.length === 1 ? inName : locale;
      return { from, to: ends.out(pathFor(named, output, existing, from.name), from), locale };
    });
  });
  // In a sheet with a column for each locale, the source language has one already.
  const isColumns = !existing && routes.length > 1 && routes[0]?.to.kind === 'catalog';
  return routes
    .filter(({ locale = '' }) => !isColumns || !isSameLocale(locale, sourceLocale))
    .map(speltForOutput);
}

/** The flag's, else those that the file states, else the one in its path, else the one that `to` is for. */
function localesOf(
  from: LocaleFile,
  inName: string | undefined,
  asked: readonly string[],
  to?: LocaleFile,
): (string | undefined)[] {
  const stated = from.content?.locales ?? [];
  const absent = stated.length > 1 && asked.find((locale) => !statedAs(locale, from));
  if (absent)
    throw new Failure({
      code: 'unknown-locale',
      file: from.name,
      message: `there is no locale ${quoted(absent)} here`,
      remedy: `choose ${alternatives(stated)}`,
    });
  if (asked.length > 0) return asked.map((locale) => statedAs(locale, from) ?? locale);
  const ofOutput =
    to &&
    ((to.content?.locales.length === 1 ? to.content.locales[0] : undefined) ?? localeInPath(to.name)?.locale);
  if (stated.length <= 1)
    return [
      stated[0] ??
        inName ??
        localeInPath(`/${from.name}`)?.locale ??
        ofOutput ??
        localeInPath(from.path)?.locale,
    ];
  const chosen =
    to &&
    (statedAs(ofOutput, from) ??
      (holdsMany(to) ? undefined : statedAs(localeInPath(from.path)?.locale, from)));
  if (chosen && !statedAs(ofOutput, from))
    from.warn({
      code: 'not-read',
      message: `of this file's locales, only ${chosen} is converted`,
      remedy: 'put {locale} in the path of the output',
    });
  return chosen ? [chosen] : [...stated];
}

function holdsMany(file: LocaleFile): boolean {
  return file.kind === 'keyed' ? ROOTED.includes(file.formatName) : !!file.format.holdsLocales;
}

/** German must not land in the French file by a slip of the hand. */
function checked(route: Route, asked: readonly string[]): Route {
  const { from, to, locale = '' } = route;
  const [stated, ...others] = to.content?.locales ?? [];
  const [ours, theirs] = [locale, stated ?? ''].map((name) => parseLocale(name)?.language);
  const isOwnFile = !holdsMany(to) || (others.length === 0 && localeInPath(to.name) !== undefined);
  if (asked.length > 0 || !isOwnFile || !ours || !theirs || ours === theirs || to.path.endsWith('.pot'))
    return route;
  const message = `this file is for ${stated}, but ${from.name} is for ${locale}`;
  throw new Failure({
    code: 'other-locale',
    file: to.name,
    message,
    remedy: `if that is meant, add --locale ${stated}`,
  });
}

/** gettext writes `pt_BR` where Rails wants the `pt-BR` of the file's name. */
function speltForOutput(route: Route): Route {
  const { from, to, locale } = route;
  const inPath = to.kind === 'keyed' && from.kind === 'catalog' ? localeInPath(to.path)?.locale : undefined;
  return inPath && locale && locale === parseLocale(inPath)?.name ? { ...route, locale: inPath } : route;
}

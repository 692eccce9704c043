import { isSameLocale, parseLocale } from '../../catalog/locale';
import { Failure } from '../../diagnostics/diagnostic';
import { alternatives, quoted } from '../../diagnostics/wording';
import { localeInPath } from '../../locales/locale-in-path';
import type { Store } from '../../locales/store/store';
import { statedAs } from '../../locales/store/store';
import type { Settings } from '../../options/settings';
import { LOCALE, matchesOf, pathFor } from './patterns';

/** One locale's way from one file to another. */
export interface Conversion {
  readonly from: Store;
  readonly to: Store;
  readonly locale: string | undefined;
}

/** Each throws `Failure`. `out` gives one object for one path. */
export interface Endpoints {
  readonly input: string;
  readonly output: string;
  in(path: string): Store;
  passOver(path: string): void;
  out(path: string, from: Store): Store;
}

/** Every locale that is to go from a file of `input` to one of `output`. Throws `Failure`. */
export function conversionsOf(
  endpoints: Endpoints,
  settings: Settings,
  nameOf: (path: string) => string,
): Conversion[] {
  const { input, output } = endpoints;
  const { locale: asked = [], sourceLocale = 'en' } = settings;
  const isAsked = (locale: string) => asked.length === 0 || asked.some((one) => isSameLocale(one, locale));
  const matches = input.includes(LOCALE)
    ? matchesOf(input, asked.length > 0 ? undefined : endpoints.passOver).filter(({ locale }) =>
        isAsked(locale),
      )
    : undefined;
  if (matches?.length === 0)
    throw new Failure({ code: 'missing-path', file: nameOf(input), message: 'no file matches' });
  const existing = output.includes(LOCALE) ? matchesOf(output) : undefined;

  const conversions = (matches ?? [{ path: input, locale: undefined }]).flatMap(
    ({ path, locale: inName }) => {
      const from = endpoints.in(path);
      if (!existing) {
        const to = endpoints.out(output, from);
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
        return { from, to: endpoints.out(pathFor(named, output, existing, from.name), from), locale };
      });
    },
  );
  // In a sheet with a column for each locale, the source language has one already.
  const isColumns = !existing && conversions.length > 1 && conversions[0]?.to.holds.sourceTexts;
  return conversions
    .filter(({ locale = '' }) => !isColumns || !isSameLocale(locale, sourceLocale))
    .map(speltForOutput);
}

/** The flag's, else those that the file states, else the one in its path, else the one that `to` is for. */
function localesOf(
  from: Store,
  inName: string | undefined,
  asked: readonly string[],
  to?: Store,
): (string | undefined)[] {
  const stated = from.locales;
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
    to && ((to.locales.length === 1 ? to.locales[0] : undefined) ?? localeInPath(to.name)?.locale);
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
      (to.holds.locales ? undefined : statedAs(localeInPath(from.path)?.locale, from)));
  if (chosen && !statedAs(ofOutput, from))
    from.warn({
      code: 'not-read',
      message: `of this file's locales, only ${chosen} is converted`,
      remedy: 'put {locale} in the path of the output',
    });
  return chosen ? [chosen] : [...stated];
}

/** German must not land in the French file by a slip of the hand. */
function checked(conversion: Conversion, asked: readonly string[]): Conversion {
  const { from, to, locale = '' } = conversion;
  const [stated, ...others] = to.locales;
  const [ours, theirs] = [locale, stated ?? ''].map((name) => parseLocale(name)?.language);
  const isOwnFile = !to.holds.locales || (others.length === 0 && localeInPath(to.name) !== undefined);
  if (asked.length > 0 || !isOwnFile || !ours || !theirs || ours === theirs || to.path.endsWith('.pot'))
    return conversion;
  const message = `this file is for ${stated}, but ${from.name} is for ${locale}`;
  throw new Failure({
    code: 'other-locale',
    file: to.name,
    message,
    remedy: `if that is meant, add --locale ${stated}`,
  });
}

/** gettext writes `pt_BR` where Rails wants the `pt-BR` of the file's name. */
function speltForOutput(conversion: Conversion): Conversion {
  const { from, to, locale } = conversion;
  const inPath = !to.holds.sourceTexts && from.holds.sourceTexts ? localeInPath(to.path)?.locale : undefined;
  return inPath && locale && locale === parseLocale(inPath)?.name
    ? { ...conversion, locale: inPath }
    : conversion;
}

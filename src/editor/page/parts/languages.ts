import type { CatalogInfo } from '../../api';

/** `pt_BR` is `pt-BR`. Nothing for a name that is no locale. */
export function tagOf(locale: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(locale.replace(/[.@].*/, '').replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

const english = new Intl.DisplayNames('en', {
  type: 'language',
  fallback: 'none',
  languageDisplay: 'standard',
});

export function nameOf(locale: string): string {
  try {
    return english.of(tagOf(locale) ?? '') ?? locale;
  } catch {
    return locale;
  }
}

/** The attributes of an element that holds a catalog's text. */
export function inLanguageOf({ locale, direction }: CatalogInfo) {
  return { lang: tagOf(locale), dir: direction };
}

const REGIONAL =
  'en_AU en_GB es_419 es_MX fr_CA pt_BR pt_PT zh_CN zh_HK zh_TW de_AT de_CH fil ckb kab ast'.split(' ');

/** The locales to offer, by their English names. */
export function knownLocales(): Map<string, string> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => tagOf(code) === code);
  const named = [...pairs, ...REGIONAL]
    .map((code) => [nameOf(code), code] as const)
    .filter(([name, code]) => name !== code);
  return new Map(named.sort(([a], [b]) => a.localeCompare(b, 'en')));
}

/** How paths name locales. */
import { type Locale, parseLocale } from '../catalog/locale';
import { cldrRulesOf } from '../catalog/plurals/categories';
import { pluralFormsFor } from '../catalog/plurals/languages';

export interface LocaleInPath {
  readonly locale: string;
  /** Where the path spells it. */
  readonly start: number;
  readonly end: number;
}

/** `values-pt-rBR` and `values-b+sr+Latn`, but not `values-night` or `values-car`. */
const ANDROID_FOLDER =
  /(?<=\/values-)(?!car\b)(?:b\+[A-Za-z\d+]+|[a-z]{2,3}(?:-r[A-Z]{2})?)(?=(?:-[\w-]+)?\/[^/]*$)/;
/** Android keeps the codes that ISO has withdrawn. */
const OLD_CODES: Readonly<Record<string, string>> = { iw: 'he', in: 'id', ji: 'yi' };

/** The scripts that gettext names by a modifier, as in `sr@latin`. */
const SCRIPTS: Readonly<Record<string, string>> = {
  latin: 'Latn',
  latn: 'Latn',
  cyrillic: 'Cyrl',
  devanagari: 'Deva',
  arabic: 'Arab',
};

/** A language with an extended subtag, such as `zh-YUE`. */
export const EXTENDED = /^[a-z]{2}[-_](?:[A-Z]{3}|yue|cmn|nan|hak|wuu)$/;

export function isKnownLocale(name: string): boolean {
  const locale = parseLocale(name);
  // Any four letters could be a script, so `my-shop` would be Burmese.
  const hasOddPart = /[-_](?!Latn|Cyrl|Han[st]|Arab|Deva|Guru|valencia|(?:in)?formal)[a-z]{4}/i.test(name);
  return (
    !!locale && !hasOddPart && !name.includes('.') && !!(cldrRulesOf(locale.language) ?? pluralFormsFor(name))
  );
}

/** The locale that ends a file's name, starts it, or is one of the nearest folders. The path is slashed. */
export function localeInPath(path: string): LocaleInPath | undefined {
  const android = ANDROID_FOLDER.exec(path);
  if (android)
    return { locale: fromAndroid(android[0]), start: android.index, end: android.index + android[0].length };
  const nameStart = path.lastIndexOf('/') + 1;
  const stemEnd = path.lastIndexOf('.') > nameStart ? path.lastIndexOf('.') : path.length;
  const joints = [...path.slice(nameStart, stemEnd).matchAll(/[-_.]/g)].map(({ index }) => nameStart + index);
  const folders = [...path.slice(0, nameStart).matchAll(/[^/]+/g)].slice(-3).reverse();
  const spans = [
    [nameStart, stemEnd],
    ...folders.slice(0, 1).map(({ 0: name, index }) => [index, index + name.length]),
    ...joints.map((joint) => [joint + 1, stemEnd]),
    ...joints.filter((joint) => path[joint] === '.').map((joint) => [nameStart, joint]),
    ...folders.slice(1).map(({ 0: name, index }) => [index, index + name.length]),
  ] as [number, number][];
  const isLocale = (name: string) =>
    isKnownLocale(name) || (EXTENDED.test(name) && isKnownLocale(name.slice(3)));
  const [start, end] = spans.find((span) => isLocale(path.slice(...span))) ?? [];
  return start === undefined || end === undefined
    ? undefined
    : { locale: path.slice(start, end), start, end };
}

export function fromAndroid(qualifier: string): string {
  const [language = '', ...rest] = qualifier.replace(/^b\+/, '').split(/\+|-r/);
  return [OLD_CODES[language] ?? language, ...rest].join('-');
}

export function toAndroid({ name, language, region }: Locale): string {
  const old = Object.keys(OLD_CODES).find((code) => OLD_CODES[code] === language) ?? language;
  if (name === language) return old;
  if (name === `${language}_${region}` && /\D/.test(region ?? '')) return `${old}-r${region}`;
  const [subtags = '', modifier] = name.split('@');
  const script = SCRIPTS[modifier ?? ''];
  return ['b', ...(script ? subtags.split('_').toSpliced(1, 0, script) : name.split(/[_@]/))].join('+');
}

/** Where the source language's file may be, beside this translation's. The likeliest comes first. */
export function sourcePathsFor(path: string, sourceLocale: string, locale = ''): string[] {
  const found = localeInPath(path) ?? ownCodeIn(path, locale);
  const nameStart = path.lastIndexOf('/') + 1;
  const { start = nameStart, end = path.lastIndexOf('.') } = found ?? {};
  const [before, after] = [path.slice(0, start), path.slice(end)];
  const spellings = [sourceLocale, sourceLocale.replace('_', '-'), sourceLocale.replace('-', '_'), 'default'];
  // Android's and Java's have no suffix at all.
  const bare = /[-_.]$/.test(before) ? [before.slice(0, -1) + after] : [];
  const named = spellings.map((spelling) => before + spelling + after);
  return [...new Set(before.endsWith('/values-') ? [...bare, ...named] : [...named, ...bare])];
}

/** Where a path spells a code of the project's own, such as `jp`. */
function ownCodeIn(path: string, locale: string): LocaleInPath | undefined {
  const start = locale
    ? path.replace(/[-_.]/g, '/').lastIndexOf(`/${locale.replace(/[-_.]/g, '/')}/`) + 1
    : 0;
  return start > 0 ? { locale, start, end: start + locale.length } : undefined;
}

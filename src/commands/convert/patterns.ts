/** Which files `IN` and `OUT` stand for, when they have `{locale}` in them. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isSameLocale, parseLocale } from '../../catalog/locale';
import { Failure } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { quoted } from '../../diagnostics/wording';
import { EXTENDED, fromAndroid, localeInPath, toAndroid } from '../../locales/locale-in-path';

export const LOCALE = '{locale}';

export interface Match {
  readonly path: string;
  readonly locale: string;
}

const isAndroid = (pattern: string) => pattern.includes(`/values-${LOCALE}`);

/** The files that exist for a slashed, absolute pattern. `onOther` hears of those whose name is no locale's. */
export function matchesOf(pattern: string, onOther?: (path: string) => void): Match[] {
  const at = pattern.indexOf(LOCALE);
  const folder = pattern.slice(0, pattern.lastIndexOf('/', at) + 1);
  const [before = '', after = ''] = (pattern.slice(folder.length).split('/')[0] ?? '').split(LOCALE);
  const spellings = namesIn(folder)
    .filter((name) => name.startsWith(before) && name.endsWith(after))
    .map((name) => name.slice(before.length, name.length - after.length));
  const matches = spellings.sort(compareText).flatMap((spelling) => {
    const path = pattern.replaceAll(LOCALE, () => spelling);
    const inPath = localeInPath(path);
    const isLocale = isAndroid(pattern)
      ? inPath && path.slice(inPath.start, inPath.end) === spelling
      : (parseLocale(spelling) || EXTENDED.test(spelling)) && !spelling.includes('.');
    if (!isLocale && !isAndroid(pattern) && !/^default$|\./.test(spelling) && isFile(path)) onOther?.(path);
    return isLocale && isFile(path) ? [{ path, locale: spelling }] : [];
  });
  return isAndroid(pattern) ? inAndroid(matches) : matches;
}

/** `values-iw` beside `values-he` is a link to it, which counts once, or a copy, which keeps its own code. */
function inAndroid(matches: readonly Match[]): Match[] {
  return matches.flatMap(({ path, locale: qualifier }) => {
    const locale = fromAndroid(qualifier);
    const first = matches.find((one) => fromAndroid(one.locale) === locale)?.path ?? path;
    const asWritten = qualifier.replace(/^b\+/, '').replace(/\+|-r/g, '-');
    if (first !== path && realpathSync(first) === realpathSync(path)) return [];
    return { path, locale: first === path ? locale : asWritten };
  });
}

/** The file of a locale: the one that exists, under any spelling, or else a new one. Throws `Failure`. */
export function pathFor(locale: string, pattern: string, existing: readonly Match[], origin: string): string {
  const found =
    existing.find((one) => one.locale === locale) ?? existing.find((one) => isSameLocale(one.locale, locale));
  if (found) return found.path;
  // A locale that a file states must not lead out of the folder.
  if (!/^[A-Za-z\d][\w@+-]{0,40}$/.test(locale))
    throw new Failure({
      code: 'bad-locale',
      file: origin,
      message: `${quoted(locale)} is not a locale`,
      remedy: 'name it with --locale',
    });
  const parsed = parseLocale(locale);
  const spelling =
    parsed && isAndroid(pattern)
      ? toAndroid(parsed)
      : pattern.endsWith('.properties')
        ? (parsed?.name ?? locale)
        : locale;
  return pattern.replaceAll(LOCALE, () => spelling);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

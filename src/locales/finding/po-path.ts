/** What the path of a .po file says of it. */
import { isSameLocale, parseLocale } from '../../catalog/locale';
import { borrowBytes } from '../../system/read';
import { NESTED } from '../folder';
import { isKnownLocale } from '../locale-in-path';
import { nameOf, parentOf, stemOf } from './files';

export interface PoPath {
  /** The locale folder that it belongs to. */
  readonly root: string;
  readonly locale: string;
  /** Nothing if the path does not spell it. */
  readonly domain: string | undefined;
  readonly layout: string;
}

export interface Surroundings {
  /** The folders that the user named. */
  readonly tops: ReadonlySet<string>;
  /** The domains of the templates in or just above a folder. */
  domainsNear(folder: string): readonly string[];
}

/** The "locale" of a catalog that is not translated. */
export const UNTRANSLATED = ['C', 'POSIX', 'templates'];

const POSIX = /^(.*)\/([^/]+)\/LC_MESSAGES\/(.+)\.po$/;
const CODESET = /\.utf-?8$/i;
const LANGUAGE_FIELD = /^(?:msgstr )?"(?:.*\\n)?Language: *([\w@.-]+)/m;
const HEAD_BYTES = 64 * 1024;

export function parsePoPath(path: string, around: Surroundings): PoPath {
  const [, root, locale, domain] = POSIX.exec(path) ?? [];
  if (root !== undefined && locale)
    return { root, locale, domain, layout: '{locale}/LC_MESSAGES/{domain}.po' };

  const all = candidatesFor(path, around);
  const hasTemplate = ({ root, domain = '' }: PoPath) => around.domainsNear(root).includes(domain);
  const known = all.filter(({ locale }) => isKnownLocale(locale) || UNTRANSLATED.includes(locale));
  // `pt-br` is Brazil's Portuguese, and not Breton, unless there is a template `pt`.
  const hasWholeName = known.some(({ domain }) => domain === undefined);
  const likely = known.filter((one) => !hasWholeName || !isJoined(one) || hasTemplate(one));
  const settled = likely.length === 1 ? likely[0] : likely.find(hasTemplate);
  if (settled) return settled;

  const stated = statedLanguage(path);
  const hasLanguage = ({ locale }: PoPath) =>
    parseLocale(locale)?.language === parseLocale(stated ?? '')?.language;
  const byHeader =
    stated && (all.find(({ locale }) => isSameLocale(locale, stated)) ?? likely.find(hasLanguage));
  return byHeader || likely[0] || guessed(path, all, around, stated);
}

/** In the order in which they win a tie. */
function candidatesFor(path: string, around: Surroundings): PoPath[] {
  const folder = parentOf(path);
  const stem = stemOf(path).replace(CODESET, '');
  const ending = nameOf(path).slice(stem.length);
  const flat = { root: folder, locale: stem, domain: undefined, layout: `{locale}${ending}` };
  const joined = [...stem.matchAll(/(?<=.)[-_.](?=[a-z]{2})/g)].map(({ 0: joint, index }) => ({
    root: folder,
    locale: stem.slice(index + 1),
    domain: stem.slice(0, index),
    layout: `{domain}${joint}{locale}${ending}`,
  }));
  const nested = { root: parentOf(folder), locale: nameOf(folder), domain: stemOf(path), layout: NESTED };
  const twice = [flat, ...joined].find(({ locale }) => isSameLocale(locale, nested.locale));
  if (twice && !around.domainsNear(nested.root).includes(nested.domain))
    return [{ ...twice, root: nested.root, layout: `{locale}/${twice.layout}` }];
  return around.tops.has(folder) ? [flat, ...joined, nested] : [nested, flat, ...joined];
}

function isJoined({ layout }: PoPath): boolean {
  return layout.startsWith('{domain}');
}

/** No part of the path is a locale that anyone knows, as with `pirate.po`. */
function guessed(
  path: string,
  all: readonly PoPath[],
  around: Surroundings,
  stated: string | undefined,
): PoPath {
  const [folder, stem] = [parentOf(path), stemOf(path)];
  const named = { root: folder, locale: stem, domain: undefined, layout: '{locale}.po' };
  const nested = all.find(({ layout }) => layout === NESTED);
  const isTop = around.tops.has(folder);
  const hasTemplate = ({ root, domain = '' }: PoPath) => around.domainsNear(root).includes(domain);
  if (nested && !isTop && (around.tops.has(nested.root) || hasTemplate(nested))) return nested;
  const joined = all.find((one) => isJoined(one) && hasTemplate(one));
  const isDomain = !isTop || around.domainsNear(folder).includes(stem);
  return (
    joined ?? (stated && isDomain ? { ...named, locale: stated, domain: stem, layout: '{domain}.po' } : named)
  );
}

/** A file that cannot be read says nothing here. The command that opens it reports why. */
function statedLanguage(path: string): string | undefined {
  try {
    const head = borrowBytes(path, path, () => true).toString('latin1', 0, HEAD_BYTES);
    return LANGUAGE_FIELD.exec(head)?.[1];
  } catch {
    return undefined;
  }
}

import { cldrRulesOf } from '../../catalog/plurals/categories';
import { pluralFormsFor } from '../../catalog/plurals/languages';
import { LOCALE_SHAPE } from '../nested/locale-shape';

const KEY = /^( *)(?:--- +)?(?:\{\s*)?["']?:?([^\s"'#:]+)["']? *:(?=\s|\{|$)(.*)/gm;
/** What follows the key of a map, on its line. */
const MAP_START = /^\s*(?:[&!]\S+\s*)*(?:$|[#{*]|(?:~|null)\s*(?:$|#))/;

const isLanguage = (name: string) => {
  const language = LOCALE_SHAPE.exec(name)?.[1]?.toLowerCase();
  return language !== undefined && !!(cldrRulesOf(language) ?? pluralFormsFor(language));
};

/** Whether the root keys are locales. A language that nobody lists counts if the path names it and no other. */
export function hasLocaleRoot(head: string, path: string): boolean {
  const keys = [...head.matchAll(KEY)].map(([, margin, name = '', rest = '']) => ({ margin, name, rest }));
  const roots = keys.filter(({ margin }) => margin === keys[0]?.margin);
  const [first] = roots;
  if (!first) return true;
  const inPath = path.split(/[/\\]/).slice(-2).join('.').split('.').slice(0, -1);
  const isNamed = (name: string) => inPath.includes(name) && LOCALE_SHAPE.test(name);
  if (!MAP_START.test(first.rest)) return false;
  // i18n-translators-tools keeps the source texts as if they were a locale's.
  if (first.name === 'default' && inPath.at(-1) === 'default' && roots.length === 1) return true;
  if (isNamed(first.name) && (isLanguage(first.name) || !inPath.some(isLanguage))) return true;
  return (
    roots.some(({ name }) => isLanguage(name)) &&
    roots.every(({ name, rest }) => MAP_START.test(rest) && (isLanguage(name) || /^\s*&/.test(rest)))
  );
}

import { baseOf, type Settings } from '../../options/settings';
import { globMatcher } from '../../system/globs';
import { relativeTo, slashed } from '../../system/paths';
import type { Entry } from '../trees/tree';

/** Whether to pass over an absolute path. A folder's ends in a slash. */
export type Exclusion = (path: string) => boolean;

const DEFAULT_EXCLUDE = [
  '/.git/',
  '/node_modules/',
  '/site-packages/',
  '/__tests__/',
  '.test.',
  '/__mocks__/',
  '.mock.',
  '.story.',
  '.cy.',
];

/** Each pattern is text to find in `./path/from/base`, or a glob if it has a star. */
function exclusion(patterns: readonly string[], base: string): Exclusion {
  const relative = relativeTo(base);
  const globs = patterns.filter((pattern) => pattern.includes('*'));
  const texts = patterns.filter((pattern) => !pattern.includes('*'));
  const matchesGlob = globs.length > 0 ? globMatcher(globs) : undefined;
  const anyText = new RegExp(texts.map((text) => text.replace(/[^\w/]/g, '\\$&')).join('|') || '(?!)', 'g');
  const inside = `${slashed(base)}/`;
  // Unless a pattern starts at the dot, a path can be searched as it is, which is far quicker.
  const isDirect = !matchesGlob && !texts.some((text) => './'.startsWith(text.slice(0, 2)));
  return (path) => {
    const isBelow = isDirect && path.startsWith(inside);
    anyText.lastIndex = isBelow ? inside.length - 1 : 0;
    if (isBelow) return anyText.test(path);
    const here = relative(path);
    return anyText.test(`./${here}`) || !!matchesGlob?.(here.replace(/\/$/, ''));
  };
}

/** The user's patterns look at the whole path from where they were given; the defaults only below each root. */
export function exclusionFor(settings: Settings): (root: string) => Exclusion {
  const { isForeign } = settings;
  const own = settings.exclude && exclusion(settings.exclude, baseOf('exclude', settings));
  const negated = (settings.files ?? [])
    .filter((input) => input.startsWith('!'))
    .map((input) => input.slice(1));
  const [isNegated, relative] = [globMatcher(negated), relativeTo(baseOf('files', settings))];
  return (root) => {
    const usual = own ?? exclusion(DEFAULT_EXCLUDE, root);
    const excludes = isForeign ? (path: string) => usual(path) || isForeign(path) : usual;
    return negated.length === 0 ? excludes : (path) => excludes(path) || isNegated(relative(path));
  };
}

/** A Python environment, which may have any name, holds other people's code as node_modules does. */
export function isEnvironment(entries: readonly Entry[]): boolean {
  return entries.some(({ name }) => name === 'pyvenv.cfg' || name === 'conda-meta');
}

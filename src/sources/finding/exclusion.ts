import { globMatcher } from '../../system/globs';
import { relativeTo } from '../../system/paths';

/** Whether to pass over an absolute path. A folder's ends in a slash. */
export type Exclusion = (path: string) => boolean;

export const DEFAULT_EXCLUDE = [
  '/.git/',
  '/node_modules/',
  '/__tests__/',
  '.test.',
  '/__mocks__/',
  '.mock.',
  '.story.',
  '.cy.',
];

/** Each pattern is text to find in `./path/from/base`, or a glob if it has a star. */
export function exclusion(patterns: readonly string[], base: string): Exclusion {
  const relative = relativeTo(base);
  const globs = patterns.filter((pattern) => pattern.includes('*'));
  const texts = patterns.filter((pattern) => !pattern.includes('*'));
  const matchesGlob = globs.length > 0 ? globMatcher(globs) : undefined;
  return (path) => {
    const here = relative(path);
    const dotted = `./${here}`;
    return texts.some((text) => dotted.includes(text)) || !!matchesGlob?.(here.replace(/\/$/, ''));
  };
}

import type FastGlob from 'fast-glob';
import type Picomatch from 'picomatch';

const MAGIC = /[*?[{(]/;
/** A whole name in parentheses, such as a route group's `(shop)`, is no list of alternatives. */
const PARENTHESISED_NAME = /(?<=^|\/)\(([^()|/]+)\)(?=\/|$)/g;

export function looksLikeGlob(text: string): boolean {
  return MAGIC.test(text);
}

/** Whether a glob ends by naming the extensions that it is after. */
export function namesExtensions(glob: string): boolean {
  return /\*\.(?:\w+|\{[\w,]+\})$/.test(glob);
}

/**
 * Tests relative paths against globs. One with no slash matches a name at any depth, one that
 * matches a folder covers all below it, and one that starts with `!` takes paths back out.
 */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const compile = (list: readonly string[]) =>
    matcherOf(list.map((glob) => (glob.replace(/\/$/, '').includes('/') ? glob : `**/${glob}`)));
  const excluded = compile(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  const included = compile(globs.filter((glob) => !glob.startsWith('!')));
  return (path) => included(path) && !excluded(path);
}

/** A glob as the folders to walk, each with a test of the paths below it. */
export function splitGlob(glob: string): { base: string; matches: (path: string) => boolean }[] {
  const byBase = new Map<string, string[]>();
  for (const alternative of withoutBraces(glob)) {
    const { base, glob: rest } = picomatch().scan(alternative, { unescape: true });
    byBase.set(base, [...(byBase.get(base) ?? []), rest || '**']);
  }
  return [...byBase].map(([base, rests]) => ({ base, matches: matcherOf(rests) }));
}

/** `{ee/,}app/**` starts in two folders. Braces past the first wildcard need no expanding. */
function withoutBraces(glob: string): string[] {
  if (MAGIC.exec(glob)?.[0] !== '{') return [glob];
  const { generateTasks }: typeof FastGlob = require('fast-glob');
  return generateTasks(glob).flatMap(({ positive }) => positive);
}

function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs
    .map((glob) => glob.replace(/^\.\/|\/$/g, ''))
    .map((glob) => glob.replace(PARENTHESISED_NAME, '\\($1\\)'))
    .flatMap((glob) => [glob, `${glob}/**`])
    .map((glob) => picomatch().makeRe(glob, { dot: true }));
  return (path) => patterns.some((pattern) => pattern.test(path));
}

function picomatch(): typeof Picomatch {
  return require('picomatch/posix');
}

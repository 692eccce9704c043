import type { Entry } from '../../catalog/entry';
import type { Placeholder } from '../../catalog/placeholders/arguments';

const COUNT_KEY =
  /^%(?:\d+\$[hlLqjzZt]*|[<(].*)[du]$|^%[n1]$|(?<!ac|dis)count(?!r?y)|num|total|amount|quantity|size|length|[{(<]n[})>]/i;
const TEXT_KEY = /(?:names?|title|type|path|url|user|author|owner)[})>]/i;

/** End tags, and placeholders that stand for them, may come between a number and its blank. */
const CLOSERS = /^(?:<\/\w+>|%?\{\w*(?:end|close)\w*\}|[*_+])*/i;
const PARTITIVE = /^\s(?:out )?of\s/;
const DETERMINER = /^(?:an?|one|the|this|that|these|those|my|your|his|her|its|our|their|some|many|several)$/i;
const LINKING_WORD = /^(?:is|was|has|had|does|will|can|and|or|to|in|on|at|by|for|from|with|as|now)$/i;
/** As in `%s fixed test results`. */
const MAX_MODIFIERS = 3;

export function isNamedAsCount({ key }: Placeholder): boolean {
  return COUNT_KEY.test(key);
}

/**
 * Those of the plural's placeholders that may be the count. Nothing says which is. Its type or name
 * may tell, or else that the counted noun follows it.
 */
export function likelyCounts(
  { msgid, plural = '' }: Entry,
  inSingular: readonly Placeholder[],
  inPlural: readonly Placeholder[],
): readonly Placeholder[] {
  const named = inPlural.filter(isNamedAsCount);
  if (named.length > 0) return named;
  return inPlural.filter(({ key, end }) => {
    const twin = inSingular.find((one) => one.key === key);
    if (!twin || TEXT_KEY.test(key)) return false;
    return startsWithCounted(msgid.slice(twin.end), plural.slice(end), msgid === plural);
  });
}

/** Whether what follows a placeholder, in the singular and in the plural, is a thing that it counts. */
function startsWithCounted(singular: string, plural: string, isInvariant: boolean): boolean {
  const [one = '', many = ''] = [singular, plural].map((text) => text.replace(CLOSERS, ''));
  if (!/^[\s-]/.test(one)) return false;
  if (PARTITIVE.test(one)) return one !== many;
  const [words = [], pluralWords = []] = [one, many].map((text) => text.slice(1).split(/\s+/));
  for (const [index, word] of words.slice(0, MAX_MODIFIERS + 1).entries()) {
    if (DETERMINER.test(word)) return false;
    if (word !== pluralWords[index]) return true;
    if (LINKING_WORD.test(word) || !/^[\p{L}%{<]/u.test(word)) return false;
    // In `%s selected` and `%s sheep`, no word changes.
    if (isInvariant) return true;
    if (/^[%{]|[.,:;!?]$/.test(word)) return false;
  }
  return false;
}

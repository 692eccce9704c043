import type { Query, Span } from './syntax';

const patterns = new WeakMap<ReadonlySet<string>, RegExp>();

/** A pattern's source that matches any one of the names as a whole word. */
export function namesPattern(names: ReadonlySet<string>): string {
  return `(?<![\\w$])${anyOf([...names])}(?![\\w$])`;
}

/**
 * A pattern's source that matches the end of any of the names, and captures the name behind it. Most
 * names end in a shorter one, as `ngettext` does, and seeking those few takes less than half the time.
 */
function endingsPattern(names: ReadonlySet<string>): string {
  const all = [...names];
  const endings = all.filter((name) => !all.some((other) => other !== name && name.endsWith(other)));
  const longestFirst = all.sort((a, b) => b.length - a.length);
  return `${anyOf(endings)}(?![\\w$])(?<=(?<![\\w$])(${anyOf(longestFirst)}))`;
}

function anyOf(names: readonly string[]): string {
  const escaped = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return names.length > 0 ? `(?:${escaped.join('|')})` : '(?!)';
}

/** False if the text cannot hold anything that the query asks for, and so need not be parsed. */
export function mentions(text: string, query: Query): boolean {
  return query.allStrings === true || (query.names.size > 0 && patternFor(query).test(text));
}

/** Every place where one of the names stands as a word, in code or not. */
export function mentionsIn(text: string, query: Query): Span[] {
  if (query.names.size === 0) return [];
  const pattern = patternFor(query);
  const found: Span[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    found.push({ start: pattern.lastIndex - (match[1] as string).length, end: pattern.lastIndex });
  }
  return found;
}

function patternFor({ names, ignoresCase }: Query): RegExp {
  let pattern = patterns.get(names);
  if (!pattern || pattern.ignoreCase !== (ignoresCase === true)) {
    pattern = new RegExp(endingsPattern(names), ignoresCase ? 'gi' : 'g');
    patterns.set(names, pattern);
  }
  pattern.lastIndex = 0;
  return pattern;
}

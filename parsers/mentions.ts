import type { Query, Span } from './syntax';

const patterns = new WeakMap<ReadonlySet<string>, RegExp>();

/** A pattern's source that matches any one of the names as a whole word. */
export function namesPattern(names: ReadonlySet<string>): string {
  if (names.size === 0) return '(?!)';
  const escaped = [...names].map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return `(?<![\\w$])(?:${escaped.join('|')})(?![\\w$])`;
}

/** False if the text cannot hold anything that the query asks for, and so need not be parsed. */
export function mentions(text: string, query: Query): boolean {
  return query.allStrings === true || patternFor(query.names).test(text);
}

/** Every place where one of the names stands as a word, in code or not. */
export function mentionsIn(text: string, query: Query): Span[] {
  const pattern = patternFor(query.names);
  const found: Span[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    found.push({ start: match.index, end: pattern.lastIndex });
  }
  return found;
}

function patternFor(names: ReadonlySet<string>): RegExp {
  let pattern = patterns.get(names);
  if (!pattern) {
    pattern = new RegExp(namesPattern(names), 'g');
    patterns.set(names, pattern);
  }
  pattern.lastIndex = 0;
  return pattern;
}

import type { Query } from './syntax';

const patterns = new WeakMap<ReadonlySet<string>, RegExp>();

/** A pattern's source that matches any one of the names as a whole word. */
export function namesPattern(names: ReadonlySet<string>): string {
  if (names.size === 0) return '(?!)';
  const escaped = [...names].map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return `(?<![\\w$])(?:${escaped.join('|')})(?![\\w$])`;
}

/** False if the text cannot hold anything that the query asks for, and so need not be parsed. */
export function mentions(text: string, query: Query): boolean {
  if (query.allStrings) return true;
  let pattern = patterns.get(query.names);
  if (!pattern) {
    pattern = new RegExp(namesPattern(query.names));
    patterns.set(query.names, pattern);
  }
  return pattern.test(text);
}

/** What stands before a called name. It is read from the text, as the skim makes no tokens of it. */
import { countBefore } from '../line-index';
import { isWordAt, wordStart } from '../ruby/characters';
import type { Span } from '../syntax';

export interface Lead {
  readonly start: number;
  readonly kind: 'function' | 'method' | 'constructor' | 'declaration';
  /** The plain names that lead to a method, with dots between them and without `$`. */
  readonly receiver?: string | undefined;
}

/** A longer chain is no keyword's path. The bound keeps a chain of many calls from taking quadratic time. */
const MAX_LINKS = 8;
const SHORT_BRACKETS = /(?:\([^()]*\)|\[[^[\]]*\])$/;
const BRACKETS_REACH = 80;

export function leadOf(source: string, nameStart: number, comments: readonly Span[]): Lead {
  const start = qualifiedStart(source, nameStart);
  const end = codeEnd(source, start, comments);
  if (accessBefore(source, end) > 0) return methodLead(source, start, comments);
  const wordEnd = source[end - 1] === '&' ? codeEnd(source, end - 1, comments) : end;
  const from = wordStart(source, wordEnd);
  const word = source[from - 1] === '$' ? '' : source.slice(from, wordEnd).toLowerCase();
  return { start, kind: word === 'function' ? 'declaration' : word === 'new' ? 'constructor' : 'function' };
}

function methodLead(source: string, nameStart: number, comments: readonly Span[]): Lead {
  let start = nameStart;
  let names: string[] | undefined = [];
  for (let links = 0; links < MAX_LINKS; links++) {
    const end = codeEnd(source, start, comments);
    const access = accessBefore(source, end);
    if (access === 0) return { start, kind: 'method', receiver: names?.join('.') };
    const linkEnd = codeEnd(source, end - access, comments);
    const nameEnd = linkEnd - bracketsBefore(source, linkEnd);
    const from = wordStart(source, nameEnd);
    if (nameEnd < linkEnd || from === nameEnd) names = undefined;
    names?.unshift(source.slice(from, nameEnd));
    start = source[from - 1] === '$' ? from - 1 : qualifiedStart(source, from);
  }
  return { start, kind: 'method' };
}

/** The length of the `->`, `?->` or `::` that ends at `end`, or 0. */
function accessBefore(source: string, end: number): number {
  if (source.endsWith('->', end)) return source[end - 3] === '?' ? 3 : 2;
  return source.endsWith('::', end) ? 2 : 0;
}

function bracketsBefore(source: string, end: number): number {
  if (source.endsWith('()', end)) return 2;
  if (source[end - 1] !== ')' && source[end - 1] !== ']') return 0;
  return SHORT_BRACKETS.exec(source.slice(Math.max(0, end - BRACKETS_REACH), end))?.[0].length ?? 0;
}

function qualifiedStart(source: string, nameStart: number): number {
  let start = nameStart;
  while (source[start - 1] === '\\' || (start < nameStart && isWordAt(source, start - 1))) start--;
  return start;
}

/** Where the code before `index` ends, blanks and comments aside. */
function codeEnd(source: string, index: number, comments: readonly Span[]): number {
  let end = index;
  for (;;) {
    const from = end;
    while (source.charCodeAt(end - 1) <= 0x20) end--;
    if (end === from && source[end - 1] !== '/') return end;
    const comment = comments[countBefore(comments, ({ start }) => start < end) - 1];
    if (!comment || comment.end < end) return end;
    end = comment.start;
  }
}

/** Some static sites write `<h1>_('Title')</h1>` with no tag round the call, and have their build replace it. */
import { ExpressionReader } from '../expression/reader';
import { isMark, type Token } from '../expression/token';
import type { Region } from '../inline-scripts';
import { countBefore } from '../line-index';
import { namesPattern } from '../mentions';
import type { Query, Span, Syntax, SyntaxWarning } from '../syntax';
import { swigTokenAt } from './tokens';

/** In a script, an escape is JavaScript's and a tag is filled in first. */
const ESCAPE_OR_TAG = /\\|\{[{%#]/;

/** Where a keyword's call with a string starts in the texts. */
export function findBareCalls(source: string, texts: readonly Span[], query: Query): number[] {
  const callOfString = new RegExp(`${namesPattern(query.names)}\\(\\s*["']`, 'g');
  return texts.flatMap(({ start, end }) =>
    Array.from(source.slice(start, end).matchAll(callOfString), ({ index }) => start + index),
  );
}

/** Returns the calls that it read. Those that only JavaScript can read rightly are left to JavaScript's parser. */
export function readBareCalls(
  source: string,
  starts: readonly number[],
  regions: readonly Region[],
  query: Query,
  found: Syntax,
): Span[] {
  const read: Span[] = [];
  let readUpTo = 0;
  for (const start of starts) {
    if (start < readUpTo) continue;
    const tokens = callTokens(source, start);
    readUpTo = tokens.at(-1)?.end ?? source.length;
    if (regionAt(start, regions)?.kind === 'script' && ESCAPE_OR_TAG.test(source.slice(start, readUpTo)))
      continue;
    new ExpressionReader(tokens, 'jinja', query, found).read();
    read.push({ start, end: readUpTo });
  }
  return read;
}

/** A call in a script or a comment is no bare call. */
export function unreadBareCalls(starts: readonly number[], regions: readonly Region[]): SyntaxWarning[] {
  const message =
    'this call is outside any tag, in a file that translates in its tags, so it is not extracted';
  const remedy = 'put it between {{ and }}';
  return starts.flatMap((start) =>
    regionAt(start, regions) ? [] : { code: 'unread-call', message, remedy, start },
  );
}

function regionAt(index: number, regions: readonly Region[]): Region | undefined {
  const region = regions[countBefore(regions, ({ start }) => start <= index) - 1];
  return region && index < region.end ? region : undefined;
}

function callTokens(source: string, start: number): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (let token = swigTokenAt(source, start); token; token = swigTokenAt(source, token.end)) {
    tokens.push(token);
    if (isMark(token, '(')) depth++;
    if (isMark(token, ')') && --depth === 0) break;
  }
  return tokens;
}

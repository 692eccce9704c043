import { ExpressionReader } from '../expression/reader';
import { isMark, type Token } from '../expression/token';
import { namesPattern } from '../mentions';
import type { Query, Span, Syntax } from '../syntax';
import { swigTokenAt } from './tokens';

/** Some static sites write `<h1>_('Title')</h1>` with no tag round the call, and have their build replace it. */
export function readBareCalls(source: string, texts: readonly Span[], query: Query, found: Syntax): void {
  const callOfString = new RegExp(`${namesPattern(query.names)}\\(\\s*["']`, 'g');
  let readUpTo = 0;
  for (const { start, end } of texts) {
    for (const { index } of source.slice(start, end).matchAll(callOfString)) {
      if (start + index < readUpTo) continue;
      const tokens = callTokens(source, start + index);
      new ExpressionReader(tokens, 'jinja', query, found).read();
      readUpTo = tokens.at(-1)?.end ?? source.length;
    }
  }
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

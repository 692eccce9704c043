import { ExpressionReader } from '../expression/reader';
import { isMark, type Token } from '../expression/token';
import type { Dialect } from '../jinja-tags/scan';
import { namesPattern } from '../mentions';
import type { Query, Syntax } from '../syntax';

/**
 * Some static sites write `<h1>_('Title')</h1>` with no tag round the call, and have their build
 * replace it. Only a file without any Swig syntax is read this way.
 */
export function readBareCalls(source: string, next: Dialect['tokenAt'], query: Query, found: Syntax): void {
  const callOfString = new RegExp(`${namesPattern(query.names)}\\(\\s*["']`, 'g');
  for (let match = callOfString.exec(source); match; match = callOfString.exec(source)) {
    const tokens = callTokens(match.index, next);
    new ExpressionReader(tokens, 'jinja', query, found).read();
    callOfString.lastIndex = tokens.at(-1)?.end ?? source.length;
  }
}

function callTokens(start: number, next: Dialect['tokenAt']): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (let token = next(start); token; token = next(token.end)) {
    tokens.push(token);
    if (isMark(token, '(')) depth++;
    if (isMark(token, ')') && --depth === 0) break;
  }
  return tokens;
}

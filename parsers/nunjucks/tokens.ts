// biome-ignore-all lint/style/noRestrictedImports: this src/ is the nunjucks package's, not ours.
import { lex } from 'nunjucks/src/lexer.js';
import { type Token, unclosedString } from '../expression/token';
import type { Dialect } from '../jinja-tags/scan';

/** By the lexer's types; every other is a mark. A regular expression counts as a number: a value that is no text. */
const KINDS = new Map<string, Token['kind']>([
  ['symbol', 'name'],
  ['boolean', 'name'],
  ['none', 'name'],
  ['int', 'number'],
  ['float', 'number'],
  ['regex', 'number'],
]);

/** Tokens from the Nunjucks lexer, placed by its index, as it gives no ends and no offsets. */
export function nunjucksTokens(source: string): Dialect['tokenAt'] {
  const lexer = lex(source);
  const tokenAt: Dialect['tokenAt'] = (start) => {
    lexer.index = start;
    lexer.in_code = true;
    const token = lexer.nextToken();
    if (!token) return undefined;
    if (token.type === 'whitespace') return tokenAt(lexer.index);

    // The scanner knows where a tag ends. Any other `}}` closes two dictionaries, as in Jinja.
    const end = lexer.in_code ? lexer.index : start + 1;
    if (token.type !== 'string') {
      return { kind: KINDS.get(token.type) ?? 'mark', text: source.slice(start, end), start, end };
    }
    // The lexer steps over a closing quote even where the text has ended without one.
    if (end > source.length) throw unclosedString(start);
    return { kind: 'string', text: String(token.value), written: source.slice(start, end), start, end };
  };
  return tokenAt;
}

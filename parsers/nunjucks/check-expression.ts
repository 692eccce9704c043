// biome-ignore-all lint/style/noRestrictedImports: this src/ is the nunjucks package's, not ours.
import { lex } from 'nunjucks/src/lexer.js';
import { Parser } from 'nunjucks/src/parser.js';
import { isMark, type Token } from '../expression/token';
import type { Tag } from '../jinja-tags/scan';
import { SourceError } from '../source-error';
import type { Query } from '../syntax';

/** What Jinja has and the Nunjucks parser refuses, as patterns over an expression's `outline`. */
const JINJA_FORMS = {
  adjacentStrings: /" "/,
  trailingComma: /, [)\]}]/,
  slice: /\[ :|: \]|\[ (?:[^\s[\]{}:]+ )+:/,
  numberedMember: /\. 0/,
  unpacking: /[(,] \*/,
  testWithArgument: /\bis (?:not )?\S+ ["\w]/,
  chainedConditional: /\belse (?:(?!else )\S+ )+?if\b/,
  nestedDictionaries: /\} \}/,
};

/**
 * Asks the Nunjucks parser whether a tag's expression is well formed. A tag without a keyword is
 * not asked about, since a fault there cannot touch a message.
 */
export function checkExpression(source: string, tag: Tag, query: Query): void {
  const tokens = expressionOf(tag);
  if (!tokens) return;
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) throw new SourceError('this tag needs an expression', tag.start);
  if (!tokens.some(({ kind, text }) => kind === 'name' && query.names.has(text))) return;
  if (parses(source.slice(first.start, last.end))) return;

  const shape = tokens.map(outline).join(' ');
  if (Object.values(JINJA_FORMS).some((form) => form.test(shape))) return;
  throw new SourceError('this is not a valid Nunjucks expression', first.start);
}

/** The tokens of a tag that holds one expression. */
function expressionOf({ name, tokens }: Tag): readonly Token[] | undefined {
  if (!name || ['if', 'elif', 'elseif'].includes(name.text)) return tokens;
  return name.text === 'set' && isMark(tokens[1], '=') ? tokens.slice(2) : undefined;
}

function parses(expression: string): boolean {
  const lexer = lex(`(${expression}) }}`);
  lexer.in_code = true;
  try {
    const parser = new Parser(lexer);
    parser.parseExpression();
    return parser.peekToken()?.type === 'variable-end';
  } catch (error) {
    // The parser runs out of stack at a few hundred brackets, which says nothing about the expression.
    return error instanceof RangeError;
  }
}

function outline({ kind, text }: Token): string {
  if (kind === 'string') return '"';
  return kind === 'number' ? '0' : text;
}

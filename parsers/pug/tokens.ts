import type { LexerToken } from 'pug-lexer/index.js';
import { LineIndex } from '../line-index';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import type { Span } from '../syntax';
import { withoutBulk } from './bulk';
import { lex, type Variant } from './lexer';

export interface Token extends LexerToken {
  readonly start: number;
  /** Where its code or its text is. Empty if it has neither. */
  readonly body: Span;
}

const HAS_BODY = new Set([
  ...['code', 'interpolated-code', 'interpolation', 'attribute', '&attributes'],
  ...['if', 'else-if', 'while', 'case', 'when', 'text', 'text-html', 'comment'],
]);

/** The template's tokens, with positions that are indexes. */
export function tokensOfPug(source: string, variant: Variant): Token[] {
  const short = withoutBulk(source);
  if (short.text.length === source.length) return placedTokens(source, variant);
  const { text, locate } = short;
  try {
    return placedTokens(text, variant).map(({ start, body, ...token }) => ({
      ...token,
      start: locate(start),
      body: { start: locate(body.start), end: locate(body.end) },
    }));
  } catch (error) {
    throw error instanceof SourceError
      ? new SourceError(error.message, locate(error.start), error.code)
      : error;
  }
}

function placedTokens(source: string, variant: Variant): Token[] {
  const lines = new LineIndex(source);
  let depth = 0;
  return lex(lines, variant).map((token) => {
    const { line, column } = token.loc.start;
    const start = Math.min(lines.startOf(line) + column - 1, lines.endOf(line));
    if (token.type === 'indent' && ++depth > MAX_DEPTH) throw tooDeep(start);
    if (token.type === 'outdent') depth--;
    return { ...token, start, body: bodyOf(token, start, source) };
  });
}

/** The lexer tells where a token starts, but not where its code does. */
function bodyOf(token: LexerToken, from: number, source: string): Span {
  const text = writtenBody(token, source.startsWith('unless', from));
  // Text lacks the backslash of each `\#{`, and is sought only where it starts.
  const start = token.type.startsWith('text') ? from : source.indexOf(text, from + (token.name?.length ?? 0));
  return start === -1 ? { start: from, end: from } : { start, end: start + text.length };
}

function writtenBody({ type, val, code, args }: LexerToken, isUnless: boolean): string {
  if (!HAS_BODY.has(type) || typeof val !== 'string') return code ?? args ?? '';
  return type === 'if' && isUnless ? val.slice('!('.length, -')'.length) : val;
}

import {
  type Position,
  type Program,
  parser,
  parseWithoutProcessing,
} from 'handlebars/dist/cjs/handlebars/compiler/base.js';
import { LineIndex } from '../line-index';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import type { Span } from '../syntax';

export type IndexOf = (position: Position) => number;

const MAY_OPEN = /\{\{~?(?:[#^]|\s*else\b)|\(/g;
const OPENERS = new Set(['OPEN_BLOCK', 'OPEN_INVERSE', 'OPEN_PARTIAL_BLOCK', 'OPEN_SEXPR']);
const CLOSERS = new Set(['OPEN_ENDBLOCK', 'CLOSE_SEXPR']);
const TRAILING_POSITION = / - \d+:\d+$/;

/** Parses a template with the handlebars package, and turns its errors into ours. */
export function parseTree(source: string): { tree: Program; indexOf: IndexOf } {
  // Handlebars also counts a lone CR as a line break.
  const lines = new LineIndex(source.replaceAll('\r', '\n'));
  const indexOf: IndexOf = ({ line, column }) => lines.startOf(line) + column;

  // The parser's time grows with the square of the depth, so the limit is checked before it runs.
  if ((source.match(MAY_OPEN)?.length ?? 0) > MAX_DEPTH) innermostOpen(source, indexOf);
  try {
    return { tree: parseWithoutProcessing(source), indexOf };
  } catch (error) {
    throw explain(error as Error, source, indexOf);
  }
}

function tokenStart(indexOf: IndexOf): number {
  const { first_line: line, first_column: column } = parser.lexer.yylloc;
  return indexOf({ line, column });
}

/** Runs the lexer alone. Returns the start of the last block left open, and throws past the depth limit. */
function innermostOpen(source: string, indexOf: IndexOf): number | undefined {
  const open: { readonly start: number; readonly outerDepth: number }[] = [];
  let depth = 0;
  for (const { name, start } of tokensOf(source, indexOf)) {
    if (OPENERS.has(name)) open.push({ start, outerDepth: depth++ });
    // Each `{{else if}}` is a block inside the one before, and one end tag closes them all.
    else if (name === 'OPEN_INVERSE_CHAIN') depth++;
    else if (CLOSERS.has(name)) depth = open.pop()?.outerDepth ?? 0;
    if (depth > MAX_DEPTH) throw tooDeep(start);
  }
  return open.at(-1)?.start;
}

/** The lexer's tokens, up to its first fault. */
export function* tokensOf(source: string, indexOf: IndexOf): Generator<Span & { readonly name: string }> {
  parser.lexer.setInput(source);
  for (let name = nextToken(); name; name = nextToken()) {
    const start = tokenStart(indexOf);
    yield { name, start, end: start + parser.lexer.match.length };
  }
}

function nextToken(): string | undefined {
  try {
    const token = parser.lexer.lex();
    const name = typeof token === 'string' ? token : parser.terminals_[token];
    return name === 'EOF' ? undefined : name;
  } catch {
    // The parser meets the same fault, and reports it.
    return undefined;
  }
}

function explain(error: Error & { lineNumber?: number; column?: number }, source: string, indexOf: IndexOf) {
  const { message, lineNumber: line, column = 0 } = error;
  if (line) return new SourceError(message.replace(TRAILING_POSITION, ''), indexOf({ line, column }));

  const token = parser.lexer.match;
  const start = tokenStart(indexOf);
  if (token === '"' || token === "'") return new SourceError('this string is never closed', start);
  if (token) return new SourceError(`unexpected ${JSON.stringify(token.slice(0, 20))}`, start);
  if (source.startsWith('{{', start)) return new SourceError('this comment is never closed', start);
  if (message.startsWith('Lexical')) return new SourceError('the text from here on cannot be read', start);
  const block = innermostOpen(source, indexOf);
  return new SourceError('this is never closed', block ?? Math.max(source.lastIndexOf('{{'), 0));
}

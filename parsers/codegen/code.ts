/** Finds where JavaScript or TypeScript ends inside a template, by its tokens and brackets alone. */
import { matchEnd } from '../ruby/characters';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import type { Span } from '../syntax';

export interface Code {
  readonly source: string;
  /** Told of each outermost token. A string, a template or a group in brackets is one token. */
  readonly onToken?: (token: Span) => void;
  /** Asked at each `<` where an operand is due. If markup starts there, reads it and gives its end. */
  readonly markupAt?: (start: number, depth: number) => number | undefined;
}

const BLANKS_OR_COMMENT = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y;
const WORD_OR_SIGN = /[\p{ID_Continue}$]+|\+\+|--|<<|\.\.\.|[\s\S]/uy;
const WORD = /^[\p{ID_Continue}$]/u;
const REGULAR_EXPRESSION_MARK = /\\.|[[\]/\n]/g;
const STRING_MARK = /\\[\s\S]|['"\n]/g;
const TEMPLATE_MARK = /\\[\s\S]|`|\$\{/g;
const BEFORE_OPERAND = /^(?:await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(?:for|if|while)$/;
/** These stand before an operand or after one, and leave what is due as it was. */
const EITHER_SIDE = /^(?:\+\+|--|!)$/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The index of the `closer` that ends the code at `from`. With an empty one, the code fills the source. */
export function codeEnd(code: Code, from: number, closer: string, depth = 0): number {
  const { source } = code;
  if (depth > MAX_DEPTH) throw tooDeep(from);
  let operandIsDue = true;
  let last = '';
  for (let at = afterBlanks(source, from); ; ) {
    if (closer ? source.startsWith(closer, at) : at === source.length) return at;
    if (at === source.length)
      throw new SourceError(`this code has no closing ${closer}`, Math.max(from - 1, 0));
    const valueEnd = (operandIsDue ? operandEnd(code, at, depth) : undefined) ?? groupEnd(code, at, depth);
    const end = valueEnd ?? matchEnd(WORD_OR_SIGN, source, at);
    // A property's name is no keyword.
    const token: string = valueEnd === undefined && last !== '.' ? source.slice(at, end) : '';
    if (token === '') operandIsDue = source[at] === '(' && BEFORE_CONDITION.test(last);
    else if (!EITHER_SIDE.test(token)) operandIsDue = !WORD.test(token) || BEFORE_OPERAND.test(token);
    code.onToken?.({ start: at, end });
    last = token;
    at = afterBlanks(source, end);
  }
}

/** The outermost tokens of the code at `from`, and where it ends. */
export function tokensOf(source: string, from: number, closer: string): { tokens: Span[]; end: number } {
  const tokens: Span[] = [];
  return { tokens, end: codeEnd({ source, onToken: (token) => tokens.push(token) }, from, closer) };
}

/** The index after the template literal that starts at `start`. */
export function templateEnd(code: Code, start: number, depth: number): number {
  const { source } = code;
  for (let at = start + 1; ; ) {
    const mark = nextMark(TEMPLATE_MARK, source, at);
    if (!mark) throw new SourceError('this template literal is not closed', start);
    at = TEMPLATE_MARK.lastIndex;
    if (mark === '`') return at;
    if (mark === '${') at = codeEnd(inner(code), at, '}', depth + 1) + 1;
  }
}

function afterBlanks(source: string, from: number): number {
  for (let at = from; ; ) {
    const end = matchEnd(BLANKS_OR_COMMENT, source, at);
    if (end === -1) return at;
    at = end;
  }
}

function operandEnd({ source, markupAt }: Code, at: number, depth: number): number | undefined {
  if (source[at] === '<') return markupAt?.(at, depth + 1);
  return source[at] === '/' ? regularExpressionEnd(source, at) : undefined;
}

function groupEnd(code: Code, at: number, depth: number): number | undefined {
  const first = code.source.charAt(at);
  if (first === '`') return templateEnd(code, at, depth);
  if (first === '"' || first === "'") return stringEnd(code.source, at);
  if (')]}'.includes(first)) throw new SourceError(`unexpected ${first}`, at);
  const closer = CLOSERS[first];
  return closer === undefined ? undefined : codeEnd(inner(code), at + 1, closer, depth + 1) + 1;
}

function inner(code: Code): Code {
  const { onToken, ...rest } = code;
  return onToken ? rest : code;
}

function stringEnd(source: string, start: number): number {
  for (let at = start + 1; ; at = STRING_MARK.lastIndex) {
    const mark = nextMark(STRING_MARK, source, at);
    if (!mark || mark === '\n') throw new SourceError('this string is not closed', start);
    if (mark === source[start]) return STRING_MARK.lastIndex;
  }
}

function regularExpressionEnd(source: string, start: number): number {
  let inClass = false;
  for (let at = start + 1; ; at = REGULAR_EXPRESSION_MARK.lastIndex) {
    const mark = nextMark(REGULAR_EXPRESSION_MARK, source, at);
    if (!mark || mark === '\n') throw new SourceError('this regular expression is not closed', start);
    if (mark === '/' && !inClass) return REGULAR_EXPRESSION_MARK.lastIndex;
    if (mark === '[' || mark === ']') inClass = mark === '[';
  }
}

function nextMark(marks: RegExp, source: string, from: number): string | undefined {
  marks.lastIndex = from;
  return marks.exec(source)?.[0];
}

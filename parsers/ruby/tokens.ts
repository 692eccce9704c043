/** Tokens, made only for the arguments of a wanted call. Brackets and what they hold are one token. */
import type { Span } from '../syntax';
import { isWordAt, matchEnd, WORD } from './characters';
import { type Group, isGap, type Layout, type Quoted, regionAt } from './layout';

/** A word (a name, keyword, number or symbol), a `name:` label, punctuation, or the end of a statement. */
export interface Plain extends Span {
  readonly kind: 'word' | 'label' | 'operator' | 'break';
  readonly text: string;
}

/** A keyword with all that stands between it and its `end`. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly keyword: string;
  readonly body: readonly Token[];
}

export type Token = Plain | Block | Group | Quoted;

const BLANKS = /[ \t\r\f\v]*/y;
const NAME = `${WORD}+(?:[?!](?!=))?`;
const LABEL = new RegExp(`(?!\\d)${NAME}:(?!:)`, 'y');
const VARIABLE_OR_NUMBER = new RegExp(`(?:@@?|\\$)${WORD}+|\\$[^]|\\d\\w*(?:\\.\\d\\w*)?`, 'y');
const SYMBOL = new RegExp(`:(?:[@$]{0,2}${NAME}(?:=(?![=>~]))?|\\[\\]=?|[-+*/%<=>!~^&|]{1,3})`, 'y');
const IDENTIFIER = new RegExp(NAME, 'y');
const OPERATOR = /&\.|::|\.{2,3}|->|=>|<=>|[=!]~|={2,3}|(?:\|\||&&|<<|>>|\*\*|[-+*/%|&^<>!])=?|[\s\S]/y;
const LEADING_DOT = /&?\.(?!\.)/y;

/** The token after `previous`, which ends at `from`; undefined at a closing bracket or the end. */
export function nextToken(layout: Layout, from: number, previous: Token | undefined): Token | undefined {
  const { source } = layout;
  let lineBreak: number | undefined;
  let isJoined = false;
  for (let at = from; at < source.length; ) {
    at = matchEnd(BLANKS, source, at);
    const character = source[at];
    if (character === undefined || character === ')' || character === ']' || character === '}') break;
    const region = isWordAt(source, at) || character === ',' ? undefined : regionAt(layout, at);
    if (region && isGap(region)) {
      at = region.end;
    } else if (!region && (character === '\\' || character === '\n')) {
      if (character === '\n' && !isJoined && endsExpression(previous)) lineBreak ??= at;
      isJoined = character === '\\';
      at++;
    } else if (lineBreak !== undefined && matchEnd(LEADING_DOT, source, at) === -1) {
      return { kind: 'break', start: lineBreak, end: at, text: '\n' };
    } else {
      return region ?? plainToken(source, at, previous);
    }
  }
  return undefined;
}

/** The tokens up to a closing bracket or the end, with keywords left as they stand. */
export function tokensFrom(layout: Layout, start: number): Token[] {
  const tokens: Token[] = [];
  let token = nextToken(layout, start, undefined);
  for (; token; token = nextToken(layout, token.end, token)) tokens.push(token);
  return tokens;
}

/** The text of a word, label, operator or break; that of any other token is empty. */
export function textOf(token: Token | undefined): string {
  return token && 'text' in token ? token.text : '';
}

/** The runs of tokens between those that have one of the texts. */
export function split(tokens: readonly Token[], ...separators: string[]): Token[][] {
  let run: Token[] = [];
  const runs = [run];
  for (const token of tokens) {
    if (separators.includes(textOf(token))) {
      run = [];
      runs.push(run);
    } else {
      run.push(token);
    }
  }
  return runs;
}

function endsExpression(token: Token | undefined): boolean {
  return token !== undefined && token.kind !== 'operator' && token.kind !== 'label' && token.kind !== 'break';
}

function plainToken(source: string, start: number, previous: Token | undefined): Plain {
  const read = (kind: Plain['kind'], pattern: RegExp): Plain | undefined => {
    const end = matchEnd(pattern, source, start);
    return end === -1 ? undefined : { kind, start, end, text: source.slice(start, end) };
  };
  const before = textOf(previous);
  if (before === '.' || before === '&.') {
    // With its dot, a method such as `range.end` is not taken for the keyword.
    const method = read('word', IDENTIFIER);
    if (method) return { ...method, text: `.${method.text}` };
  }
  // In `wet ? coat: hat` and `wet ? 'coat' :hat`, the colon belongs to the conditional.
  const mayBeSymbol = !endsExpression(previous) || (previous?.kind === 'word' && previous.end < start);
  return (
    (before === '?' ? undefined : read('label', LABEL)) ??
    read('word', VARIABLE_OR_NUMBER) ??
    read('word', IDENTIFIER) ??
    (mayBeSymbol ? read('word', SYMBOL) : undefined) ??
    (source[start] === ';' ? undefined : read('operator', OPERATOR)) ?? {
      kind: 'break',
      start,
      end: start + 1,
      text: '\n',
    }
  );
}

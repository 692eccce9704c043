import type { Argument } from '../syntax';
import { hasText } from '../values';
import { toArgument } from './arguments';
import type { Constants } from './expressions';
import { is, isParenthesized, type Token, type Tokens } from './tokens';

/** What a method is called on. */
export interface Receiver {
  readonly start: number;
  /** Its dotted path, if it is made of plain names. */
  readonly path?: string;
  /** Itself, if it is a string. */
  readonly text?: Argument;
}

/** Words that can stand before a bracket without calling or subscripting anything. */
const RESERVED_WORD =
  /^(?:and|assert|await|elif|else|except|from|if|in|is|not|or|print|raise|return|while|with|yield)$/;

/** Reads backwards from the dot at that index. */
export function readReceiver(
  tokens: Tokens,
  dot: number,
  names: ReadonlySet<string>,
  constants: Constants,
): Receiver {
  const chain = tokens.slice(chainStart(tokens, dot, names), dot);
  const start = (chain[0] ?? tokens[dot])?.start ?? 0;
  if (chain.every((token) => token.kind === 'string') || (chain.length === 1 && isParenthesized(chain[0]))) {
    const text = toArgument(chain, start, constants);
    return hasText(text.values) ? { start, text } : { start };
  }
  const words = chain.flatMap((token) =>
    token.kind === 'name' || token.kind === 'operator' ? token.text : [],
  );
  return words.length === chain.length ? { start, path: words.join('') } : { start };
}

/** Stops at an earlier call of one of the names, or a long chain would be read again for each link. */
function chainStart(tokens: Tokens, dot: number, names: ReadonlySet<string>): number {
  let first = dot;
  while (isLinked(tokens[first - 1], tokens[first])) {
    const token = tokens[--first];
    if (token?.kind === 'name' && names.has(token.text) && isParenthesized(tokens[first + 1])) break;
  }
  return first;
}

/** Whether two neighbours belong to one chain of attributes, calls and subscripts. */
export function isLinked(left: Token | undefined, right: Token | undefined): boolean {
  if (!left || !right) return false;
  if (left.kind === 'operator') return left.text === '.' && right.kind === 'name';
  if (right.kind === 'string') return left.kind === 'string';
  if (right.kind === 'group') return left.kind !== 'name' || !RESERVED_WORD.test(left.text);
  return is(right, '.');
}

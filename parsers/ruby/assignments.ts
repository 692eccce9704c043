/** What a statement does to a constant. Each function takes the index of the token after the name. */
import { foldBlocks } from './blocks';
import { hasModifier } from './statements';
import { type Token, textOf } from './tokens';

type Tokens = readonly Token[];

const REASSIGNMENT = /^(?:\|\||&&|<<|[+*%])=$/;
const MUTATOR = /^\.(?:\w+!|append_as_bytes|bytesplice|clear|concat|insert|prepend|replace|setbyte)$/;
/** A list is searched for its `=` from each of its names, so only this many tokens far. */
const MAX_TARGETS = 64;

export function isTarget(tokens: Tokens, next: number): boolean {
  const sign = textOf(tokens[next]);
  if (sign !== ',') return sign === '=' || REASSIGNMENT.test(sign);
  const ending = tokens.slice(next, next + MAX_TARGETS).find((token) => /^[=\n]$/.test(textOf(token)));
  return textOf(ending) === '=';
}

export function isMutated(tokens: Tokens, next: number): boolean {
  const [first, second] = [tokens[next], textOf(tokens[next + 1])];
  return textOf(first) === '<<' || MUTATOR.test(second) || (first?.kind === 'group' && second === '=');
}

/** The right side of a plain `=`. Undefined if it is a list, or has a condition such as `unless defined?(A)`. */
export function assignedValue(
  tokens: Tokens,
  next: number,
  ends: ReadonlyMap<number, number>,
): Tokens | undefined {
  if (textOf(tokens[next]) !== '=') return undefined;
  let end = next + 1;
  while (end < tokens.length && tokens[end]?.kind !== 'break' && textOf(tokens[end]) !== 'end') {
    end = (ends.get(end) ?? end) + 1;
  }
  const value = foldBlocks(tokens.slice(next + 1, end));
  return hasModifier(value) || value.some((token) => /^(?:,|and|or)$/.test(textOf(token)))
    ? undefined
    : value;
}

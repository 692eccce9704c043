/** Pairs the keywords of whole statements with their `end`s, which only the search for constants needs. */
import { startsExpression } from './blocks';
import { type Token, textOf } from './tokens';

const ALWAYS_OPEN = new Set(['begin', 'case', 'class', 'module', 'for']);
const MODIFIERS = new Set(['if', 'unless', 'while', 'until']);
const LOOPS = new Set(['while', 'until', 'for']);

/** The index of the `end` for the index of each keyword that has one. Undefined if they do not pair. */
export function pairKeywords(tokens: readonly Token[]): Map<number, number> | undefined {
  const ends = new Map<number, number>();
  const open: number[] = [];
  let inLoopHead = false;
  for (const [index, token] of tokens.entries()) {
    const word = textOf(tokens[index - 1]) === 'def' ? '' : textOf(token);
    if (word === 'end') {
      const opener = open.pop();
      if (opener === undefined) return undefined;
      ends.set(opener, index);
    } else if (inLoopHead && (word === 'do' || token.kind === 'break')) {
      inLoopHead = false;
    } else if (opensBlock(word, tokens, index)) {
      open.push(index);
      inLoopHead = LOOPS.has(word);
    }
  }
  return open.length === 0 ? ends : undefined;
}

function opensBlock(word: string, tokens: readonly Token[], index: number): boolean {
  if (word === 'def') return !isEndless(tokens, index);
  if (MODIFIERS.has(word)) return startsExpression(tokens[index - 1]);
  return word === 'do' || ALWAYS_OPEN.has(word);
}

/** `def self.depth(at) = 3` has no `end`. The sign of `def depth=(value)` is part of the name. */
function isEndless(tokens: readonly Token[], def: number): boolean {
  let next = def + (textOf(tokens[def + 2]) === '.' ? 4 : 2);
  if (tokens[next]?.kind === 'operator' && tokens[next]?.start === tokens[next - 1]?.end) next++;
  if (tokens[next]?.kind === 'group') next++;
  return textOf(tokens[next]) === '=';
}

export function hasModifier(tokens: readonly Token[]): boolean {
  return tokens.some((token) => MODIFIERS.has(textOf(token)));
}

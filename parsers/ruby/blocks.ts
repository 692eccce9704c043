import type { Group, Layout } from './layout';
import { type Block, type Token, tokensFrom } from './tokens';

const ALWAYS_OPEN = new Set(['begin', 'case', 'do']);
/** After an expression these are modifiers, which have no `end`. */
const OPEN_AT_START = new Set(['if', 'unless']);
const BEFORE_EXPRESSION = new Set(['begin', 'do', 'then', 'else', 'ensure', 'and', 'or', 'not']);

/** The tokens between a pair of brackets. */
export function tokensIn(layout: Layout, group: Group): Token[] {
  return foldBlocks(tokensFrom(layout, group.start + 1));
}

/** Makes one token of each keyword with all up to its `end`, so that it can be an operand like any other. */
export function foldBlocks(tokens: readonly Token[]): Token[] {
  const folded: Token[] = [];
  const open: { readonly keyword: string; readonly start: number; readonly index: number }[] = [];
  for (const token of tokens) {
    const word = token.kind === 'word' ? token.text : '';
    const opener = word === 'end' ? open.pop() : undefined;
    if (opener) {
      const { keyword, start, index } = opener;
      const block: Block = {
        kind: 'block',
        keyword,
        start,
        end: token.end,
        body: folded.splice(index).slice(1),
      };
      folded.push(block);
      continue;
    }
    if (ALWAYS_OPEN.has(word) || (OPEN_AT_START.has(word) && startsExpression(folded.at(-1)))) {
      open.push({ keyword: word, start: token.start, index: folded.length });
    }
    folded.push(token);
  }
  return folded;
}

export function startsExpression(previous: Token | undefined): boolean {
  if (previous?.kind === 'word') return BEFORE_EXPRESSION.has(previous.text);
  return !previous || previous.kind === 'operator' || previous.kind === 'break' || previous.kind === 'label';
}

import { type Argument, DYNAMIC } from '../syntax';
import { valuesOf } from './expression';
import type { Layout } from './layout';
import { wordValues } from './literal-text';
import { split, type Token, textOf, tokensIn } from './tokens';

type Tokens = readonly Token[];

/** The positional arguments in a call's tokens. Keywords and a block come after them and are left out. */
export function argumentsOf(layout: Layout, tokens: Tokens): Argument[] {
  const items = splitAtCommas(tokens);
  const firstNamed = items.findIndex(isNamed);
  const positional = firstNamed === -1 ? items : items.slice(0, firstNamed);
  return positional.flatMap((item, index) => {
    if (textOf(item[0]) === '*') return itemsOfArray(layout, item.slice(1)) ?? argument(layout, item);
    // The gettext gem takes a singular and plural as one array if the count follows: `n_([one, many], n)`.
    const forms = index < positional.length - 1 ? itemsOfArray(layout, item) : undefined;
    return forms?.length === 2 ? forms : argument(layout, item);
  });
}

function argument(layout: Layout, tokens: Tokens): Argument {
  const values = textOf(tokens[0]) === '*' ? [DYNAMIC] : valuesOf(layout, tokens);
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0, values };
}

/** Undefined unless the tokens are one array literal. */
function itemsOfArray(layout: Layout, tokens: Tokens): Argument[] | undefined {
  const [array] = tokens;
  if (!array || tokens.length > 1) return undefined;
  const { start, end } = array;
  if (array.kind === 'words')
    return wordValues(layout, array).map((word) => ({ start, end, values: [word] }));
  if (array.kind !== 'group' || layout.source[start] !== '[') return undefined;
  return splitAtCommas(tokensIn(layout, array)).map((item) => argument(layout, item));
}

function splitAtCommas(tokens: Tokens): Tokens[] {
  return split(tokens, ',').filter((item) => item.length > 0);
}

function isNamed(item: Tokens): boolean {
  const [first, second] = item;
  if (first?.kind === 'label' || textOf(first) === '**' || textOf(first) === '&') return true;
  return (first?.kind === 'string' && textOf(second) === ':') || item.some((token) => textOf(token) === '=>');
}

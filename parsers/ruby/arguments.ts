import { type Argument, DYNAMIC } from '../syntax';
import { tokensIn } from './blocks';
import { type Program, valuesOf } from './expression';
import { wordValues } from './literal-text';
import { split, type Token, textOf } from './tokens';

type Tokens = readonly Token[];

/** The positional arguments in a call's tokens. Keywords and a block come after them and are left out. */
export function argumentsOf(program: Program, tokens: Tokens): Argument[] {
  const items = splitAtCommas(tokens);
  const firstNamed = items.findIndex(isNamed);
  const positional = firstNamed === -1 ? items : items.slice(0, firstNamed);
  return positional.flatMap((item, index) => {
    if (textOf(item[0]) === '*') return itemsOfArray(program, item.slice(1)) ?? argument(program, item);
    // The gettext gem takes a singular and plural as one array if the count follows: `n_([one, many], n)`.
    const forms = index < positional.length - 1 ? itemsOfArray(program, item) : undefined;
    return forms?.length === 2 ? forms : argument(program, item);
  });
}

function argument(program: Program, tokens: Tokens): Argument {
  const values = textOf(tokens[0]) === '*' ? [DYNAMIC] : valuesOf(program, tokens);
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0, values };
}

/** Undefined unless the tokens are one array literal. */
function itemsOfArray(program: Program, tokens: Tokens): Argument[] | undefined {
  const [array] = tokens;
  if (!array || tokens.length > 1) return undefined;
  const { start, end } = array;
  if (array.kind === 'words')
    return wordValues(program, array).map((word) => ({ start, end, values: [word] }));
  if (array.kind !== 'group' || program.source[start] !== '[') return undefined;
  return splitAtCommas(tokensIn(program, array)).map((item) => argument(program, item));
}

function splitAtCommas(tokens: Tokens): Tokens[] {
  return split(tokens, ',').filter((item) => item.length > 0);
}

function isNamed(item: Tokens): boolean {
  const [first, second] = item;
  if (first?.kind === 'label' || textOf(first) === '**' || textOf(first) === '&') return true;
  return (first?.kind === 'string' && textOf(second) === ':') || item.some((token) => textOf(token) === '=>');
}

import { is, isParenthesized, type Token, type Tokens } from './tokens';

/** Functions and methods of the standard library and Django that make a string from those they are given. */
const BUILDER = /^(?:cleandoc|dedent|format|format_html|format_lazy|format_map|join|string_concat|Template)$/;

/** Whether an operand that starts with no string makes its result from text: `sep.join(['Tide', n])`. */
export function buildsText(tokens: Tokens): boolean {
  return tokens.some((token, index) => {
    const group = tokens[index + 1];
    if (token.kind !== 'name' || !isParenthesized(group) || !BUILDER.test(token.text)) return false;
    const [first] = group.tokens;
    const isList = first?.kind === 'group' && !is(first, '{');
    return isList ? first.tokens.some(isString) : isString(first);
  });
}

function isString(token: Token | undefined): boolean {
  return token?.kind === 'string';
}

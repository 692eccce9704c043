import { DYNAMIC, INTERPOLATED, NONE, type Value } from '../syntax';
import { concatenate, hasText } from '../values';
import { stringValue } from './strings';
import { adjacentStrings, is, isParenthesized, split, type Tokens } from './tokens';

/** With one of these outside brackets, an expression is a tuple, a function or a generator. */
const NOT_A_CHOICE = new Set([',', 'lambda', 'for', 'yield']);
/** Operators that bind no tighter than `+`, and do not give one of their operands or a sum of them. */
const NOT_A_SUM = new Set(['not', 'in', 'is', '==', '!=', '<', '<=', '>', '>=', '|', '^', '&']);

/** What an expression can be at run time. It is cut at its operators, the loosest first. */
export function evaluate(tokens: Tokens): readonly Value[] {
  if (hasAny(tokens, NOT_A_CHOICE)) return [DYNAMIC];
  const values: Value[] = [];
  for (const choice of choices(is(tokens[1], ':=') ? tokens.slice(2) : tokens)) {
    for (const value of evaluateSum(choice)) values.push(value);
  }
  return values;
}

/** The operands that can be the result: `a` and `b` in `a if c else b`, `a or b` and `c and a or b`. */
function choices(tokens: Tokens): Tokens[] {
  return split(tokens, 'else')
    .flatMap((branch) => split(branch, 'if').slice(0, 1))
    .flatMap((result) => split(result, 'or'))
    .flatMap((alternative) => split(alternative, 'and').slice(-1));
}

function evaluateSum(tokens: Tokens): readonly Value[] {
  if (hasAny(tokens, NOT_A_SUM)) return [DYNAMIC];
  let sum: readonly Value[] | undefined;
  for (const term of split(tokens, '+')) {
    const values = evaluateProduct(term);
    sum = sum ? concatenate(sum, values) : values;
  }
  return sum ?? [DYNAMIC];
}

/** Text may stand on either side of `*`, which repeats it. A leading `*` unpacks. */
function evaluateProduct(tokens: Tokens): readonly Value[] {
  if (is(tokens[0], '*')) return [DYNAMIC];
  const factors = split(tokens, '*');
  if (factors.length === 1) return evaluateOperand(tokens);
  return builtFrom(factors.flatMap(evaluateOperand));
}

/** Whatever follows a literal, be it `% x`, `.format(x)` or a slice, makes another string of it. */
function evaluateOperand(tokens: Tokens): readonly Value[] {
  const [first] = tokens;
  const strings = adjacentStrings(tokens, 0);
  if (strings.length > 0) return [strings.length === tokens.length ? stringValue(strings) : INTERPOLATED];
  const values = isParenthesized(first) ? evaluate(first.tokens) : [is(first, 'None') ? NONE : DYNAMIC];
  return tokens.length === 1 ? values : builtFrom(values);
}

function builtFrom(values: readonly Value[]): readonly Value[] {
  return [hasText(values) ? INTERPOLATED : DYNAMIC];
}

function hasAny(tokens: Tokens, words: ReadonlySet<string>): boolean {
  return tokens.some((token) => token.kind !== 'string' && words.has(token.text));
}

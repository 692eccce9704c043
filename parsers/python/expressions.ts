import { DYNAMIC, INTERPOLATED, NONE, type Value } from '../syntax';
import { concatenate, hasText } from '../values';
import { buildsText } from './built-text';
import { stringValue } from './strings';
import {
  adjacentStrings,
  type Group,
  is,
  isParenthesized,
  split,
  type Token,
  type Tokens,
  type Word,
} from './tokens';

export interface Constants {
  /** The values of the name, if it is a constant's and they are certain. */
  constantAt(name: Word): readonly Value[] | undefined;
}

/** With one of these outside brackets, an expression is a tuple, a function or a generator. */
const NOT_A_CHOICE = new Set([',', 'lambda', 'for', 'yield']);
/** Operators that bind no tighter than `+`, and do not give one of their operands or a sum of them. */
const NOT_A_SUM = new Set(['not', 'in', 'is', '==', '!=', '<', '<=', '>', '>=', '|', '^', '&']);
const OPERATOR_WORDS = new Set(['and', 'or', 'else']);
/** Each level of parentheses copies its choices; past this many they count as built at run time. */
const MAX_CHOICES = 256;

/** The values of the operands in parentheses, kept because one may be part of many calls' receivers. */
const known = new WeakMap<Token, readonly Value[]>();

/** What an expression can be at run time. */
export function evaluate(tokens: Tokens, constants: Constants): readonly Value[] {
  // Nearly every message is one plain string.
  if (tokens[0]?.kind === 'string' && tokens.length === 1) return [stringValue([tokens[0]])];
  // Innermost first, because recursion would use up the stack near the limit of nesting.
  const groups = unknownOperands(tokens);
  for (const group of groups) {
    for (const inner of unknownOperands(group.tokens)) groups.push(inner);
  }
  for (const group of groups.reverse()) known.set(group, evaluateChoice(group.tokens, constants));
  return evaluateChoice(tokens, constants);
}

/** The parentheses that do not belong to a call and are yet to be evaluated. */
function unknownOperands(tokens: Tokens): Group[] {
  return tokens.filter((token, index): token is Group => {
    if (!isParenthesized(token) || known.has(token)) return false;
    const before = tokens[index - 1];
    return (
      !before || before.kind === 'operator' || (before.kind === 'name' && OPERATOR_WORDS.has(before.text))
    );
  });
}

/** From here on, an expression is cut at its operators, the loosest first. */
function evaluateChoice(tokens: Tokens, constants: Constants): readonly Value[] {
  const unpacks = is(tokens[0], '*') || is(tokens[0], '**');
  if (unpacks || hasAny(tokens, NOT_A_CHOICE)) return [DYNAMIC];
  const assigned = is(tokens[1], ':=') ? tokens.slice(2) : tokens;
  const values = choices(assigned).flatMap((choice) => evaluateSum(choice, constants));
  return values.length > MAX_CHOICES ? builtFrom(values) : values;
}

/** The operands that can be the result: `a` and `b` in `a if c else b`, `a or b` and `c and a or b`. */
function choices(tokens: Tokens): Tokens[] {
  return split(tokens, 'else')
    .flatMap((branch) => split(branch, 'if').slice(0, 1))
    .flatMap((result) => split(result, 'or'))
    .flatMap((alternative) => split(alternative, 'and').slice(-1));
}

function evaluateSum(tokens: Tokens, constants: Constants): readonly Value[] {
  if (hasAny(tokens, NOT_A_SUM)) return [DYNAMIC];
  return split(tokens, '+')
    .map((term) => evaluateProduct(term, constants))
    .reduce(concatenate);
}

/** Text may stand on either side of `*`, which repeats it. */
function evaluateProduct(tokens: Tokens, constants: Constants): readonly Value[] {
  const factors = split(tokens, '*').map((factor) => evaluateOperand(factor, constants));
  return factors.length === 1 ? factors.flat() : builtFrom(factors.flat());
}

/** Whatever follows a literal, be it `% x`, `.format(x)` or a slice, makes another string of it. */
function evaluateOperand(tokens: Tokens, constants: Constants): readonly Value[] {
  const [first] = tokens;
  const strings = adjacentStrings(tokens, 0);
  if (strings.length > 0) return [strings.length === tokens.length ? stringValue(strings) : INTERPOLATED];
  if (buildsText(tokens)) return [INTERPOLATED];
  const found = first?.kind === 'name' ? constants.constantAt(first) : first && known.get(first);
  const values = found ?? [is(first, 'None') ? NONE : DYNAMIC];
  return tokens.length === 1 ? values : builtFrom(values);
}

function builtFrom(values: readonly Value[]): readonly Value[] {
  return [hasText(values) ? INTERPOLATED : DYNAMIC];
}

function hasAny(tokens: Tokens, words: ReadonlySet<string>): boolean {
  return tokens.some((token) => token.kind !== 'string' && words.has(token.text));
}

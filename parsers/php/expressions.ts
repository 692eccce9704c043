/** What an expression can be, by PHP's precedence: choices, then `.`, then operands. */
import { DYNAMIC, INTERPOLATED, literal, NONE, type Value } from '../syntax';
import { concatenate, hasText } from '../values';
import { stringValue } from './strings';
import { isGroup, isOperator, splitAt, type Token, type Tokens, unqualified, wordOf } from './tokens';

/** The values of the constant that the tokens name, if they are certain. */
export type Constants = (tokens: Tokens) => readonly Value[] | undefined;

const MAX_CHOICES = 256;
/** Operators that bind less tightly than `.`, and give no text as it was written. */
const LOOSE_OPERATOR = /^(?:[<>&|^]|<=>|<>|.*=)$/;
const LOOSE_WORD = /^(?:and|or|xor)$/;
const DECIMAL = /^(?:0|[1-9]\d{0,14})$/;
/** PHP's functions that make a string from the text they are given. */
const BUILDER =
  /^(?:v?sprintf|implode|join|str_i?replace|strtr|[lr]?trim|ucfirst|ucwords|(?:mb_)?strto(?:lower|upper))$/;

export function evaluate(tokens: Tokens, constants: Constants): readonly Value[] {
  const [first] = tokens;
  if (tokens.length === 1 && first?.kind === 'string') return [stringValue(first)];
  if (wordOf(first) === 'fn' || wordOf(tokens[1]) === 'fn') return [DYNAMIC];
  const isAssignment = first?.kind === 'variable' && isOperator(tokens[1], '=');
  const values = branchesOf(isAssignment ? tokens.slice(2) : tokens)
    .flatMap((branch) => splitAt(branch, '??'))
    .flatMap((choice) => joined(choice, constants));
  if (values.length <= MAX_CHOICES) return values;
  return [hasText(values) ? INTERPOLATED : DYNAMIC];
}

/** What stands before a `?` is only a condition, except in `a ?: b`. */
function branchesOf(tokens: Tokens): Tokens[] {
  const parts = splitAt(tokens, '?');
  return parts.flatMap((part, index) => {
    const runs = splitAt(part, ':').filter((run) => run.length > 0);
    const next = parts[index + 1];
    return next && !isOperator(next[0], ':') ? runs.slice(0, -1) : runs;
  });
}

function joined(tokens: Tokens, constants: Constants): readonly Value[] {
  if (tokens.some(isLoose)) return [DYNAMIC];
  const operands = splitAt(tokens, '.');
  if (operands.length === 1) return operand(tokens, constants);
  return operands.map((each) => digitsOf(each) ?? operand(each, constants)).reduce(concatenate);
}

function isLoose(token: Token): boolean {
  return token.kind === 'operator' ? LOOSE_OPERATOR.test(token.text) : LOOSE_WORD.test(wordOf(token));
}

function digitsOf([first, second]: Tokens): readonly Value[] | undefined {
  const isWhole = first?.kind === 'number' && !second && DECIMAL.test(first.text);
  return isWhole ? [literal(first.text, first.start)] : undefined;
}

function operand(written: Tokens, constants: Constants): readonly Value[] {
  const tokens = written.length > 1 && isStringCast(written[0]) ? written.slice(1) : written;
  const [first, second, third] = tokens;
  if (tokens.length === 1) {
    if (first?.kind === 'string') return [stringValue(first)];
    if (isGroup(first, '(')) return evaluate(first.tokens, constants);
    if (wordOf(first) === 'null') return [NONE];
  }
  if (wordOf(first) === 'match' && isGroup(third, '{')) return armsOf(third.tokens, constants);
  if (tokens.length === 2 && isGroup(second, '(') && BUILDER.test(unqualified(wordOf(first))))
    return [second.tokens[0]?.kind === 'string' ? INTERPOLATED : DYNAMIC];
  return constants(tokens) ?? [DYNAMIC];
}

function isStringCast(token: Token | undefined): boolean {
  return isGroup(token, '(') && token.tokens.length === 1 && wordOf(token.tokens[0]) === 'string';
}

function armsOf(tokens: Tokens, constants: Constants): readonly Value[] {
  return splitAt(tokens, ',').flatMap((arm) => {
    const arrow = arm.findIndex((token) => isOperator(token, '=>'));
    return arrow === -1 || wordOf(arm[arrow + 1]) === 'throw'
      ? []
      : evaluate(arm.slice(arrow + 1), constants);
  });
}

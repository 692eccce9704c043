import { type Argument, DYNAMIC, INTERPOLATED, type Span, type Value } from '../syntax';
import { concatenate, hasText } from '../values';
import type { Token } from './token';

/** An expression that has been read. Its values grow in place, so long chains take linear time. */
export interface Operand extends Span {
  readonly values: Value[];
  /** Set while the expression is plain names with dots between them. */
  readonly path?: string | undefined;
  /** The name that a call of it would call, and what that name is a member of. */
  readonly name?: Token | undefined;
  readonly owner?: Operand | undefined;
  readonly role?: Argument['role'];
}

export interface Operator {
  /** Higher binds tighter. */
  readonly rank: number;
  apply(left: Value[], right: Value[]): Value[];
}

const unknown = (): Value[] => [DYNAMIC];

/** The values of something computed from `input`, such as `'%s' % name` or `'dock' | upper`. */
export function derivedFrom(input: readonly Value[]): Value[] {
  return [hasText(input) ? INTERPOLATED : DYNAMIC];
}

export function either(left: Value[], right: readonly Value[]): Value[] {
  for (const value of right) left.push(value);
  return left;
}

/** The binary operators of Nunjucks, Jinja, Twig, Swig, Volt and AngularJS, loosest first. */
const LEVELS: readonly (readonly [spellings: string, apply: Operator['apply']])[] = [
  ['or || ??', either],
  ['and &&', (_, right) => either(unknown(), right)],
  ['== === != !== < <= > >= lt lte gt gte in is not ..', unknown],
  ['+ ~', (left, right) => [...concatenate(left, right)]],
  ['- * ** / // %', derivedFrom],
];

const OPERATORS = new Map<string, Operator>(
  LEVELS.flatMap(([spellings, apply], rank) => spellings.split(' ').map((text) => [text, { rank, apply }])),
);

export function binaryOperator(token: Token | undefined): Operator | undefined {
  return token && token.kind !== 'string' ? OPERATORS.get(token.text) : undefined;
}

/** Operands that wait, each with the operator after it, for their right-hand side. */
export type Pending = { readonly left: Operand; readonly operator: Operator }[];

/** Applies the pending operators of `rank` or tighter, with `last` as the rightmost operand. */
export function reduce(pending: Pending, last: Operand, rank: number): Operand {
  let right = last;
  for (let top = pending.at(-1); top && top.operator.rank >= rank; top = pending.at(-1)) {
    pending.pop();
    const values = top.operator.apply(top.left.values, right.values);
    right = { start: top.left.start, end: right.end, values };
  }
  return right;
}

import { SourceError } from '../../../parsers/source-error';

/** Throws `RangeError` on a division by zero. */
export type Evaluate = (n: bigint) => bigint;

type Combine = (left: Evaluate, right: Evaluate) => Evaluate;

/** Several times the longest real rule. It also bounds the nesting. */
const LONGEST = 2000;
const TOKEN = /\d+|[=!<>]=|&&|\|\||[A-Za-z_]\w*|\S/g;

/** gettext computes in C's `unsigned long`. */
const operator =
  (apply: (a: bigint, b: bigint) => bigint | boolean): Combine =>
  (left, right) =>
  (n) =>
    BigInt.asUintN(64, BigInt(apply(left(n), right(n))));

/** C's binary operators, from the loosest to the tightest. */
const LEVELS: readonly ReadonlyMap<string, Combine>[] = (
  [
    { '||': (left, right) => (n) => BigInt(left(n) !== 0n || right(n) !== 0n) },
    { '&&': (left, right) => (n) => BigInt(left(n) !== 0n && right(n) !== 0n) },
    { '==': operator((a, b) => a === b), '!=': operator((a, b) => a !== b) },
    {
      '<': operator((a, b) => a < b),
      '>': operator((a, b) => a > b),
      '<=': operator((a, b) => a <= b),
      '>=': operator((a, b) => a >= b),
    },
    { '+': operator((a, b) => a + b), '-': operator((a, b) => a - b) },
    { '*': operator((a, b) => a * b), '/': operator((a, b) => a / b), '%': operator((a, b) => a % b) },
  ] as Record<string, Combine>[]
).map((level) => new Map(Object.entries(level)));

/** Reads the C expression of a Plural-Forms header, which is never run as code. Throws `SourceError`. */
export function parseExpression(text: string): Evaluate {
  if (text.length > LONGEST) throw new SourceError('the expression is too long', 0);
  const tokens = [...text.matchAll(TOKEN)];
  let next = 0;
  const peek = () => tokens[next]?.[0] ?? '';
  const take = (token: string) => peek() === token && ++next > 0;
  const expected = (what: string) =>
    new SourceError(
      `expected ${what}${peek() ? `, not "${peek()}"` : ' at the end'}`,
      tokens[next]?.index ?? text.length,
    );

  const conditional = (): Evaluate => {
    const test = binary(0);
    if (!take('?')) return test;
    const ifTrue = conditional();
    if (!take(':')) throw expected('":"');
    const ifFalse = conditional();
    return (n) => (test(n) !== 0n ? ifTrue(n) : ifFalse(n));
  };

  const binary = (loosest: number): Evaluate => {
    let left = operand();
    for (;;) {
      const level = LEVELS.findIndex((operators) => operators.has(peek()));
      const combine = LEVELS[level]?.get(peek());
      if (!combine || level < loosest) return left;
      next++;
      left = combine(left, binary(level + 1));
    }
  };

  const operand = (): Evaluate => {
    const token = peek();
    if (take('n')) return (n) => n;
    if (/^\d/.test(token) && take(token)) return () => BigInt(token);
    if (take('!')) {
      const negated = operand();
      return (n) => BigInt(negated(n) === 0n);
    }
    if (!take('(')) throw expected('n, a number or "("');
    const inner = conditional();
    if (!take(')')) throw expected('")"');
    return inner;
  };

  const whole = conditional();
  if (next < tokens.length) throw expected('an operator');
  return whole;
}

import { DYNAMIC, INTERPOLATED, literal, type Value } from './syntax';

/** A sum of n conditionals has 2^n values; past this many it counts as built at run time. */
export const MAX_VALUES = 64;

/** Whether any of the values holds text that was written in the source. */
export function hasText(values: readonly Value[]): boolean {
  return values.some((value) => value.kind === 'literal' || value.kind === 'interpolated');
}

/** The values of `left + right`. */
export function concatenate(left: readonly Value[], right: readonly Value[]): readonly Value[] {
  if (left.length * right.length > MAX_VALUES) return [INTERPOLATED];
  return left.flatMap((first) => right.map((second) => join(first, second)));
}

function join(first: Value, second: Value): Value {
  if (first.kind === 'literal' && second.kind === 'literal') {
    const sum = literal(first.text + second.text, first.start);
    return first.spansLines || second.spansLines ? { ...sum, spansLines: true } : sum;
  }
  return hasText([first, second]) ? INTERPOLATED : DYNAMIC;
}

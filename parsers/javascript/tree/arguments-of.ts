import type * as Swc from '@swc/core';
import { type Argument, DYNAMIC } from '../../syntax';
import { hasText } from '../../values';
import { unwrap } from './unwrap';
import { type Setting, valuesOf } from './values-of';

/** A call's arguments. An array that is spread, or that holds a plural's forms, stands for its items. */
export function argumentsOf(items: readonly Swc.ExprOrSpread[], setting: Setting): Argument[] {
  return items.flatMap((item, index) => {
    const elements = elementsOf(item.expression)?.map((element) => argumentOf(element, setting));
    const isUnpacked = elements && (item.spread || areForms(elements, items[index + 1], setting));
    return isUnpacked ? elements : argumentOf(item, setting);
  });
}

export function argumentOf({ expression, spread }: Swc.ExprOrSpread, setting: Setting): Argument {
  return { ...setting.spans.of(expression), values: spread ? [DYNAMIC] : valuesOf(expression, setting) };
}

/** In `tn([one, many], n)` a count follows. Before a text, an array holds values for placeholders. */
function areForms(
  elements: readonly Argument[],
  next: Swc.ExprOrSpread | undefined,
  setting: Setting,
): boolean {
  if (elements.length !== 2 || !next || hasText(valuesOf(next.expression, setting))) return false;
  return elements.some(({ values }) => hasText(values));
}

/** Undefined unless the expression is an array literal with no gap. */
export function elementsOf(expression: Swc.Expression): readonly Swc.ExprOrSpread[] | undefined {
  const node = unwrap(expression);
  if (node.type !== 'ArrayExpression') return undefined;
  return node.elements.every(Boolean) ? (node.elements as Swc.ExprOrSpread[]) : undefined;
}

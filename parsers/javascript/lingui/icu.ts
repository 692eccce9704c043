import type * as Swc from '@swc/core';
import type { Context } from './context';
import { sourceOf, withoutParentheses } from './nodes';
import { templateText } from './whitespace';

/** A choice in ICU's syntax. The branches have the order of an object's keys, as they do in Lingui. */
export function choiceText(value: string, kind: string, branches: readonly [string, string][]): string {
  const byName = Object.entries({ offset: undefined, ...Object.fromEntries(branches) });
  const parts = byName.flatMap(([name, text]) =>
    text === undefined ? [] : name === 'offset' ? `offset:${text}` : `${name} {${text}}`,
  );
  return `{${value}, ${kind.toLowerCase()}, ${parts.join(' ')}}`;
}

/** An offset counts only if it is a literal. */
export function offsetOf(node: Swc.Expression): [string, string][] {
  return node.type === 'NumericLiteral' || node.type === 'StringLiteral' ? [['offset', `${node.value}`]] : [];
}

/** A template's texts, and what `fill` makes of each expression between them. */
export function templateParts(
  { quasis, expressions }: Swc.TemplateLiteral,
  { spans, version }: Context,
  fill: (expression: Swc.Expression) => string,
): string[] {
  return quasis.flatMap((quasi, index) => {
    const text = templateText(sourceOf(quasi, spans), version.major);
    const expression = expressions[index];
    return [...(text ? [text] : []), ...(expression ? [fill(withoutParentheses(expression))] : [])];
  });
}

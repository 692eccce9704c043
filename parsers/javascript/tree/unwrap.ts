import type * as Swc from '@swc/core';

/** The expression inside any parentheses, casts and other wrappers that leave its value alone. */
export function unwrap(node: Swc.Expression): Swc.Expression {
  switch (node.type) {
    case 'ParenthesisExpression':
    case 'TsAsExpression':
    case 'TsConstAssertion':
    case 'TsInstantiation':
    case 'TsNonNullExpression':
    case 'TsSatisfiesExpression':
    case 'TsTypeAssertion':
      return unwrap(node.expression);
    case 'OptionalChainingExpression':
      return unwrap(node.base as Swc.Expression);
    case 'SequenceExpression':
      return unwrap(node.expressions.at(-1) as Swc.Expression);
    default:
      return node;
  }
}

/** The node that holds the last name in `name`, `a.name`, `a.#name`, `a['name']` or `super.name`. */
export function nameNode(node: Swc.Expression): { readonly value: string } | undefined {
  if (node.type === 'Identifier') return node;
  if (node.type !== 'MemberExpression' && node.type !== 'SuperPropExpression') return undefined;
  const { property } = node;
  if (property.type !== 'Computed') return property as Swc.Identifier;
  return property.expression.type === 'StringLiteral' ? property.expression : undefined;
}

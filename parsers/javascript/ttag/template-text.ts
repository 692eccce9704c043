import type * as Swc from '@swc/core';
import { resolveEscapes } from '../escapes';
import type { Spans } from '../tree/spans';

/** A template's text with each expression as `${ a.b[0] }`, or else the first expression that has no name. */
export function templateText(template: Swc.TemplateLiteral, spans: Spans): string | Swc.Expression {
  let text = '';
  for (const [index, quasi] of template.quasis.entries()) {
    text += resolveEscapes(sourceOf(quasi, spans));
    const expression = template.expressions[index];
    if (!expression) break;
    const name = nameOf(expression, spans);
    if (name === undefined) return expression;
    text += `\${ ${name} }`;
  }
  return text;
}

function nameOf(expression: Swc.Expression, spans: Spans): string | undefined {
  let path = '';
  let node = bare(expression);
  for (; node.type === 'MemberExpression'; node = bare(node.object)) {
    const step = stepOf(node, spans);
    if (step === undefined) return undefined;
    path = step + path;
  }
  const root = rootOf(node, spans);
  return root === undefined ? undefined : root + path;
}

/** Only Babel's tree has `optional` here; SWC's wraps `a?.b` in a node of its own. */
function stepOf(member: Swc.MemberExpression & { optional?: boolean }, spans: Spans): string | undefined {
  const { property, optional } = member;
  if (optional || property.type === 'PrivateName') return undefined;
  if (property.type === 'Identifier') return `.${property.value}`;
  const key = nameOf(property.expression, spans);
  return key === undefined ? undefined : `[${key}]`;
}

function rootOf(node: Swc.Expression, spans: Spans): string | undefined {
  switch (node.type) {
    case 'Identifier':
    case 'NumericLiteral':
      return String(node.value);
    case 'StringLiteral':
      return sourceOf(node, spans);
    case 'ThisExpression':
      return 'this';
    default:
      return undefined;
  }
}

/** Parentheses and TypeScript's casts are gone from the compiled code, and so are no part of a name. */
function bare(expression: Swc.Expression): Swc.Expression {
  let node = expression;
  while (node.type === 'ParenthesisExpression' || node.type.startsWith('Ts')) {
    node = (node as Swc.ParenthesisExpression).expression;
  }
  return node;
}

function sourceOf(node: object, spans: Spans): string {
  const { start, end } = spans.of(node);
  return spans.source.slice(start, end);
}

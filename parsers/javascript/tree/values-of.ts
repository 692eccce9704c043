import type * as Swc from '@swc/core';
import { DYNAMIC, INTERPOLATED, type Literal, literal, NONE, type Value } from '../../syntax';
import { concatenate, hasText } from '../../values';
import { resolveEscapes } from '../escapes';
import type { Spans } from './spans';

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

/** What an expression can evaluate to. */
export function valuesOf(expression: Swc.Expression, spans: Spans): readonly Value[] {
  const node = unwrap(expression);
  switch (node.type) {
    case 'StringLiteral':
      return [quoted(node, spans)];
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? [quoted(node, spans)] : templateValues(node, spans);
    case 'NullLiteral':
      return [NONE];
    case 'Identifier':
      return [node.value === 'undefined' ? NONE : DYNAMIC];
    case 'UnaryExpression':
      return [node.operator === 'void' ? NONE : DYNAMIC];
    case 'ConditionalExpression':
      return [...valuesOf(node.consequent, spans), ...valuesOf(node.alternate, spans)];
    case 'BinaryExpression':
      return binaryValues(node, spans);
    case 'CallExpression':
      return [isMethodOfText(node, spans) ? INTERPOLATED : DYNAMIC];
    default:
      return [DYNAMIC];
  }
}

/** A string, or a template with no substitution. */
export function quoted(node: Swc.StringLiteral | Swc.TemplateLiteral, spans: Spans): Literal {
  const { start, end } = spans.of(node);
  return literal(resolveEscapes(spans.source.slice(start + 1, end - 1)), start);
}

/** A template is the sum of its pieces. One with no text of its own, `${name}`, is as dynamic as the name. */
function templateValues(node: Swc.TemplateLiteral, spans: Spans): readonly Value[] {
  const { start } = spans.of(node);
  const pieces = node.quasis.flatMap((quasi, index) => {
    const substitution = node.expressions[index];
    const { start: from, end: to } = spans.of(quasi);
    const text = from === to ? [] : [[literal(resolveEscapes(spans.source.slice(from, to)), start)]];
    return substitution ? [...text, valuesOf(substitution, spans)] : text;
  });
  return pieces.reduce(concatenate);
}

function binaryValues(node: Swc.BinaryExpression, spans: Spans): readonly Value[] {
  switch (node.operator) {
    case '+':
      return terms(node)
        .map((term) => valuesOf(term, spans))
        .reduce(concatenate);
    case '||':
    case '??':
      return [...valuesOf(node.left, spans), ...valuesOf(node.right, spans)];
    case '&&':
      return [DYNAMIC, ...valuesOf(node.right, spans)];
    default:
      return [DYNAMIC];
  }
}

function terms(sum: Swc.BinaryExpression): Swc.Expression[] {
  const found: Swc.Expression[] = [];
  let rest: Swc.Expression = sum;
  for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) found.push(rest.right);
  return [...found, rest].reverse();
}

/** `'Seat %s'.replace(...)`: the text is changed before it is looked up. */
function isMethodOfText(call: Swc.CallExpression, spans: Spans): boolean {
  const callee = unwrap(call.callee as Swc.Expression);
  return callee.type === 'MemberExpression' && hasText(valuesOf(callee.object, spans));
}

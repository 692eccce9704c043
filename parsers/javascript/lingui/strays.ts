/** What has the form of a macro, but is none. */
import type * as Swc from '@swc/core';
import type { Query } from '../../syntax';
import type { Scope } from '../tree/scope';
import type { Spans } from '../tree/spans';
import type { Names } from './names';
import { argumentAt, fieldsOf, stringOf } from './nodes';
import { hasText } from './runtime-calls';
import { WARNINGS, type Warning } from './warnings';

export type Use = Swc.CallExpression | Swc.TaggedTemplateExpression | Swc.JSXElement;

const TAG = /^(?:t|msg|defineMessage)$/;

export function headOf(node: Use): Swc.Expression | Swc.JSXElementName {
  if (node.type === 'JSXElement') return node.opening.name;
  return node.type === 'CallExpression' ? (node.callee as Swc.Expression) : node.tag;
}

export function strayWarning(
  node: Use,
  scope: Scope,
  names: Names,
  query: Query,
  spans: Spans,
): Warning | undefined {
  const head = headOf(node);
  if (head.type === 'MemberExpression' || head.type === 'JSXMemberExpression')
    return names.meaningOf(head.object, scope) === 'namespace' ? WARNINGS.notImported : undefined;
  if (head.type !== 'Identifier') return undefined;
  if (names.meaningOf(head, scope) === 'lookup') {
    if (node.type !== 'CallExpression') return WARNINGS.notImported;
    const first = argumentAt(node, 0);
    const text =
      first?.type === 'ObjectExpression' ? stringOf(fieldsOf(first).get('message'), spans) : undefined;
    return text || (first && hasText(first)) ? WARNINGS.lookup : undefined;
  }
  const isAlike =
    node.type === 'JSXElement'
      ? head.value === 'Trans' && node.children.length > 0
      : node.type === 'TaggedTemplateExpression' && TAG.test(head.value);
  const isReadOtherwise = () => query.names.has(head.value) || names.isForeign(head.value);
  return isAlike && !isReadOtherwise() ? WARNINGS.notImported : undefined;
}

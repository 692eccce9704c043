import type * as Swc from '@swc/core';
import { MAX_DEPTH, tooDeep } from '../../source-error';
import type { Spans } from './spans';

/** The nodes that extraction looks at. Others are visited too. */
export type TreeNode =
  | Swc.Expression
  | Swc.JSXAttribute
  | Swc.JSXText
  | Swc.KeyValuePatternProperty
  | Swc.NamedImportSpecifier
  | Swc.TemplateElement;

/** The nodes that a reader would count as a level: those with brackets or tags of their own. */
const NESTING = new Set([
  'ArrayExpression',
  'ArrayPattern',
  'BlockStatement',
  'Computed',
  'FunctionBody',
  'JSXElement',
  'JSXFragment',
  'ObjectExpression',
  'ObjectPattern',
  'ParenthesisExpression',
  'TemplateLiteral',
]);

/** Visits each node, parents first. It keeps its own stack, as a long sum is as deep as it is long. */
export function walk(tree: Swc.Program, spans: Spans, visit: (node: TreeNode) => void): void {
  const pending: object[] = [tree];
  const depths = [0];
  for (let item = pending.pop(); item; item = pending.pop()) {
    let depth = depths.pop() ?? 0;
    const fields = item as Readonly<Record<string, unknown>>;
    if (typeof fields.type === 'string') {
      if (NESTING.has(fields.type)) depth++;
      if (depth > MAX_DEPTH && fields.span) throw tooDeep(spans.of(item).start);
      visit(item as TreeNode);
    }
    for (const key in fields) {
      const child = fields[key];
      if (typeof child !== 'object' || child === null || key === 'span') continue;
      pending.push(child);
      depths.push(key === 'arguments' ? depth + 1 : depth);
    }
  }
}

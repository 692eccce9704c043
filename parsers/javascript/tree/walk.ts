import type * as Swc from '@swc/core';
import { MAX_DEPTH, tooDeep } from '../../source-error';
import type { Spans } from './spans';

export interface Tree {
  readonly program: Swc.Program;
  readonly spans: Spans;
}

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

/** A chain such as a sum is as deep as it is long, though a reader would count no level. */
export const LONGEST_CHAIN = 25 * MAX_DEPTH;

/** Visits each node, parents first. It keeps its own stack, as a long sum is as deep as it is long. */
export function walk({ program, spans }: Tree, visit: (node: TreeNode) => void): void {
  const pending: object[] = [program];
  const depths = [0];
  const chains = [0];
  for (let item = pending.pop(); item; item = pending.pop()) {
    let depth = depths.pop() ?? 0;
    let chain = chains.pop() ?? 0;
    const fields = item as Readonly<Record<string, unknown>>;
    if (typeof fields.type === 'string') {
      if (NESTING.has(fields.type)) depth++;
      chain++;
      if ((depth > MAX_DEPTH || chain > LONGEST_CHAIN) && fields.span) throw tooDeep(spans.of(item).start);
      visit(item as TreeNode);
    }
    for (const key in fields) {
      const child = fields[key];
      if (typeof child !== 'object' || child === null || key === 'span') continue;
      pending.push(child);
      chains.push(chain);
      depths.push(key === 'arguments' ? depth + 1 : depth);
    }
  }
}

import type * as Swc from '@swc/core';
import { MAX_DEPTH, tooDeep } from '../../source-error';
import type { Spans } from './spans';

export interface Tree {
  readonly program: Swc.Program;
  readonly spans: Spans;
}

/** The nodes that extraction looks at. Others are visited too. */
export type TreeNode =
  | Swc.CatchClause
  | Swc.ClassMethod
  | Swc.Expression
  | Swc.ModuleItem
  | Swc.JSXAttribute
  | Swc.JSXText
  | Swc.KeyValuePatternProperty
  | Swc.NamedImportSpecifier
  | Swc.TemplateElement
  | { readonly type: 'UsingDeclaration'; readonly decls: readonly Swc.VariableDeclarator[] };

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

/**
 * Visits each node, parents first, with what the visit of its parent returned. It keeps its own stack,
 * as a long sum is as deep as it is long.
 */
export function walk<T>({ program, spans }: Tree, top: T, visit: (node: TreeNode, handed: T) => T): void {
  const pending = [{ item: program as object, depth: 0, chain: 0, handed: top }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    let { item, depth, chain, handed } = next;
    const fields = item as Readonly<Record<string, unknown>>;
    if (typeof fields.type === 'string') {
      if (NESTING.has(fields.type)) depth++;
      chain++;
      if ((depth > MAX_DEPTH || chain > LONGEST_CHAIN) && fields.span) throw tooDeep(spans.of(item).start);
      handed = visit(item as TreeNode, handed);
    }
    for (const key in fields) {
      const child = fields[key];
      if (typeof child !== 'object' || child === null || key === 'span') continue;
      pending.push({ item: child, depth: key === 'arguments' ? depth + 1 : depth, chain, handed });
    }
  }
}

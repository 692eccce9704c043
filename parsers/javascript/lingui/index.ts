import type * as Swc from '@swc/core';
import type { Syntax } from '../../syntax';
import type { RuntimeReader, Site } from '../runtime';
import type { Script } from '../script';
import type { Scope } from '../tree/scope';
import type { Tree, TreeNode } from '../tree/walk';
import type { Context } from './context';
import { createContext, type Placed } from './create-context';
import { jsMacroOf, readJsMacro } from './js-macros';
import { jsxMacroOf, readJsxMacro } from './jsx-macros';
import { type Marks, marksIn } from './marks';
import { Names } from './names';
import { argumentAt, stringOf, withoutParentheses } from './nodes';
import { isLookup, readLookup, readRuntimeDescriptor, readRuntimeTrans } from './runtime-calls';
import { headOf, strayWarning, type Use } from './strays';
import { WARNINGS } from './warnings';

/** Takes Lingui's macros, and the calls of its runtime. */
export class LinguiReader implements RuntimeReader {
  readonly #names: Names;
  readonly #uses: Pick<Placed, 'node' | 'scope'>[] = [];
  /** Where the latest outermost macro of each kind ends. */
  readonly #ends = { js: 0, jsx: 0 };

  constructor(
    private readonly script: Script,
    renames: Map<string, string>,
  ) {
    this.#names = new Names(script.query, renames);
  }

  enter(node: TreeNode, scope: Scope): void {
    this.#names.enter(node, scope);
    const { type } = node;
    if (type === 'CallExpression' || type === 'TaggedTemplateExpression' || type === 'JSXElement')
      this.#uses.push({ node, scope });
  }

  take(sites: readonly Site[], tree: Tree, syntax: Syntax): readonly Site[] {
    const names = this.#names;
    if (!names.isInUse) return sites;
    names.finish();
    const uses = this.#uses
      .map(({ node, scope }) => {
        const { start, end } = tree.spans.of(node);
        return { node, scope, start, end };
      })
      .sort((a, b) => a.start - b.start || b.end - a.end);
    const context = createContext(uses, names, tree.spans, this.script.query, syntax);
    const marks = marksIn(tree, syntax.comments, context.version.major);
    const taken = new Set<object>();
    for (const use of uses)
      if (this.#readMacro(use, context) || this.#readOther(use, marks, context)) taken.add(use.node);
    for (const node of marks.messages) readMarked(withoutParentheses(node as Swc.Expression), context);
    for (const module of names.misloaded) context.warn(module, WARNINGS.misloaded);
    // In `_(msg`…`)`, the outer function is Lingui's wherever it comes from.
    const isGivenMacro = ({ node }: Site) =>
      node.type === 'CallExpression' && taken.has(argumentAt(node, 0) ?? {});
    return sites.filter((site) => !taken.has(site.node) && !isGivenMacro(site));
  }

  #readMacro({ node, scope, start, end }: Placed, context: Context): boolean {
    const kind = node.type === 'JSXElement' ? 'jsx' : 'js';
    const macro =
      node.type === 'JSXElement' ? jsxMacroOf(node, scope, context) : jsMacroOf(node, scope, context);
    if (!macro || context.inlined.has(node)) return Boolean(macro);
    // Lingui 4 expands only the outermost macro of each kind.
    const isNested = context.version.major < 5 && start < this.#ends[kind];
    this.#ends[kind] = Math.max(this.#ends[kind], end);
    const head = headOf(node);
    if (head.type === 'CallExpression') context.inlined.add(head);
    if (this.script.filters) context.warn(node, WARNINGS.inTemplate);
    else if (isNested || context.lost.has(node)) context.warn(node, WARNINGS.nested);
    else if (node.type === 'JSXElement') readJsxMacro(node, scope, context);
    else readJsMacro(node, macro, scope, context);
    return true;
  }

  #readOther({ node, scope }: Placed, marks: Marks, context: Context): boolean {
    const meaning = context.meaningOf(headOf(node), scope);
    if (node.type === 'JSXElement' && meaning === 'runtime Trans') readRuntimeTrans(node, context);
    else if (isMarked(node, marks)) return node.type === 'CallExpression' && (isLookup(node) || !!meaning);
    else if (node.type === 'CallExpression' && isLookup(node)) readLookup(node, context);
    else {
      const warning = strayWarning(node, scope, this.#names, this.script.query, context.spans);
      if (warning) context.warn(node, warning);
      return warning !== undefined || meaning === 'lookup';
    }
    return true;
  }
}

/** A comment has switched the call off, or marks its argument, which is then read by itself. */
function isMarked(node: Use, { ignored, messages }: Marks): boolean {
  if (node.type !== 'CallExpression') return false;
  return ignored.has(node) || messages.has(node.arguments[0]?.expression as TreeNode);
}

function readMarked(node: Swc.Expression, context: Context): void {
  if (node.type === 'ObjectExpression') readRuntimeDescriptor(node, context);
  else if (node.type === 'StringLiteral') context.add(node, { id: stringOf(node, context.spans) });
}

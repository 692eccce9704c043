import type * as Swc from '@swc/core';
import type { Query } from '../../syntax';
import { namesIn, renamedBy, type Target } from './patterns';
import { Scope } from './scope';
import type { TreeNode } from './walk';

const BLOCKS = new Set([
  'BlockStatement',
  'CatchClause',
  'ClassExpression',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionBody',
  'SwitchStatement',
]);
/** These keep a `var` to themselves, as a function does. */
const VAR_BLOCKS = new Set(['StaticBlock', 'TsModuleBlock']);

/** Builds a script's scopes from its nodes. A name may be used above its declaration, so `finish` comes last. */
export class Declarations {
  readonly top = new Scope();
  readonly #assigned: { name: string; scope: Scope }[] = [];
  readonly #renamed: { local: string; keyword: string; scope: Scope }[] = [];

  /** `shared`: code that is not in the script, such as a component's template, can assign its variables. */
  constructor(
    readonly query: Query,
    readonly shared: boolean,
  ) {}

  /** Notes what the node declares or assigns, and returns the scope of its children. */
  enter(node: TreeNode, outer: Scope): Scope {
    const inner = scopeIn(node, outer);
    switch (node.type) {
      case 'VariableDeclaration':
        this.#declareVariables(node, outer);
        break;
      case 'UsingDeclaration':
        for (const { id } of node.decls) declareAll(id, outer);
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        declareAll(node.identifier, outer);
        break;
      case 'FunctionExpression':
      case 'ClassExpression':
        declareAll(node.identifier, inner);
        break;
      case 'TsEnumDeclaration':
        declareAll(node.id, outer);
        break;
      case 'CatchClause':
        declareAll(node.param, inner);
        break;
      case 'ImportDeclaration':
        for (const { local } of node.specifiers) outer.declare(local.value, { imported: true });
        break;
      case 'ExportDeclaration':
        // A Svelte component's `export let` is a property, which its parent sets.
        if (node.declaration.type === 'VariableDeclaration' && node.declaration.kind !== 'const') {
          for (const { id } of node.declaration.declarations) this.#assign(id, outer);
        }
        break;
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        this.#assign(node.left as Target, outer);
        break;
      case 'UpdateExpression':
        this.#assign(node.argument, outer);
        break;
      case 'ImportSpecifier':
      case 'KeyValuePatternProperty': {
        const [local, keyword] = renamedBy(node);
        if (local && keyword && this.#isRename(local, keyword))
          this.#renamed.push({ local, keyword, scope: outer });
      }
    }
    return inner;
  }

  /** Applies assignments and renames to the bindings that they reach. Adds the renames to `renames` too. */
  finish(renames: Map<string, string>): void {
    for (const { name, scope } of this.#assigned) {
      const binding = scope.find(name);
      if (binding) binding.value = undefined;
    }
    for (const { local, keyword, scope } of this.#renamed) {
      const binding = scope.find(local);
      if (binding) binding.keyword = keyword;
      renames.set(local, keyword);
    }
  }

  #isRename(local: string, keyword: string): boolean {
    return this.query.names.has(keyword) && !(this.query.chosen?.has(local) && this.query.names.has(local));
  }

  #declareVariables({ kind, declarations }: Swc.VariableDeclaration, outer: Scope): void {
    const scope = kind === 'var' ? outer.function : outer;
    const isOpen = this.shared && kind !== 'const' && scope === this.top;
    for (const { id, init } of declarations) {
      if (id.type === 'Identifier' && init && !isOpen)
        scope.declare(id.value, { value: { expression: init, scope: outer } });
      else declareAll(id, scope);
    }
  }

  #assign(target: Target, scope: Scope): void {
    for (const name of namesIn(target)) this.#assigned.push({ name, scope });
  }
}

function scopeIn(node: TreeNode, outer: Scope): Scope {
  const { params } = ('function' in node ? node.function : node) as { params?: Target[] };
  if (params) {
    const scope = new Scope(outer);
    for (const parameter of params) declareAll(parameter, scope);
    return scope;
  }
  if (BLOCKS.has(node.type)) return new Scope(outer, 'block');
  if (node.type === 'WithStatement') return new Scope(outer, 'with');
  return VAR_BLOCKS.has(node.type) ? new Scope(outer) : outer;
}

function declareAll(target: Target, scope: Scope): void {
  for (const name of namesIn(target)) scope.declare(name);
}

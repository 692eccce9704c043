import type * as Swc from '@swc/core';
import { namesIn, renamedBy } from '../tree/patterns';
import type { Binding, Scope } from '../tree/scope';
import { nameNode, unwrap } from '../tree/unwrap';
import type { TreeNode } from '../tree/walk';

const PACKAGE = /^(?:npm:)?(?:ttag(?:\.macro)?|babel-plugin-ttag\/dist\/ttag\.macro)(?:@[^/]+)?$/;
/** What a name for the whole module stands for. */
const MODULE = '*';
/** Sets ttag's exports apart from keywords among a component's renames. */
const PREFIX = 'ttag.';

interface Taken {
  readonly local: string;
  readonly exported: string;
  readonly scope: Scope;
  /** What a declaration takes it from, which may or may not be the module. */
  readonly from?: Swc.Expression;
}

/** Which of a script's names stand for ttag's exports. */
export class Imports {
  readonly #taken: Taken[] = [];
  readonly #exports = new Map<Binding | undefined, string>();

  /** `renames` carries the names from a component's script to its template. */
  constructor(private readonly renames: Map<string, string>) {}

  enter(node: TreeNode, scope: Scope): void {
    if (node.type === 'ImportDeclaration' && PACKAGE.test(node.source.value)) {
      for (const specifier of node.specifiers) {
        const exported =
          specifier.type === 'ImportSpecifier' ? (specifier.imported ?? specifier.local).value : MODULE;
        this.#taken.push({ local: specifier.local.value, exported, scope });
      }
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init: from } of node.declarations) {
        if (from)
          for (const [local, exported] of takenBy(id)) this.#taken.push({ local, exported, scope, from });
      }
    }
  }

  /** Call it when all scopes are complete. Names for the module go first, as others are taken from them. */
  finish(): void {
    const rank = ({ exported, from }: Taken) => (from ? (exported === MODULE ? 1 : 2) : 0);
    for (const { local, exported, scope, from } of this.#taken.sort((a, b) => rank(a) - rank(b))) {
      if (from && !this.#isModule(from, scope)) continue;
      this.#exports.set(scope.find(local), exported);
      if (!scope.outer || local === exported) this.renames.set(local, PREFIX + exported);
    }
  }

  /** The export that `name` or `module.name` stands for. */
  exportBehind(node: Swc.Expression, scope: Scope): string | undefined {
    if (node.type === 'Identifier') return this.#named(node.value, scope);
    const isMember = node.type === 'MemberExpression' && this.#isModule(node.object, scope);
    return isMember ? nameNode(node)?.value : undefined;
  }

  /** As in ttag's extractor, a local `t` does not hide an imported one: it is most often an instance's. */
  #named(name: string, scope: Scope): string | undefined {
    const shared = this.renames.get(name);
    const binding = scope.find(name);
    if (binding && shared !== PREFIX + name) return this.#exports.get(binding);
    return shared?.startsWith(PREFIX) ? shared.slice(PREFIX.length) : undefined;
  }

  #isModule(expression: Swc.Expression, scope: Scope): boolean {
    const outer = unwrap(expression);
    const node = outer.type === 'AwaitExpression' ? unwrap(outer.argument) : outer;
    if (node.type === 'Identifier') return this.#named(node.value, scope) === MODULE;
    if (node.type !== 'CallExpression') return false;
    const { callee, arguments: args } = node;
    const isLoader = callee.type === 'Import' || (callee.type === 'Identifier' && callee.value === 'require');
    const name = args[0]?.expression;
    return isLoader && name?.type === 'StringLiteral' && PACKAGE.test(name.value);
  }
}

/** Each local name that a declaration makes, with the property that it takes. */
function takenBy(id: Swc.Pattern): [string, string][] {
  if (id.type === 'Identifier') return [[id.value, MODULE]];
  if (id.type !== 'ObjectPattern') return [];
  return id.properties.flatMap((property): [string, string][] => {
    if (property.type === 'RestElement') return [];
    if (property.type !== 'KeyValuePatternProperty') return namesIn(property).map((name) => [name, name]);
    const pair = renamedBy(property);
    return pair.length === 2 ? [pair] : [];
  });
}

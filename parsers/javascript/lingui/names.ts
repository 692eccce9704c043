import type * as Swc from '@swc/core';
import type { Query } from '../../syntax';
import { renamedBy } from '../tree/patterns';
import type { Binding, Scope } from '../tree/scope';
import type { TreeNode } from '../tree/walk';
import { argumentAt, withoutParentheses } from './nodes';
import { isPackage, type Meaning, macrosOf, meaningOfExport, meaningOfPart } from './packages';
import { hasPreset, SHARED } from './sign';

interface Declared {
  readonly local: string;
  readonly scope: Scope;
}

/** Traces a script's names back to Lingui. */
export class Names {
  /** Without the preset, `i18n.t()` is Lingui's only in a file that loads one of its packages. */
  isInUse: boolean;
  /** Where a module of macros is loaded or passed on in a way that makes no macro. */
  readonly misloaded: object[] = [];
  readonly #imports: (Declared & { meaning: Meaning })[] = [];
  readonly #fromCalls: (Declared & { part: string; callee: Swc.Expression })[] = [];
  readonly #foreign = new Set<string>();
  readonly #meanings = new Map<Binding | undefined, Meaning>();

  /** `renames` carries the names from a component's script to its other parts. */
  constructor(
    private readonly query: Query,
    private readonly renames: Map<string, string>,
  ) {
    this.isInUse = hasPreset(query) || renames.get('i18n') === `${SHARED}i18n`;
  }

  enter(node: TreeNode, scope: Scope): void {
    switch (node.type) {
      case 'ImportDeclaration':
        this.#import(node, scope);
        break;
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        this.#load(node.source);
        break;
      case 'CallExpression':
        if (node.callee.type === 'Import' || (node.callee as Swc.Identifier).value === 'require')
          this.#load(argumentAt(node, 0));
        break;
      case 'VariableDeclaration':
        for (const one of node.declarations)
          this.#destructure(one, node.kind === 'var' ? scope.function : scope);
    }
  }

  /** Call it when all scopes are complete. */
  finish(): void {
    if (this.isInUse) this.renames.set('i18n', `${SHARED}i18n`);
    for (const one of this.#imports) this.#bind(one, one.meaning);
    for (const one of this.#fromCalls) {
      const meaning = meaningOfPart(one.part, this.meaningOf(one.callee, one.scope));
      if (meaning) this.#bind(one, meaning);
    }
  }

  meaningOf(expression: Swc.Expression | Swc.JSXElementName, scope: Scope): Meaning | undefined {
    const node = withoutParentheses(expression as Swc.Expression);
    if (node.type !== 'Identifier') return undefined;
    const binding = scope.find(node.value);
    if (binding) return this.#meanings.get(binding);
    const shared = this.renames.get(node.value);
    return shared?.startsWith(SHARED) ? (shared.slice(SHARED.length) as Meaning) : undefined;
  }

  /** Whether the name is imported from another library of translations. */
  isForeign(name: string): boolean {
    return this.#foreign.has(name);
  }

  #bind({ local, scope }: Declared, meaning: Meaning): void {
    this.#meanings.set(scope.find(local), meaning);
    if (!scope.outer) this.renames.set(local, SHARED + meaning);
  }

  #import({ source: { value: module }, specifiers }: Swc.ImportDeclaration, scope: Scope): void {
    if (/ttag|i18next/.test(module)) for (const { local } of specifiers) this.#foreign.add(local.value);
    if (!isPackage(module, this.query)) return;
    this.isInUse = true;
    for (const specifier of specifiers) {
      const local = specifier.local.value;
      const meaning =
        specifier.type === 'ImportSpecifier'
          ? meaningOfExport(specifier.imported?.value ?? local, module, this.query)
          : macrosOf(module, this.query).length > 0 && 'namespace';
      if (meaning) this.#imports.push({ local, scope, meaning });
    }
  }

  #load(module: Swc.Expression | undefined): void {
    if (module?.type !== 'StringLiteral' || !isPackage(module.value, this.query)) return;
    this.isInUse = true;
    if (macrosOf(module.value, this.query).length > 0) this.misloaded.push(module);
  }

  #destructure({ id, init }: Swc.VariableDeclarator, scope: Scope): void {
    if (id.type !== 'ObjectPattern' || init?.type !== 'CallExpression') return;
    for (const property of id.properties) {
      const { value: own } = ('key' in property ? property.key : property) as Swc.Identifier;
      const [local, part] = property.type === 'KeyValuePatternProperty' ? renamedBy(property) : [own, own];
      if (local && part) this.#fromCalls.push({ local, scope, part, callee: init.callee as Swc.Expression });
    }
  }
}

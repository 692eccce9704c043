import type * as Swc from '@swc/core';

/** What is known of a declared name. */
export interface Binding {
  /** What it was declared to be. Absent if it is given no value, or may be given another. */
  value?: { readonly expression: Swc.Expression; readonly scope: Scope } | undefined;
  /** The keyword that an import or a pattern made it a name for. */
  keyword?: string;
  imported?: boolean;
}

/** The names that a program, a function or a block declares. */
export class Scope {
  #bindings: Map<string, Binding> | undefined;
  /** Where a `var` belongs. */
  readonly function: Scope;
  /** Inside `with`, any name may be a property of its object. */
  readonly opaque: boolean;

  constructor(
    readonly outer?: Scope,
    kind: 'function' | 'block' | 'with' = 'function',
  ) {
    this.function = outer && kind !== 'function' ? outer.function : this;
    this.opaque = kind === 'with' || outer?.opaque === true;
  }

  declare(name: string, facts: Binding = {}): void {
    this.#bindings ??= new Map();
    const value = this.#bindings.has(name) ? undefined : facts.value;
    this.#bindings.set(name, { ...facts, value });
  }

  find(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.outer) {
      const binding = scope.#bindings?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }
}

/** Python's rules for which binding a name means. */
import type { Tokens, Word } from './tokens';

export interface Binding {
  /** From where on the name is bound. */
  readonly from: number;
  /** The right side of a plain assignment. */
  readonly value?: Tokens | undefined;
  /** What `from … import` names. */
  readonly imported?: Word | undefined;
}

export class Scope {
  readonly bindings = new Map<string, Binding[]>();
  /** The names of `global` and `nonlocal` statements. */
  readonly declared = new Map<string, 'global' | 'nonlocal'>();
  readonly module: Scope;
  readonly depth: number;

  constructor(
    readonly kind: 'module' | 'class' | 'function' | 'comprehension',
    readonly outer?: Scope,
  ) {
    this.module = outer?.module ?? this;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  bind(name: string, binding: Binding): void {
    const declared = this.declared.get(name);
    // A `nonlocal` name is bound further out as well, and is found there.
    if (declared === 'nonlocal') return;
    const { bindings } = declared ? this.module : this;
    if (!bindings.has(name)) bindings.set(name, []);
    bindings.get(name)?.push(binding);
  }

  /** The scope whose name is meant by one that stands in this scope. */
  ownerOf({ text, start }: Word): Scope {
    for (let scope: Scope = this; scope.outer; scope = scope.outer) {
      // A class's names are seen only by its own body, and only once they are bound.
      if (scope.kind === 'class' && scope !== this) continue;
      if (scope.declared.get(text) === 'global') break;
      const first = scope.bindings.get(text)?.[0];
      if (first && (scope.kind !== 'class' || first.from <= start)) return scope;
    }
    return this.module;
  }
}

import type * as Swc from '@swc/core';
import type { Binding, Scope } from '../tree/scope';
import { nameNode, unwrap } from '../tree/unwrap';
import type { TreeNode } from '../tree/walk';
import { isPackageLoad, type Taken, takenBy, WHOLE } from './taken';

/** What an expression stands for, such as the `t` of ttag, of `c('verb')` or of something unknown. */
export interface Meaning {
  /** The name that it had at its source. */
  readonly name: string;
  /** Whether that source is surely ttag. */
  readonly isTtag: boolean;
  /** The argument of the `c` that it comes from. */
  readonly context?: { readonly expression: Swc.Expression; readonly scope: Scope } | undefined;
}

const UNKNOWN: Meaning = { name: '', isTtag: false };
const TAGS = new Set(['t', 'jt', 'msgid']);
/** Sets ttag's exports apart from keywords among a component's renames. */
const PREFIX = 'ttag.';
/** More aliases and properties than anyone writes. This also ends a circle of them. */
const MOST_HOPS = 10;

/** Traces a script's names back to ttag. */
export class Names {
  readonly #declared: Taken[] = [];
  readonly #taken = new Map<Binding | undefined, Taken>();
  #hasRenamedTag = false;

  /** `renames` carries the names from a component's script to its template. */
  constructor(private readonly renames: Map<string, string>) {}

  enter(node: TreeNode, scope: Scope): void {
    for (const taken of takenBy(node, scope)) this.#declared.push(taken);
  }

  /** Call it when all scopes are complete. */
  finish(): void {
    for (const taken of this.#declared) this.#taken.set(taken.scope.find(taken.local), taken);
    for (const taken of this.#declared) {
      const { name, isTtag, context } = this.#traced(taken, 0);
      this.#hasRenamedTag ||= isTtag && TAGS.has(name) && taken.local !== name;
      const isShared = !taken.scope.outer || taken.local === name;
      if (isTtag && !context && isShared) this.renames.set(taken.local, PREFIX + name);
    }
  }

  meaningOf(expression: Swc.Expression, scope: Scope, hops = 0): Meaning {
    if (hops > MOST_HOPS) return UNKNOWN;
    const node = unwrap(expression);
    switch (node.type) {
      case 'Identifier':
        return this.#named(node.value, scope, hops);
      case 'MemberExpression':
        return partOf(this.meaningOf(node.object, scope, hops + 1), nameNode(node)?.value ?? '');
      case 'AwaitExpression':
        return this.meaningOf(node.argument, scope, hops + 1);
      case 'CallExpression':
        return isPackageLoad(node) ? { name: WHOLE, isTtag: true } : this.#returned(node, scope, hops);
      default:
        return UNKNOWN;
    }
  }

  /** As in ttag's extractor, a local `t` does not hide an imported one: it is most often an instance's. */
  #named(name: string, scope: Scope, hops: number): Meaning {
    const binding = scope.find(name);
    const taken = this.#taken.get(binding);
    const traced = taken ? this.#traced(taken, hops) : UNKNOWN;
    if (traced.isTtag) return traced;
    if (taken && TAGS.has(name) && this.#isOtherTag(taken, traced)) return UNKNOWN;
    const shared = this.renames.get(name);
    if (shared?.startsWith(PREFIX) && (!binding || shared === PREFIX + name)) {
      return { name: shared.slice(PREFIX.length), isTtag: true };
    }
    return TAGS.has(traced.name) ? traced : { name, isTtag: false };
  }

  /** `String.raw` is no translation. Nor is a function or an alias beside a `t` of ttag's that made way for it. */
  #isOtherTag({ from }: Taken, { name }: Meaning): boolean {
    if (name === 'raw') return true;
    const isFunction = typeof from !== 'string' && from.type.endsWith('FunctionExpression');
    const isAlias = name !== '' && name !== WHOLE && !TAGS.has(name);
    return (isFunction || isAlias) && this.#hasRenamedTag;
  }

  #traced({ part, from, scope }: Taken, hops: number): Meaning {
    if (typeof from === 'string') return { name: part, isTtag: from === 'ttag' };
    const source = this.meaningOf(from, scope, hops + 1);
    return part === WHOLE ? source : partOf(source, part);
  }

  /** `c('verb')` has the module's functions. ttag's extractor takes a `c` that is not imported too. */
  #returned({ callee, arguments: [first] }: Swc.CallExpression, scope: Scope, hops: number): Meaning {
    if (!first || this.meaningOf(callee as Swc.Expression, scope, hops + 1).name !== 'c') return UNKNOWN;
    return { name: WHOLE, isTtag: true, context: { expression: first.expression, scope } };
  }
}

function partOf(owner: Meaning, name: string): Meaning {
  return owner.name === WHOLE ? { ...owner, name } : { name, isTtag: false };
}

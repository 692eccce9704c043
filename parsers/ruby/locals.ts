import { countBefore } from '../line-index';
import { declarationsIn } from './declarations';
import { isCode, type Layout } from './layout';

const NUMBERED_PARAMETER = /^_[1-9]$/;

/**
 * Ruby reads `size /2` as a division if `size` is a variable, and as a call with a regular
 * expression if not. Few files ask, so declarations are looked for only when one does.
 */
export class Locals {
  readonly #declaredAt = new Map<string, number[]>();
  readonly #defs: number[] = [];
  #readUpTo: number;

  /** The layout may still be growing, but is known up to each index that is asked about. */
  constructor(
    private readonly layout: Layout,
    start: number,
    private readonly outer?: TemplateLocals,
  ) {
    this.#readUpTo = start;
  }

  /** Whether the name is declared before the index: since the last `def`, before that, or never. */
  find(name: string, index: number): 'here' | 'earlier' | 'never' {
    if (NUMBERED_PARAMETER.test(name)) return 'here';
    if (index > this.#readUpTo) this.#read(this.#readUpTo, index);
    const declared = lastBefore(this.#declaredAt.get(name) ?? [], index);
    const def = lastBefore(this.#defs, index);
    if (declared === -1) return def === -1 && this.outer?.has(name) ? 'here' : 'never';
    return declared >= def ? 'here' : 'earlier';
  }

  #read(from: number, to: number): void {
    for (const { start, names, kind } of declarationsIn(this.layout.source.slice(from, to))) {
      // A named capture stands in a regular expression, which is text.
      if (kind !== 'capture' && !isCode(this.layout, from + start)) continue;
      if (kind === 'def') this.#defs.push(from + start);
      for (const name of names) {
        if (!this.#declaredAt.has(name)) this.#declaredAt.set(name, []);
        this.#declaredAt.get(name)?.push(from + start);
      }
    }
    this.#readUpTo = to;
  }
}

/** The variables that a template's earlier tags or lines leave to the next. */
export class TemplateLocals {
  readonly #names = new Set<string>();
  readonly #unread: string[] = [];

  /** Notes a piece of code, which is read only if a later one asks. */
  pass(code: string): void {
    this.#unread.push(code);
  }

  declare(names: readonly string[]): void {
    for (const name of names) this.#names.add(name);
  }

  has(name: string): boolean {
    for (const code of this.#unread.splice(0)) {
      for (const { names } of declarationsIn(code)) this.declare(names);
    }
    return this.#names.has(name);
  }
}

function lastBefore(sorted: readonly number[], index: number): number {
  return sorted[countBefore(sorted, (item) => item < index) - 1] ?? -1;
}

/** A name alone, or a short list of them. Bounded, so that a long list is not read once for each item. */
const TARGETS = String.raw`(?:[a-z_]\w*\)?, *[*(]?){0,8}[a-z_]\w*`;

const DECLARATION = new RegExp(
  [
    String.raw`\b(def) +[^\s(;]+ *(\([^()]*|[^\n;=]*)`,
    String.raw`(?:\bdo|\{) *\|([^|\n]*)`,
    String.raw`(?:-> *\(?|\bfor )([\w ,*&:]*)`,
    String.raw`=> *(\w+)`,
    String.raw`(?<![\w.@$])(${TARGETS}) *(?:[-+*/%]|\|\||&&)?=(?![=~>])`,
  ].join('|'),
  'g',
);
const NAME = /\w+/g;

/**
 * Ruby reads `size /2` as a division if `size` is a variable, and as a call with a regular
 * expression if not. Few files ask, so declarations are looked for only when one does.
 */
export class Locals {
  /** For each name, how many `def`s had been passed at its latest declaration. */
  #declaredIn: Map<string, number> | undefined;
  #method = 0;
  #readUpTo: number;

  constructor(
    readonly source: string,
    start: number,
  ) {
    this.#readUpTo = start;
  }

  /** Whether the name is declared before the index: since the last `def`, before that, or never. */
  find(name: string, index: number): 'here' | 'earlier' | 'never' {
    this.#declaredIn ??= new Map();
    for (const [, def, ...lists] of this.source.slice(this.#readUpTo, index).matchAll(DECLARATION)) {
      if (def) this.#method++;
      for (const declared of lists.join(' ').match(NAME) ?? []) this.#declaredIn.set(declared, this.#method);
    }
    this.#readUpTo = Math.max(this.#readUpTo, index);

    const method = this.#declaredIn.get(name);
    if (method === undefined) return 'never';
    return method === this.#method ? 'here' : 'earlier';
  }
}

import { matchAt } from '../../ruby/characters';
import type { Query, Span } from '../../syntax';
import type { Outline } from '../skim/outline';
import { UNCERTAIN } from '../skim/uncertain';
import { type Meaning, meaningOfExport, meaningOfPart } from './packages';

const IMPORT = /import\s*(?:type\s*)?\{([\w$\s,]*)\}\s*from\s*['"]([^'"]*)['"]/y;
const AFTER_PATTERN = /(?<=\b((?:const|let)\s*\{([\w$\s,:]*)\}\s*=\s*))/y;
const STATEMENT_END = /\s*;|\n\s*[\w$}]/y;

/** The names that plain imports and calls of hooks declare, found without a tree. Throws `UNCERTAIN`. */
export class SkimmedNames {
  readonly imports: Span[] = [];
  /** Each `const { t } = useLingui()`. */
  readonly declarations: Span[] = [];
  readonly hooks = new Map<string, Meaning>();
  /** The names that stand for something of Lingui's in some block. */
  readonly locals = new Set<string>();
  /** The top level is the block `undefined`. */
  readonly blocks = new Map<Span | undefined, Map<string, Meaning | undefined>>();

  constructor(
    private readonly outline: Outline,
    query: Query,
  ) {
    const { macroPackages = [], trans } = query.lingui ?? {};
    for (const sign of ['@lingui/', ...macroPackages, ...(trans ? [trans.module] : [])])
      for (const at of this.#placesOf(sign)) this.#import(at, query);
    for (const [hook, meaning] of this.hooks)
      for (const at of this.#placesOf(`${hook}()`)) this.#destructure(at, at + `${hook}()`.length, meaning);
  }

  /** It holds only if nothing else declares the name there. */
  meaningAt(name: string, at: number): Meaning | undefined {
    let block = this.outline.groupAround(at);
    while (block && !this.blocks.get(block)?.has(name)) block = this.outline.groupAround(block.start);
    return this.blocks.get(block)?.get(name);
  }

  *#placesOf(text: string): Generator<number> {
    const { source } = this.outline;
    for (let at = source.indexOf(text); at !== -1; at = source.indexOf(text, at + 1)) yield at;
  }

  #declare(local: string, meaning: Meaning | undefined, block?: Span): void {
    this.blocks.set(block, (this.blocks.get(block) ?? new Map()).set(local, meaning));
    if (meaning) this.locals.add(local);
  }

  #import(at: number, query: Query): void {
    const { outline } = this;
    const start = outline.source.lastIndexOf('import', at);
    const [whole = '', specifiers = '', module = ''] = matchAt(IMPORT, outline.source, start) ?? [];
    if (start + whole.length <= at || !outline.isCode(start) || outline.groupAround(start)) throw UNCERTAIN;
    this.imports.push({ start, end: start + whole.length });
    for (const specifier of specifiers.split(',')) {
      const [name = '', local = name] = specifier
        .trim()
        .replace(/^type\s+/, '')
        .split(/\s+as\s+/);
      const meaning = meaningOfExport(name, module, query);
      this.#declare(local, meaning);
      if (meaning?.endsWith('useLingui')) this.hooks.set(local, meaning);
    }
  }

  #destructure(at: number, end: number, hook: Meaning): void {
    const { outline } = this;
    const [, head, properties = ''] = matchAt(AFTER_PATTERN, outline.source, at) ?? [];
    if (!head || !outline.isCode(at - head.length) || !matchAt(STATEMENT_END, outline.source, end)) return;
    const block = outline.groupAround(at);
    if (block && outline.source[block.start] !== '{') throw UNCERTAIN;
    this.declarations.push({ start: at - head.length, end });
    for (const property of properties.split(',')) {
      const [part = '', local = part] = property.trim().split(/\s*:\s*/);
      this.#declare(local, meaningOfPart(part, hook), block);
    }
  }
}

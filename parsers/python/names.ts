import { ConstantValues } from '../constant-values';
import { countBefore } from '../line-index';
import type { Query, Value } from '../syntax';
import { evaluate } from './expressions';
import { renamesIn } from './imports';
import type { Bindings } from './operands';
import type { Binding, Scope } from './scopes';
import { findBindings } from './statements';
import type { Tokens, Word } from './tokens';

/** What the names in one file stand for. Its scopes are worked out only when a call turns on them. */
export class Names {
  readonly #renames: ReadonlySet<string>;
  readonly #values = new ConstantValues((tokens: Tokens) => evaluate(tokens, this));
  readonly #keywordImports = new Map<readonly Binding[], readonly Word[]>();
  #bindings: Bindings | undefined;

  constructor(
    private readonly source: string,
    private readonly lines: readonly Tokens[],
    private readonly query: Query,
  ) {
    this.#renames = renamesIn(lines, query.names);
  }

  /** The last import above the name decides. Without one, a function runs after an import below it. */
  functionAt(name: Word): string {
    if (!this.#renames.has(name.text) || this.query.chosen?.has(name.text)) return name.text;
    const imports = this.#importsAmong(this.#ownerOf(name)?.bindings.get(name.text) ?? []);
    const above = countBefore(imports, ({ start }) => start < name.start);
    return imports[Math.max(above - 1, 0)]?.text ?? name.text;
  }

  /** The values of a module's name that is bound once, by a plain assignment. */
  constantAt(name: Word): readonly Value[] | undefined {
    const owner = this.#ownerOf(name);
    const bindings = owner?.kind === 'module' ? owner.bindings.get(name.text) : undefined;
    const [binding] = bindings?.length === 1 ? bindings : [];
    if (!binding?.value) return undefined;
    const mayBeImportedOver = (owner?.bindings.get('*')?.at(-1)?.from ?? -1) > binding.from;
    return mayBeImportedOver ? undefined : this.#values.at(binding.value, name.start);
  }

  #ownerOf(name: Word): Scope | undefined {
    this.#bindings ??= findBindings(this.source, this.lines);
    return this.#bindings.scopes.get(name)?.ownerOf(name);
  }

  /** Other bindings in the same scope are passed over: most are fallbacks for an import that fails. */
  #importsAmong(bindings: readonly Binding[]): readonly Word[] {
    const imports =
      this.#keywordImports.get(bindings) ??
      bindings.flatMap(({ imported }) => (imported && this.query.names.has(imported.text) ? imported : []));
    this.#keywordImports.set(bindings, imports);
    return imports;
  }
}

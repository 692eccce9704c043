import { SourceError } from './source-error';
import { literal, type Value } from './syntax';

/** How many constants may be defined through one another. This also ends a circle of them. */
const MAX_CHAIN = 32;
/** Each use copies a constant's text, so a small file could stand for any amount. This many characters may be copied. */
const MAX_COPIED = 8_000_000;

/** The values of one file's constants, each worked out when it is first used. */
export class ConstantValues<Definition> {
  readonly #known = new Map<Definition, readonly Value[] | undefined>();
  #chain = 0;
  #copied = 0;

  constructor(private readonly evaluate: (definition: Definition) => readonly Value[]) {}

  /** The values as if they were written at `start`. Undefined unless all are known before run time. */
  at(definition: Definition, start: number): readonly Value[] | undefined {
    if (this.#copied > MAX_COPIED || this.#chain >= MAX_CHAIN) return undefined;
    if (!this.#known.has(definition)) {
      this.#known.set(definition, undefined);
      this.#known.set(definition, this.#fixedValues(definition));
    }
    return this.#known.get(definition)?.map((value) => {
      this.#copied += value.kind === 'literal' ? value.text.length + 1 : 1;
      return value.kind === 'literal' ? literal(value.text, start) : value;
    });
  }

  #fixedValues(definition: Definition): readonly Value[] | undefined {
    this.#chain++;
    try {
      const values = this.evaluate(definition);
      return values.every(({ kind }) => kind === 'literal' || kind === 'none') ? values : undefined;
    } catch (error) {
      // Nothing says that this text was meant as a message, so its faults do not stop the file.
      if (error instanceof SourceError) return undefined;
      throw error;
    } finally {
      this.#chain--;
    }
  }
}

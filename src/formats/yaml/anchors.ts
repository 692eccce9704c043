import { SourceError } from '../../../parsers/source-error';
import { checkDepth, type Data } from '../nested/tree';

interface Extent {
  /** About the length that it would have, written out. */
  readonly size: number;
  readonly depth: number;
}

const MEMBER_SIZE = 32;
/** Aliases may stand for this much, and for so many times the file: enough for each region to inherit a language. */
const [FREE_SIZE, MAX_GROWTH] = [4_000_000, 50];

/** The anchors of a document. An alias shares its anchor's data, so a refusal comes before anything is expanded. */
export class Anchors<Site> {
  /** Nothing while the value is still being read. */
  readonly #values = new Map<string, Data<Site> | undefined>();
  readonly #extents = new Map<Data, Extent>();
  #allowance: number;

  constructor(fileLength: number) {
    this.#allowance = FREE_SIZE + MAX_GROWTH * fileLength;
  }

  define(name: string | undefined, read: () => Data<Site>): Data<Site> {
    if (name === undefined) return read();
    this.#values.set(name, undefined);
    const data = read();
    // An anchor of the same name inside it is the later one.
    if (!this.#values.get(name)) this.#values.set(name, data);
    return data;
  }

  /** Throws `SourceError`. */
  follow(name: string, start: number, depth: number): Data<Site> {
    const data = this.#values.get(name);
    if (!data) {
      const fault = this.#values.has(name) ? 'is inside its own anchor' : 'has no anchor before it';
      throw new SourceError(`the alias *${name} ${fault}`, start);
    }
    const extent = this.#extentOf(data);
    checkDepth(depth + extent.depth, start);
    this.#allowance -= extent.size;
    if (this.#allowance < 0)
      throw new SourceError('these aliases expand to too much data', start, 'too-deep');
    return data;
  }

  #extentOf(data: Data): Extent {
    if (data.kind === 'scalar') return { size: (data.text ?? data.value?.source ?? '').length, depth: 0 };
    const known = this.#extents.get(data);
    if (known) return known;
    const extent = { size: 0, depth: 1 };
    for (const [step, member] of data.members) {
      const { size, depth } = this.#extentOf(member.data);
      extent.size += MEMBER_SIZE + String(step).length + size;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    this.#extents.set(data, extent);
    return extent;
  }
}

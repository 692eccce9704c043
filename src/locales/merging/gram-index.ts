/**
 * Finds the texts that are likeliest to be near a pattern, at a cost that does not grow with their number.
 * A gram is a run of bytes. Short ones find any likeness, and long ones tell apart texts that are all alike.
 */
const GRAM_LENGTHS = [4, 12];
/** For one pattern, the holders of its rarest grams are counted until this many have been. */
const MOST_VISITS = 1500;
const BASE = 0x01000193;

export const SHORTEST_GRAM = 4;

export class GramIndex {
  readonly #shift: number;
  /** For each bucket of grams, where its texts start in `#holders`. */
  readonly #starts: Int32Array;
  readonly #holders: Int32Array;
  readonly #shared: Uint16Array;
  #buckets = new Int32Array(1024);

  /** Only the grams of the `patterns` are indexed, as few messages are new at a time. */
  constructor(texts: readonly Uint8Array[], patterns: readonly Uint8Array[]) {
    const size = texts.reduce((sum, { length }) => sum + length, 0);
    this.#shift = Math.min(18, Math.max(10, Math.clz32(size) - 1));
    const isWanted = new Uint8Array(2 ** (32 - this.#shift));
    for (const pattern of patterns) for (const bucket of this.#bucketsOf(pattern)) isWanted[bucket] = 1;

    const starts = new Int32Array(isWanted.length + 1);
    const found = new Int32Array(size * GRAM_LENGTHS.length);
    const ends = new Int32Array(texts.length + 1);
    let count = 0;
    for (const [at, text] of texts.entries()) {
      const buckets = this.#bucketsOf(text);
      for (let index = 0; index < buckets.length; index++) {
        const bucket = buckets[index] as number;
        if (!isWanted[bucket]) continue;
        found[count++] = bucket;
        (starts[bucket] as number)++;
      }
      ends[at + 1] = count;
    }
    for (let bucket = 1; bucket < starts.length; bucket++)
      (starts[bucket] as number) += starts[bucket - 1] as number;
    this.#holders = new Int32Array(count);
    for (let at = texts.length - 1; at >= 0; at--) {
      while (count > (ends[at] as number)) this.#holders[--(starts[found[--count] as number] as number)] = at;
    }
    this.#starts = starts;
    this.#shared = new Uint16Array(texts.length);
  }

  /** The indexes of up to `most` texts, those that share most of the pattern's rarer grams first. */
  likeliest(pattern: Uint8Array, most: number): number[] {
    const [starts, holders, shared] = [this.#starts, this.#holders, this.#shared];
    const sizeOf = (bucket: number) => (starts[bucket + 1] as number) - (starts[bucket] as number);
    const buckets = this.#bucketsOf(pattern);
    // A size and an index in one number let a typed array sort them.
    const order = buckets.map((bucket, index) => (Math.min(sizeOf(bucket), 0x7fff) << 16) | index).sort();
    const touched: number[] = [];
    for (let rank = 0, left = MOST_VISITS; rank < order.length && left > 0; rank++) {
      const bucket = buckets[(order[rank] as number) & 0xffff] as number;
      const start = starts[bucket] as number;
      const end = start + Math.min(sizeOf(bucket), left);
      left -= end - start;
      for (let at = start, last = -1; at < end; at++) {
        const holder = holders[at] as number;
        if (holder !== last && (shared[holder] as number)++ === 0) touched.push(holder);
        last = holder;
      }
    }
    const ranks: number[][] = [];
    for (const holder of touched) {
      const count = shared[holder] as number;
      ranks[count] ??= [];
      if (ranks[count].length < most) ranks[count].push(holder);
      shared[holder] = 0;
    }
    const best: number[] = [];
    for (let count = ranks.length - 1; count > 0 && best.length < most; count--)
      best.push(...(ranks[count]?.sort((a, b) => a - b) ?? []));
    return best.slice(0, most);
  }

  /** Good only until the next call. */
  #bucketsOf(text: Uint8Array): Int32Array {
    if (this.#buckets.length < text.length * GRAM_LENGTHS.length)
      this.#buckets = new Int32Array(text.length * GRAM_LENGTHS.length);
    const [buckets, shift] = [this.#buckets, this.#shift];
    let count = 0;
    for (const length of GRAM_LENGTHS) {
      let weight = 1;
      for (let step = 0; step < length; step++) weight = Math.imul(weight, BASE);
      for (let index = 0, hash = 0; index < text.length; index++) {
        const leaving = index >= length ? Math.imul(text[index - length] as number, weight) : 0;
        hash = (Math.imul(hash, BASE) + (text[index] as number) - leaving) | 0;
        if (index >= length - 1) buckets[count++] = Math.imul(hash, 0x9e3779b1) >>> shift;
      }
    }
    return buckets.subarray(0, count);
  }
}

import type { Entry } from '../../catalog/entry';
import { similarityTo } from './similarity';

/** msgmerge's: a match must be better than this. */
const THRESHOLD = 0.6;
/** Of equally near messages, one that was translated for this context, or for any, wins. */
const CONTEXT_BONUS = 0.00001;
/** Comparing takes quadratic time, and no message for people is this long. */
const LONGEST_BYTES = 20_000;
const GRAM_BYTES = 4;

/** For each run of four bytes, read as one number, the indexes of the texts that have it. */
type GramIndex = ReadonlyMap<number, readonly number[]>;

/** For each wanted message, the candidate with the most similar msgid, if one is similar enough. */
export function nearMatches(wanted: readonly Entry[], candidates: readonly Entry[]): Map<Entry, Entry> {
  const matches = new Map<Entry, Entry>();
  if (wanted.length === 0) return matches;
  const texts = candidates.map(bytesOf);
  const lengths = texts.map(({ length }) => length);
  const index = indexGrams(texts, wanted.map(bytesOf));

  for (const entry of wanted) {
    const pattern = bytesOf(entry);
    if (pattern.length > LONGEST_BYTES) continue;
    const similarity = similarityTo(pattern);
    let best = THRESHOLD;
    for (const at of likeliestFirst(pattern, index, lengths)) {
      const length = lengths[at] ?? 0;
      const atMost = (2 * Math.min(pattern.length, length)) / (pattern.length + length);
      const score = atMost + CONTEXT_BONUS > best ? similarity(texts[at] as Buffer) : 0;
      if (score + CONTEXT_BONUS <= best) continue;
      const candidate = candidates[at] as Entry;
      const bonus =
        candidate.context === undefined || candidate.context === entry.context ? CONTEXT_BONUS : 0;
      if (score + bonus <= best) continue;
      best = score + bonus;
      matches.set(entry, candidate);
    }
  }
  return matches;
}

function bytesOf({ msgid }: Entry): Buffer {
  return Buffer.from(msgid);
}

function forEachGram(text: Uint8Array, visit: (gram: number) => void): void {
  let gram = 0;
  for (let index = 0; index < text.length; index++) {
    gram = (gram << 8) | (text[index] ?? 0);
    if (index >= GRAM_BYTES - 1) visit(gram);
  }
}

/** Few messages are new at a time, so only the grams of the `patterns` are indexed. */
function indexGrams(texts: readonly Uint8Array[], patterns: readonly Uint8Array[]): GramIndex {
  const index = new Map<number, number[]>();
  for (const pattern of patterns) forEachGram(pattern, (gram) => index.set(gram, []));
  for (const [at, text] of texts.entries()) {
    forEachGram(text, (gram) => {
      const holders = index.get(gram);
      if (holders && holders.at(-1) !== at) holders.push(at);
    });
  }
  return index;
}

/** The texts that share a gram with the pattern, most shared first. For a pattern with no gram, the short texts. */
function likeliestFirst(pattern: Uint8Array, index: GramIndex, lengths: readonly number[]): number[] {
  const ranks: number[][] = [];
  const rank = (place: number, at: number) => {
    ranks[place] ??= [];
    ranks[place].push(at);
  };
  if (pattern.length < GRAM_BYTES) {
    for (const [at, length] of lengths.entries()) if (length < pattern.length * 3) rank(length, at);
  } else {
    const shared = new Uint16Array(lengths.length);
    forEachGram(pattern, (gram) => {
      for (const at of index.get(gram) ?? []) shared[at] = (shared[at] ?? 0) + 1;
    });
    shared.forEach((count, at) => {
      if (count > 0) rank(pattern.length - count, at);
    });
  }
  return ([] as number[]).concat(...ranks.filter(Boolean));
}

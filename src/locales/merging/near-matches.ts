import type { Entry } from '../../catalog/entry';
import { GramIndex, SHORTEST_GRAM } from './gram-index';
import { similarityTo } from './similarity';

/** msgmerge's: a match must be better than this. */
const THRESHOLD = 0.6;
/** Of equally near messages, one that was translated for this context, or for any, wins. */
const CONTEXT_BONUS = 0.00001;
/** Comparing takes quadratic time, and no message for people is this long. */
const LONGEST_BYTES = 20_000;
/** How many candidates are compared with one message. */
const MOST_COMPARED = 48;
const MOST_SHORT = 2000;

export interface Near {
  readonly entry: Entry;
  /** From 0 to 1. */
  readonly likeness: number;
}

/** For each wanted message, the candidate with the most similar msgid, if one is similar enough. */
export function nearMatches(wanted: readonly Entry[], candidates: readonly Entry[]): Map<Entry, Entry> {
  if (wanted.length === 0) return new Map();
  const nearest = nearnessTo(candidates, wanted);
  return new Map(wanted.flatMap((message) => nearest(message, 1).map(({ entry }) => [message, entry])));
}

/** Gives the candidates that are similar enough to one of the `wanted` messages, the nearest first. */
export function nearnessTo(
  candidates: readonly Entry[],
  wanted: readonly Entry[],
): (message: Entry, most: number) => Near[] {
  const texts = candidates.map(bytesOf);
  const index = new GramIndex(texts, wanted.map(bytesOf));
  const lengthAt = (at: number) => texts[at]?.length ?? 0;
  const short = [...texts.keys()]
    .filter((at) => lengthAt(at) < SHORTEST_GRAM * 3)
    .sort((a, b) => lengthAt(a) - lengthAt(b))
    .slice(0, MOST_SHORT);

  return (message, most) => {
    const pattern = bytesOf(message);
    if (pattern.length > LONGEST_BYTES) return [];
    const similarity = similarityTo(pattern);
    let found: Near[] = [];
    for (const at of pattern.length < SHORTEST_GRAM ? short : index.likeliest(pattern, MOST_COMPARED)) {
      const toBeat = found[most - 1]?.likeness ?? THRESHOLD;
      const atMost = (2 * Math.min(pattern.length, lengthAt(at))) / (pattern.length + lengthAt(at));
      if (atMost + CONTEXT_BONUS <= toBeat) continue;
      const entry = candidates[at] as Entry;
      const bonus = entry.context === undefined || entry.context === message.context ? CONTEXT_BONUS : 0;
      const likeness = similarity(texts[at] as Buffer) + bonus;
      if (likeness > toBeat)
        found = [...found, { entry, likeness }].sort((a, b) => b.likeness - a.likeness).slice(0, most);
    }
    return found;
  };
}

function bytesOf({ msgid }: Entry): Buffer {
  return Buffer.from(msgid);
}

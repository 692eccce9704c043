/** Lingui sorts its obsolete entries among the others. */

import type { Entry } from '../../catalog/entry';
import {
  byCodeUnit,
  collated,
  hasExplicitId,
  INTEGER_ID,
  type Lingui,
  runtimeIdOf,
} from '../../catalog/lingui';
import type { Change } from '../../formats/format';

/** An entry, with the text that it is sorted by. */
interface Sortable {
  readonly entry: Entry;
  readonly text: string;
}

type Compare = (a: Sortable, b: Sortable) => number;

/** `live` has a change for each of the template's `messages`, and keeps their order. */
export function withObsoleteInPlace(
  live: readonly Change[],
  obsolete: readonly Change[],
  messages: readonly Entry[],
  lingui: Lingui,
): Change[] {
  const compare = comparisonOf(lingui);
  const sorted = sortablesOf(messages, lingui);
  // The text of an explicit id is gone with its source.
  const others = obsolete
    .map((change) => ({
      change,
      entry: change.entry,
      text: hasExplicitId(change.entry, lingui) ? '' : change.entry.msgid,
    }))
    .sort(compare);
  let from = 0;
  const merged = others.flatMap((one) => {
    const start = from;
    for (let to = sorted.length; from < to; ) {
      const middle = (from + to) >>> 1;
      if (compare(sorted[middle] as Sortable, one) <= 0) from = middle + 1;
      else to = middle;
    }
    return [...live.slice(start, from), one.change];
  });
  return merged.concat(live.slice(from));
}

/**
 * A source locale's catalog may have an outdated text for an explicit id, and has the id itself where there was no
 * text. Either shows by being out of order.
 */
function sortablesOf(messages: readonly Entry[], lingui: Lingui): Sortable[] {
  let next: string | undefined;
  const textOf = (entry: Entry) => {
    if (!hasExplicitId(entry, lingui)) return entry.msgid;
    const [text = ''] = entry.translations;
    if (next === undefined || collated(text, next) <= 0) return text;
    return text === entry.msgid ? '' : next;
  };
  const backwards = messages.toReversed().map((entry) => {
    next = textOf(entry);
    return { entry, text: next };
  });
  return backwards.reverse();
}

function comparisonOf(lingui: Lingui): Compare {
  const { major, order } = lingui;
  const orders: Record<typeof order, Compare> = {
    message: (a, b) =>
      collated(a.text, b.text) || (major > 4 ? collated(a.entry.context, b.entry.context) : 0),
    'message-id': (a, b) =>
      (major > 4 ? collated : byCodeUnit)(runtimeIdOf(a.entry, lingui), runtimeIdOf(b.entry, lingui)),
    origin: (a, b) => compareOrigins(a.entry, b.entry),
  };
  const numberOf = ({ entry }: Sortable) =>
    INTEGER_ID.test(entry.msgid) && hasExplicitId(entry, lingui)
      ? Number(entry.msgid)
      : Number.MAX_SAFE_INTEGER;
  return (a, b) => numberOf(a) - numberOf(b) || orders[order](a, b);
}

/** Those with no reference go last. */
function compareOrigins({ references: [a] }: Entry, { references: [b] }: Entry): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  const [[fileA = '', lineA = 0], [fileB = '', lineB = 0]] = [a.split(':'), b.split(':')];
  return byCodeUnit(fileA, fileB) || Number(lineA) - Number(lineB);
}

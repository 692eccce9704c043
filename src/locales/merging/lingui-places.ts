/** The places of a catalog's entries, where the template's order does not settle them. */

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

export function byLine(a: Change, b: Change): number {
  return (a.old?.line ?? 0) - (b.old?.line ?? 0);
}

export function isInFileOrder(changes: readonly Change[]): boolean {
  return changes.filter(({ old }) => old).every((one, at, all) => byLine(all[at - 1] ?? one, one) <= 0);
}

/**
 * Lingui leaves messages that are level in the order in which it met them, which depends on the file system and on its
 * threads. So those keep the order that the file has. `live` has a change for each of the template's `messages`.
 */
export function withTiesAsBefore(live: Change[], messages: readonly Entry[], lingui: Lingui): Change[] {
  if (lingui.order !== 'message' || isInFileOrder(live)) return live;
  const [compare, sorted] = [comparisonOf(lingui), sortablesOf(messages, lingui)];
  const ties: Change[][] = [];
  for (const [at, one] of sorted.entries()) {
    const before = sorted[at - 1];
    if (!before || compare(before, one) !== 0) ties.push([]);
    ties.at(-1)?.push(live[at] as Change);
  }
  return ties.flatMap((level) => {
    const known = level.filter(({ old }) => old).sort(byLine);
    return level.map((change) => (change.old && known.shift()) ?? change);
  });
}

/** Lingui sorts its obsolete entries among the others. */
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

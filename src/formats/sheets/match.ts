/** Which row is for which text of a catalog. */
import type { Item } from './items';
import { type Identity, type Slot, signatureOf, splitKey } from './slots';

/** What a row and a slot must have in common. Nothing, where the test does not apply. */
type Likeness = (identity: Identity) => string | undefined;

/** Spreadsheets change line ends, and people add or lose spaces. */
export function loosely(text: string): string {
  return text.replace(/\r\n?/g, '\n').trim().normalize();
}

const byText: Likeness = ({ key, source }) => JSON.stringify([key.trim(), loosely(source)]);
const bySingular: Likeness = ({ key, singular }) =>
  singular ? JSON.stringify([key.trim(), loosely(singular)]) : undefined;
const byKey: Likeness = ({ key }) => (splitKey(key.trim()).stem ? key.trim() : undefined);
/** A message with no context is its own key, to a sheet that has no other column for it. */
const byMsgid: Likeness = ({ key, source }) => (key && source ? undefined : key || source);

/** The surest pairs are made first. Rows that are alike in every way take their slots in order. */
export function match(items: readonly Item[], slots: readonly Slot[]): Map<Item, Slot> {
  const pairs = new Map<Item, Slot>();
  const pairBy = (likeness: Likeness, candidates: readonly Slot[]) => {
    if (pairs.size === items.length) return;
    const taken = new Set(pairs.values());
    const free = groupBy(candidates.filter((slot) => !taken.has(slot)).reverse(), likeness);
    const waiting = items.filter((item) => !pairs.has(item));
    // Where a text has two rows, the one with a translation counts.
    for (const [name, alike] of groupBy(waiting, likeness)) {
      const open = free.get(name) ?? [];
      if (alike.length > open.length) alike.sort((a, b) => Number(!a.translation) - Number(!b.translation));
      for (const item of alike.slice(0, open.length)) pairs.set(item, open.pop() as Slot);
    }
  };
  pairBy(signatureOf, slots);
  pairBy(bySingular, slots);
  pairBy(byText, slots);
  // A context that several messages share says too little, once the source text is another.
  pairBy(byKey, [...groupBy(slots, byKey).values()].filter(({ length }) => length === 1).flat());
  pairBy(
    byMsgid,
    slots.filter(({ key }) => !key),
  );
  return pairs;
}

/** For a row that got no slot, the row that took it. */
export function twinFinder(paired: Iterable<Item>): (item: Item) => Item | undefined {
  const twins = groupBy([...paired], byText);
  return (item) => twins.get(byText(item) ?? '')?.[0];
}

function groupBy<T extends Identity>(all: readonly T[], likeness: Likeness): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const one of all) {
    const name = likeness(one);
    if (name !== undefined && !groups.get(name)?.push(one)) groups.set(name, [one]);
  }
  return groups;
}

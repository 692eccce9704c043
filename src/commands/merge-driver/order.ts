/** The order of a merged catalog's entries. */
import { compareIds, type Entry } from '../../catalog/entry';
import type { Versions } from './entry';

/** A side's entries by their keys, in its order. */
export type Side = ReadonlyMap<string, Entry>;

/** That of the side which has reordered them, with the other's additions after the entries that they follow there. */
export function mergedOrder({ base, ours, theirs }: Versions<Side>): string[] {
  const [first, second] =
    keepsOrder(ours, base) && !keepsOrder(theirs, base) ? [theirs, ours] : [ours, theirs];
  const after = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const key of second.keys()) {
    if (first.has(key)) anchor = key;
    else (after.get(anchor) ?? after.set(anchor, []).get(anchor))?.push(key);
  }
  const isSorted = [first, second].every(isByMsgid);
  const keys: string[] = [];
  let [waiting, next] = [after.get(undefined) ?? [], 0];
  for (const [key, entry] of first) {
    const isShared = second.has(key);
    const isDue = (other: string) =>
      isShared || (isSorted && compareIds(second.get(other) as Entry, entry) < 0);
    while (next < waiting.length && isDue(waiting[next] as string)) keys.push(waiting[next++] as string);
    keys.push(key);
    if (isShared) [waiting, next] = [after.get(key) ?? [], 0];
  }
  return keys.concat(waiting.slice(next));
}

function keepsOrder(side: Side, base: Side): boolean {
  const shared = (one: Side, other: Side) =>
    [...one].filter(([key, entry]) => !entry.obsolete && other.has(key) && !other.get(key)?.obsolete);
  const before = shared(base, side);
  return shared(side, base).every(([key], at) => before[at]?.[0] === key);
}

function isByMsgid(side: Side): boolean {
  const live = [...side.values()].filter(({ obsolete }) => !obsolete);
  return live.every((entry, at) => at === 0 || compareIds(live[at - 1] as Entry, entry) <= 0);
}

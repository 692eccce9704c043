import { type Entry, isHeader } from './entry';
import { identityOf } from './lingui';

export type Aspect = 'plural' | 'notes' | 'flags' | 'references';

export interface Difference {
  readonly added: readonly Entry[];
  readonly removed: readonly Entry[];
  readonly changed: readonly {
    readonly before: Entry;
    readonly after: Entry;
    readonly aspects: readonly Aspect[];
  }[];
}

/** How the messages of two templates differ in the given aspects. */
export function difference(
  before: readonly Entry[],
  after: readonly Entry[],
  aspects: readonly Aspect[],
): Difference {
  const isMessage = (entry: Entry) => !isHeader(entry) && !entry.obsolete;
  const remaining = new Map(before.filter(isMessage).map((entry) => [identityOf(entry), entry]));
  const added: Entry[] = [];
  const changed: Difference['changed'][number][] = [];
  for (const entry of after.filter(isMessage)) {
    const key = identityOf(entry);
    const old = remaining.get(key);
    remaining.delete(key);
    const differing = old && aspects.filter((aspect) => !isSame(old[aspect], entry[aspect]));
    if (!old) added.push(entry);
    else if (differing?.length) changed.push({ before: old, after: entry, aspects: differing });
  }
  return { added, removed: [...remaining.values()], changed };
}

export function isEmpty({ added, removed, changed }: Difference): boolean {
  return added.length + removed.length + changed.length === 0;
}

function isSame(a: Entry[Aspect], b: Entry[Aspect]): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

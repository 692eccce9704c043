import type { Entry } from '../../catalog/entry';
import { identityOf } from '../../catalog/lingui';
import { hasText } from '../../catalog/state';
import { SOURCE_FLAG } from './merge-entry';

export interface Joined {
  readonly olds: readonly Entry[];
  /** Of twins, the one that counts. */
  readonly byKey: ReadonlyMap<string, Entry>;
  /** For each entry that took in others, the entry as it was. */
  readonly originals: ReadonlyMap<Entry, Entry>;
}

/**
 * Of the entries for one message, which obsolete ones make possible, the one that counts takes in those
 * with no other translation. The rest are for a person to judge.
 */
export function withTwinsJoined(entries: readonly Entry[]): Joined {
  const byKey = new Map<string, Entry>();
  const twinsOf = new Map<Entry, Entry[]>();
  for (const entry of entries) {
    const key = identityOf(entry);
    const first = byKey.get(key);
    if (!first) byKey.set(key, entry);
    else (twinsOf.get(first) ?? twinsOf.set(first, [first]).get(first))?.push(entry);
  }
  const originals = new Map<Entry, Entry>();
  const successors = new Map<Entry, Entry[]>();
  for (const twins of twinsOf.values()) {
    const rank = (entry: Entry) => (hasText(entry) ? 0 : 2) + (entry.obsolete ? 1 : 0);
    const [best, ...others] = twins.toSorted((a, b) => rank(a) - rank(b)) as [Entry, ...Entry[]];
    const absorbed = others.filter(({ translations }) =>
      translations.every((text, form) => text === '' || text === best.translations[form]),
    );
    const joined = absorbed.reduce(takingIn, best);
    for (const twin of absorbed) successors.set(twin, []);
    successors.set(best, [joined]);
    originals.set(joined, best);
    byKey.set(identityOf(best), joined);
  }
  const olds = twinsOf.size > 0 ? entries.flatMap((entry) => successors.get(entry) ?? [entry]) : entries;
  return { olds, byKey, originals };
}

function takingIn(entry: Entry, twin: Entry): Entry {
  const both = (own: readonly string[] = [], other: readonly string[] = []) => [
    ...own,
    ...other.filter((item) => !own.includes(item)),
  ];
  // Whether a translation is fuzzy, and which source it suits, is not for its twin to say.
  const lasting = (flags: readonly string[] = []) =>
    flags.filter((flag) => flag !== 'fuzzy' && !SOURCE_FLAG.test(flag));
  return {
    ...entry,
    comments: both(entry.comments, twin.comments),
    flags: both(entry.flags, lasting(twin.flags)),
    stickyFlags: both(entry.stickyFlags, lasting(twin.stickyFlags)),
  };
}

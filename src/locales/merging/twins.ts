import { type Entry, keyOf } from '../../catalog/entry';
import { hasText } from '../../catalog/state';
import { SOURCE_FLAG } from './merge-entry';

/**
 * Of the entries for one message, which obsolete ones make possible, the one that counts comes first
 * among them and takes in those with no other translation. The rest are for a person to judge.
 */
export function withTwinsJoined(entries: readonly Entry[]): Entry[] {
  const byKey = new Map<string, Entry[]>();
  for (const entry of entries) {
    const twins = byKey.get(keyOf(entry));
    if (twins) twins.push(entry);
    else byKey.set(keyOf(entry), [entry]);
  }
  return [...byKey.values()].flatMap((twins) => (twins.length > 1 ? joined(twins) : twins));
}

function joined(twins: readonly Entry[]): Entry[] {
  const rank = (entry: Entry) => (hasText(entry) ? 0 : 2) + (entry.obsolete ? 1 : 0);
  const [best, ...others] = twins.toSorted((a, b) => rank(a) - rank(b)) as [Entry, ...Entry[]];
  const isRival = ({ translations }: Entry) =>
    translations.some((text, form) => text !== '' && text !== best.translations[form]);
  return [others.filter((twin) => !isRival(twin)).reduce(takingIn, best), ...others.filter(isRival)];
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

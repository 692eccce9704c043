import { type Entry, isHeader, keyOf } from '../../catalog/entry';
import { keyTest } from '../../catalog/keyed/to-leaves';
import { identityOf, idNoteOf } from '../../catalog/lingui';
import { hasText } from '../../catalog/state';
import type { Change } from '../../formats/format';
import { losesForms, mergeEntry, type Plurals, untranslated } from './merge-entry';
import { nearMatches } from './near-matches';
import { withTwinsJoined } from './twins';

export interface Merging {
  readonly plurals: Plurals;
  readonly offersNearMatches: boolean;
  /** An entry whose source text has changed is known by its context. */
  readonly matchesIds?: boolean;
  readonly keepsObsolete: boolean;
}

/**
 * A translation's entries brought up to a template's messages: those messages in their order, and
 * then as obsolete entries all of the translator's work that found no place.
 */
export function mergeCatalog(
  entries: readonly Entry[],
  messages: readonly Entry[],
  { plurals, offersNearMatches, matchesIds, keepsObsolete }: Merging,
): Change[] {
  const { byKey, olds, originals } = withTwinsJoined(entries.filter((entry) => !isHeader(entry)));
  const byId = new Map(matchesIds ? olds.filter(keyTest(olds)).map((old) => [old.context, old]) : []);
  const exact = messages.map(
    (message) => byKey.get(identityOf(message)) ?? byKey.get(keyOf(message)) ?? byId.get(message.context),
  );
  const near = nearMatches(
    offersNearMatches ? messages.filter((_, index) => !exact[index]) : [],
    olds.filter(({ translations }) => translations[0] !== ''),
  );

  const placed = new Set<Entry>();
  const merged = messages.map((message, index): Change => {
    const old = exact[index] ?? near.get(message);
    if (!old) return { entry: untranslated(message, plurals.formCount) };
    if (exact[index] || !losesForms(message, old)) placed.add(old);
    return { entry: mergeEntry(message, old, plurals), old: originals.get(old) ?? old };
  });
  const obsolete = (keepsObsolete ? olds : [])
    .filter((old) => !placed.has(old) && (old.obsolete || holdsWork(old)))
    .map((old) => ({
      entry: old.obsolete
        ? old
        : { ...old, notes: [idNoteOf(old) ?? []].flat(), references: [], obsolete: true },
      old: originals.get(old) ?? old,
    }));
  return [...merged, ...obsolete];
}

function holdsWork(entry: Entry): boolean {
  return hasText(entry) || entry.comments.length > 0;
}

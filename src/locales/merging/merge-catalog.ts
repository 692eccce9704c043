import { type Entry, isHeader, keyOf } from '../../catalog/entry';
import { formCountOf, pluralRuleOf } from '../../catalog/plurals/rule';
import { hasText } from '../../catalog/state';
import { losesForms, mergeEntry, untranslated } from './merge-entry';
import { nearMatches } from './near-matches';
import { withTwinsJoined } from './twins';

/**
 * A translation brought up to a template's messages: the header, those messages in their order, and
 * then as obsolete entries all of the translator's work that found no place.
 */
export function mergeCatalog(
  header: Entry,
  entries: readonly Entry[],
  messages: readonly Entry[],
  offersNearMatches: boolean,
): Entry[] {
  const olds = withTwinsJoined(entries.filter((entry) => !isHeader(entry)));
  // Of twins, the first is the one that counts.
  const byKey = new Map(olds.toReversed().map((old) => [keyOf(old), old]));
  const exact = messages.map((message) => byKey.get(keyOf(message)));
  const near = nearMatches(
    offersNearMatches ? messages.filter((_, index) => !exact[index]) : [],
    olds.filter(({ translations }) => translations[0] !== ''),
  );
  const rule = pluralRuleOf(header);
  const plurals = { formCount: formCountOf(header), rule: 'forms' in rule ? rule : undefined };

  const placed = new Set<Entry>();
  const merged = messages.map((message, index) => {
    const old = exact[index] ?? near.get(message);
    if (!old) return untranslated(message, plurals.formCount);
    if (exact[index] || !losesForms(message, old)) placed.add(old);
    return mergeEntry(message, old, plurals);
  });
  const obsolete = olds
    .filter((old) => !placed.has(old) && holdsWork(old))
    .map((old) => ({ ...old, notes: [], references: [], obsolete: true }));
  return [header, ...merged, ...obsolete];
}

function holdsWork(entry: Entry): boolean {
  return hasText(entry) || entry.comments.length > 0;
}

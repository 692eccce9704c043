import { type Entry, keyOf } from '../../catalog/entry';
import { settleFlags } from '../../catalog/placeholders/flags';

/** Adds fresh entries to old ones, of which nothing is dropped. An obsolete entry that is used again comes back. */
export function joinEntries(old: readonly Entry[], fresh: readonly Entry[]): Entry[] {
  const unplaced = new Map(fresh.map((entry) => [keyOf(entry), entry]));
  const live = new Set(old.flatMap((entry) => (entry.obsolete ? [] : [keyOf(entry)])));
  const kept = old.map((entry) => {
    const key = keyOf(entry);
    const again = entry.obsolete && live.has(key) ? undefined : unplaced.get(key);
    if (!again) return entry;
    unplaced.delete(key);
    return joined(entry, again);
  });
  return [
    ...kept.filter(({ obsolete }) => !obsolete),
    ...unplaced.values(),
    ...kept.filter(({ obsolete }) => obsolete),
  ];
}

function joined(old: Entry, fresh: Entry): Entry {
  const isNoted = `\n${old.notes.join('\n')}\n`.includes(`\n${fresh.notes.join('\n')}\n`);
  const gainsPlural = old.plural === undefined && fresh.plural !== undefined;
  return {
    ...old,
    plural: old.plural ?? fresh.plural,
    translations: gainsPlural ? [...old.translations, ...fresh.translations.slice(1)] : old.translations,
    notes: isNoted ? old.notes : [...old.notes, ...fresh.notes],
    references: [...new Set([...old.references, ...fresh.references])],
    flags: settleFlags([...old.flags, ...fresh.flags]),
    obsolete: false,
  };
}

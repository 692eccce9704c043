/** Merges as `lingui extract` does, so that either tool leaves the other's catalogs as they are. */

import type { Entry } from '../../catalog/entry';
import { hasExplicitId, identityOf, idNoteOf, type Lingui } from '../../catalog/lingui';
import { hasText } from '../../catalog/state';
import type { Change } from '../../formats/format';
import { byLine, isInFileOrder, withObsoleteInPlace, withTiesAsBefore } from './lingui-places';
import { mergeEntry, type Plurals, untranslated } from './merge-entry';
import { withTwinsJoined } from './twins';

export interface LinguiMerging {
  readonly lingui: Lingui;
  readonly plurals: Plurals;
  /** It is the source locale's catalog, whose new messages get their own texts. */
  readonly isSource: boolean;
  readonly keepsObsolete: boolean;
}

/** No near match is offered, as Lingui's own compiler would ship it. */
export function mergeAsLingui(
  entries: readonly Entry[],
  messages: readonly Entry[],
  merging: LinguiMerging,
): Change[] {
  const { lingui, keepsObsolete } = merging;
  const { byKey, olds, originals } = withTwinsJoined(entries);
  const placed = new Set<Entry>();
  const live = messages.map((message): Change => {
    const old = byKey.get(identityOf(message));
    if (!old) return { entry: started(message, merging) };
    placed.add(old);
    return { entry: updated(message, old, merging), old: originals.get(old) ?? old };
  });
  const obsolete = (keepsObsolete ? olds : [])
    .filter((old) => !placed.has(old))
    .map((old) => ({ entry: old.obsolete ? old : retired(old, lingui), old: originals.get(old) ?? old }));
  const ordered = withTiesAsBefore(live, messages, lingui);
  if (obsolete.length === 0) return ordered;
  // While no message comes, goes or moves, the obsolete ones stay where they are.
  const isSteady =
    [...ordered, ...obsolete].every(({ entry, old }) => old && !old.obsolete === !entry.obsolete) &&
    isInFileOrder(ordered);
  return isSteady
    ? [...ordered, ...obsolete].sort(byLine)
    : withObsoleteInPlace(ordered, obsolete, messages, lingui);
}

function started(message: Entry, { lingui, plurals, isSource }: LinguiMerging): Entry {
  const entry = untranslated(message, plurals.formCount);
  if (!isSource || message.plural !== undefined) return entry;
  return {
    ...entry,
    translations: [(hasExplicitId(message, lingui) && message.translations[0]) || message.msgid],
  };
}

/** A text that is there stays, even if the source has another for its id by now. */
function updated(message: Entry, old: Entry, { lingui, plurals, isSource }: LinguiMerging): Entry {
  // Only a keyword of gettext's makes a plural.
  if ((message.plural ?? old.plural) !== undefined) return mergeEntry(message, old, plurals);
  const { context, notes, references } = message;
  const { translations } = isSource && !hasText(old) && hasExplicitId(message, lingui) ? message : old;
  return { ...old, context, notes, references, translations, obsolete: false };
}

/** Lingui 5 drops the notes on placeholders. The mark of the id goes last. */
function retired(old: Entry, { major }: Lingui): Entry {
  const mark = idNoteOf(old);
  const notes = old.notes.filter(
    (note) => note !== mark && !(major === 5 && note.startsWith('placeholder ')),
  );
  return { ...old, notes: mark ? [...notes, mark] : notes, obsolete: true };
}

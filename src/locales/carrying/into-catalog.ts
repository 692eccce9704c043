import type { Catalog } from '../../catalog/catalog';
import { type Entry, keyOf } from '../../catalog/entry';
import { keyTest } from '../../catalog/keyed/to-leaves';
import { underRule } from '../../catalog/plurals/categories';
import { hasText, isFuzzy } from '../../catalog/state';
import type { Changes } from '../../formats/format';
import { speltLike } from './respelling';

/** What the format that the translations come from can be trusted with. */
export interface Origin {
  /** A text that it does not call fuzzy has been reviewed. */
  readonly marksFuzzy: boolean;
  /** Its source texts are those of the source language's file today. */
  readonly hasCurrentSource: boolean;
  /** A translator may have changed the comments in it, as in a spreadsheet. */
  readonly editsComments?: boolean;
}

/** What a catalog must gain or change to have the translations of another. */
export function changedEntries(given: Catalog, into: Catalog, origin: Origin): Changes['entries'] {
  const entries = origin.marksFuzzy ? given.entries : speltLike(into, given);
  const [hasKey, oldHasKey] = [keyTest(entries), keyTest(into.entries)];
  const byId = new Map(
    into.entries.toSorted((a, b) => +!a.obsolete - +!b.obsolete).map((old) => [keyOf(old), old]),
  );
  const byKey = new Map(
    into.entries.flatMap((old) => (!old.obsolete && oldHasKey(old) ? [[old.context, old]] : [])),
  );
  // Plain gettext knows no ids, such as those of Symfony's XLIFF, so there the source text must do.
  const bySource = new Map(into.header ? [] : [...byKey.values()].reverse().map((old) => [old.msgid, old]));
  const oldOf = (entry: Entry) =>
    byId.get(keyOf(entry)) ??
    (hasKey(entry) ? (byKey.get(entry.context) ?? byId.get(entry.context ?? '')) : undefined) ??
    (entry.context === undefined ? bySource.get(entry.msgid) : undefined);

  const matched = new Set<Entry>();
  return entries.flatMap((original): Changes['entries'] => {
    if (original.obsolete) return [];
    const old = oldOf(original);
    const entry =
      original.plural === undefined
        ? original
        : { ...original, translations: formsFor(old, original, given, into) };
    if (!old) return [{ entry }];
    if (matched.size === matched.add(old).size) return [];
    const reworded = revisedBy(entry, old, origin);
    const { comments } = entry;
    const hasNewComments =
      origin.editsComments && comments.length > 0 && comments.join('\n') !== old.comments.join('\n');
    const revised = hasNewComments ? { ...reworded, comments } : reworded;
    return revised === old ? [] : [{ old, entry: revised }];
  });
}

/** Where the other rule has one form for several of ours, an unedited one must not overwrite them all. */
function formsFor(
  old: Entry | undefined,
  { translations }: Entry,
  given: Catalog,
  into: Catalog,
): readonly string[] {
  const forms = underRule(translations, given.rule, into.rule);
  if (old?.plural === undefined) return forms;
  const unedited = underRule(underRule(old.translations, into.rule, given.rule), given.rule, into.rule);
  return forms.map((text, form) => (text === unedited[form] && old.translations[form]) || text);
}

function revisedBy(entry: Entry, old: Entry, { marksFuzzy, hasCurrentSource }: Origin): Entry {
  const isSameShape = (entry.plural === undefined) === (old.plural === undefined);
  if (!isSameShape && !hasText(entry)) return old;
  const formCount = Math.max(entry.translations.length, old.translations.length);
  const translations =
    isSameShape && hasText(entry)
      ? Array.from(
          { length: formCount },
          (_, form) => entry.translations[form] || old.translations[form] || '',
        )
      : hasText(entry)
        ? entry.translations
        : old.translations;
  const isNewText =
    !isSameShape || translations.some((text, form) => text !== (old.translations[form] ?? ''));
  // With no source file, the key stands for the source text.
  const isOtherSource =
    entry.msgid !== entry.context &&
    old.context !== undefined &&
    (entry.msgid !== old.msgid || (isSameShape && entry.plural !== old.plural));
  const takesSource = !isSameShape || (isOtherSource && (hasCurrentSource || old.msgid === old.context));
  const isStale =
    isOtherSource && old.msgid !== old.context && (takesSource ? !isNewText && hasText(old) : isNewText);
  const fuzzy = isStale || (hasText(entry) && (marksFuzzy || isNewText) ? isFuzzy(entry) : isFuzzy(old));
  if (!isNewText && !takesSource && fuzzy === isFuzzy(old) && !old.obsolete) return old;

  const { context, msgid, plural } = old;
  const ownFlags = (
    isNewText && entry.flags.some((flag) => flag !== 'fuzzy') ? [...old.flags, ...entry.flags] : old.flags
  ).filter((flag) => flag !== 'fuzzy');
  return {
    ...old,
    ...(takesSource && { msgid: isOtherSource ? entry.msgid : msgid, plural: entry.plural }),
    translations,
    flags:
      fuzzy === isFuzzy(old) && !isNewText ? old.flags : [...(fuzzy ? ['fuzzy'] : []), ...new Set(ownFlags)],
    previous: !fuzzy
      ? undefined
      : isStale && takesSource && !isFuzzy(old)
        ? { context, msgid, plural }
        : old.previous,
    obsolete: false,
  };
}

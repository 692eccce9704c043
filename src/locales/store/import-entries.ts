import type { Catalog } from '../../catalog/catalog';
import { type Entry, keyOf } from '../../catalog/entry';
import { keyTest } from '../../catalog/keyed/to-leaves';
import { underRule } from '../../catalog/plurals/categories';
import { hasText, isFuzzy } from '../../catalog/state';
import type { Change } from '../../formats/format';
import { alignedUnits } from '../../formats/xliff/align';
import { speltLike } from './plain-gettext';
import type { Import } from './store';

/** What a catalog must gain or change to have the translations of another. */
export function changedEntries(imported: Import, into: Catalog): Change[] {
  const { catalog: given, from } = imported;
  const entries = (from.review ? alignedUnits(given, into) : speltLike(into, given)).filter(
    ({ obsolete }) => !obsolete,
  );
  const oldOf = matcher(entries, into);
  const matched = new Set<Entry>();
  return entries.flatMap((original): Change[] => {
    const old = oldOf(original);
    const entry =
      original.plural === undefined
        ? original
        : { ...original, translations: formsFor(old, original, given, into) };
    if (!old) return [{ entry }];
    if (matched.has(old)) return [];
    matched.add(old);
    const revised = withComments(withTranslation(old, entry, imported), from.comments ? entry.comments : []);
    return revised === old ? [] : [{ old, entry: revised }];
  });
}

/** Finds the entry that is the same message: by context and msgid, else by key, else by source text. */
function matcher(entries: readonly Entry[], into: Catalog): (entry: Entry) => Entry | undefined {
  const hasKey = keyTest(entries);
  const liveLast = into.entries.toSorted((a, b) => +!a.obsolete - +!b.obsolete);
  const byId = new Map(liveLast.map((old) => [keyOf(old), old]));
  const keyed = into.entries.filter(keyTest(into.entries)).filter(({ obsolete }) => !obsolete);
  const byKey = new Map(keyed.map((old) => [old.context, old]));
  // Plain gettext knows no ids, such as those of Symfony's XLIFF, so there the source text must do.
  const bySource = new Map(into.header ? [] : keyed.toReversed().map((old) => [old.msgid, old]));
  return (entry) =>
    byId.get(keyOf(entry)) ??
    (hasKey(entry) ? (byKey.get(entry.context) ?? byId.get(entry.context ?? '')) : undefined) ??
    (entry.context === undefined ? bySource.get(entry.msgid) : undefined);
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

/** `old` itself, if `entry` has nothing new. An empty text erases nothing. */
function withTranslation(old: Entry, entry: Entry, { from, hasCurrentSource }: Import): Entry {
  const isReshaped = (entry.plural === undefined) !== (old.plural === undefined);
  if (isReshaped && !hasText(entry)) return old;
  const translations = isReshaped ? entry.translations : overlaid(old, entry);
  const isNewText = isReshaped || translations.some((text, form) => text !== (old.translations[form] ?? ''));

  const isOtherSource = hasOtherSource(old, entry, isReshaped);
  const takesSource = isReshaped || (isOtherSource && (!!hasCurrentSource || !hasSourceText(old)));
  // The text that stays was made for the source that goes, or the other way round.
  const isStale =
    isOtherSource && hasSourceText(old) && (takesSource ? !isNewText && hasText(old) : isNewText);
  const fuzzy = isStale || isFuzzy(hasText(entry) && (from.review || isNewText) ? entry : old);
  if (!isNewText && !takesSource && fuzzy === isFuzzy(old) && !old.obsolete) return old;

  const { context, msgid, plural } = old;
  const previous = isStale && takesSource && !isFuzzy(old) ? { context, msgid, plural } : old.previous;
  return {
    ...old,
    ...(takesSource && { msgid: isOtherSource ? entry.msgid : msgid, plural: entry.plural }),
    translations,
    flags: isNewText || fuzzy !== isFuzzy(old) ? flagsOf(isNewText ? [old, entry] : [old], fuzzy) : old.flags,
    previous: fuzzy ? previous : undefined,
    obsolete: false,
  };
}

function overlaid(old: Entry, entry: Entry): readonly string[] {
  if (!hasText(entry)) return old.translations;
  const length = Math.max(entry.translations.length, old.translations.length);
  return Array.from({ length }, (_, form) => entry.translations[form] || old.translations[form] || '');
}

/** With no source file, the key stands for the source text. */
function hasSourceText({ msgid, context }: Entry): boolean {
  return msgid !== context;
}

function hasOtherSource(old: Entry, entry: Entry, isReshaped: boolean): boolean {
  if (!hasSourceText(entry) || old.context === undefined) return false;
  return entry.msgid !== old.msgid || (!isReshaped && entry.plural !== old.plural);
}

function flagsOf(entries: readonly Entry[], isFuzzy: boolean): string[] {
  const others = entries.flatMap(({ flags }) => flags).filter((flag) => flag !== 'fuzzy');
  return [...(isFuzzy ? ['fuzzy'] : []), ...new Set(others)];
}

function withComments(entry: Entry, comments: readonly string[]): Entry {
  return comments.length === 0 || comments.join('\n') === entry.comments.join('\n')
    ? entry
    : { ...entry, comments };
}

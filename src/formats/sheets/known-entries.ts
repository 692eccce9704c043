/** Rows as translations of the messages that exist. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { isFuzzy } from '../../catalog/state';
import { quoted } from '../../diagnostics/wording';
import { withArraysSpread } from './arrays';
import { cellOf } from './grid';
import type { Places } from './header';
import { type Item, nameOf } from './items';
import { loosely, match } from './match';
import { linesOf, type RowEntry, rowEntryOf, type Setting } from './row-entry';
import { type Slot, slotsOf } from './slots';
import { surplusEntries } from './surplus';

export function knownEntries(rows: readonly Item[], known: Catalog, setting: Setting): RowEntry[] {
  const items = withArraysSpread(rows, known, setting.warn);
  const pairs = match(items, slotsOf(known));
  const found = new Map<Entry, (Item | undefined)[]>();
  const outdated = new Map<Entry, Item>();
  for (const item of items) {
    const slot = pairs.get(item);
    if (!slot) continue;
    const { entry, form } = slot;
    const forms =
      found.get(entry) ?? Array(entry.plural === undefined ? 1 : known.rule.forms.length).fill(undefined);
    found.set(entry, forms.with(form, item));
    if (setting.places.source === setting.places.translation || !hasChanged(item, slot)) continue;
    if (item.translation) outdated.set(entry, item);
    if (item.translation || !setting.isShared) warnOfChange(item, slot, setting);
  }
  const rowEntries = [...found].map(([message, forms]) =>
    translated(message, forms, outdated.get(message), setting.places),
  );
  const done = [...found].flatMap(([message, forms]) =>
    forms.some((item) => item?.translation) ? [message] : [],
  );
  const surplus = surplusEntries(items, pairs, new Set(done), known, setting);
  const replaced = new Set(surplus.map(({ entry }) => entry.context));
  return [...rowEntries.filter(({ entry }) => !replaced.has(entry.context)), ...surplus];
}

function translated(
  message: Entry,
  items: RowEntry['items'],
  outdated: Item | undefined,
  places: Places,
): RowEntry {
  const forms = items.map((item, form) => item && withLineEndsOf(message.translations[form] ?? '', item));
  const given = forms.filter((item) => item !== undefined);
  const isAsBefore = forms.every(
    (item, form) => !item?.translation || item.translation === message.translations[form],
  );
  const isMarked = given.some(({ needsReview }) => needsReview ?? (isAsBefore && isFuzzy(message)));
  const remarks = given.map(({ row }) => cellOf(row, places.comments));
  const comment = remarks.find((text) => text && text !== message.comments.join('\n'));
  const comments = comment ? linesOf(comment) : message.comments;
  const previous = outdated ? { msgid: outdated.singular || outdated.source } : message.previous;
  return rowEntryOf({ ...message, comments, previous }, forms, isMarked || !!outdated);
}

/** Spreadsheets save every line end alike, which is no edit. */
function withLineEndsOf(before: string, item: Item): Item {
  const isSame = before.includes('\r') && before.replace(/\r\n?/g, '\n') === item.translation;
  return isSame ? { ...item, translation: before } : item;
}

/** Where either side has the key in place of a source text, there is nothing to compare. */
export function hasChanged(item: Item, { entry, source, singular }: Slot): boolean {
  const differs = (was: string, now: string) =>
    was !== now &&
    ![was, now].some((text) => !text || text === entry.context) &&
    loosely(was) !== loosely(now);
  // Other tools give each category the source's text of that name, whatever the numbers.
  const isOtherForm = entry.plural !== undefined && [entry.msgid, entry.plural].includes(item.source);
  return (differs(item.source, source) && !isOtherForm) || differs(item.singular, singular);
}

function warnOfChange(item: Item, slot: Slot, { warn }: Setting): void {
  const [was, now] =
    item.source === slot.source ? [item.singular, slot.singular] : [item.source, slot.source];
  const message = `the source text of ${nameOf(item)} has changed from ${quoted(was)} to ${quoted(now)}`;
  warn(item, 'source-changed', message, 'check the translation against the new text');
}

/** Rows as translations of the messages that exist. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { dottedKey } from '../../catalog/keyed/leaf';
import { isFuzzy } from '../../catalog/state';
import { quoted } from '../../diagnostics/wording';
import { withArraysSpread } from './arrays';
import { cellOf } from './grid';
import type { Places } from './header';
import type { Item } from './items';
import { loosely, match, twinFinder } from './match';
import { linesOf, type Reading, readingOf, type WarnOfRow } from './reading';
import { type Slot, slotsOf, splitKey } from './slots';

export interface Setting {
  readonly places: Places;
  /** Several locales share the rows, so one that is empty here may be there for another's sake. */
  readonly isShared: boolean;
  readonly warn: WarnOfRow;
}

export function knownEntries(rows: readonly Item[], known: Catalog, setting: Setting): Reading[] {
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
  warnOfStrays(
    items.filter((item) => !pairs.has(item)),
    pairs,
    known,
    setting,
  );
  return [...found].map(([message, forms]) =>
    translated(message, forms, outdated.get(message), setting.places),
  );
}

function translated(
  message: Entry,
  forms: Reading['items'],
  outdated: Item | undefined,
  places: Places,
): Reading {
  const given = forms.filter((item) => item !== undefined);
  const isAsBefore = forms.every(
    (item, form) => !item?.translation || item.translation === message.translations[form],
  );
  const isMarked = given.some(({ needsReview }) => needsReview ?? (isAsBefore && isFuzzy(message)));
  const remarks = given.map(({ row }) => cellOf(row, places.comments));
  const comment = remarks.find((text) => text && text !== message.comments.join('\n'));
  const comments = comment ? linesOf(comment) : message.comments;
  const previous = outdated ? { msgid: outdated.singular || outdated.source } : message.previous;
  return readingOf({ ...message, comments, previous }, forms, isMarked || !!outdated);
}

/** Where either side has the key in place of a source text, there is nothing to compare. */
function hasChanged(item: Item, { entry, source, singular }: Slot): boolean {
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
  warn(
    item,
    'source-changed',
    message,
    'check the translation against the new text, and put that in the row',
  );
}

function warnOfStrays(
  strays: readonly Item[],
  pairs: Map<Item, Slot>,
  known: Catalog,
  { isShared, warn }: Setting,
): void {
  if (strays.length === 0) return;
  const twinOf = twinFinder(pairs.keys());
  const values = new Set(known.skeleton?.filter(({ value }) => value).map(dottedKey));
  for (const item of strays) {
    const twin = twinOf(item);
    if (values.has(item.key) || (!item.translation && (twin || isShared))) continue;
    if (!twin) warn(item, 'unknown-key', `${nameOf(item)} is not known, so its row is left out`);
    else if (twin.translation !== item.translation) {
      warn(item, 'repeated-key', `${nameOf(item)} is also in row ${twin.row.number}, which counts`);
    }
  }
}

function nameOf({ key, source, singular }: Item): string {
  return splitKey(key).stem ? `the key ${quoted(key)}` : `the message ${quoted(singular || source)}`;
}

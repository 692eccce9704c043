/** Changes to entries, as changes to cells. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { isSameLocale } from '../../catalog/locale';
import type { Changes, WriteOptions } from '../format';
import { withElement } from './array-cell';
import { cellsOf, isMarked, MARK, needsWork } from './cells';
import type { Draft } from './draft';
import { localesIn } from './header';
import type { Role } from './headings';
import type { Item } from './items';
import { hasChanged } from './known-entries';
import { loosely } from './match';
import { type Slot, signatureOf, slotMaker } from './slots';

export interface Origins {
  /** The rows that an entry was read from. */
  readonly itemsOf: WeakMap<Entry, readonly (Item | undefined)[]>;
  /** Every row, by its signature: another locale may have brought the one that a text needs. */
  readonly rows: Map<string, number>;
}

/** A sheet that lacks these columns is not given them. */
const OPTIONAL: readonly Role[] = ['notes', 'numbers', 'references', 'flags'];

export function applyChanges(
  draft: Draft,
  { catalog, entries }: Changes,
  origins: Origins,
  choice: WriteOptions,
): void {
  const slotsOf = slotMaker({
    ...catalog,
    entries: [...catalog.entries, ...entries.map(({ entry }) => entry)],
  });
  const replaced = new Set(entries.map(({ old }) => old));
  const isOutdated = (slot: Slot) => {
    const item = origins.itemsOf.get(slot.entry)?.[slot.form];
    return item !== undefined && hasChanged(item, slot);
  };
  // Reading gave these the source text of today, so to the caller they look unchanged.
  const outdated = catalog.entries
    .filter((entry) => !replaced.has(entry) && slotsOf(entry).some(isOutdated))
    .map((entry) => ({ old: entry, entry }));
  for (const { old, entry } of [...outdated, ...entries].filter(({ entry }) => !entry.obsolete)) {
    const isSameShape = old && (old.plural === undefined) === (entry.plural === undefined);
    for (const slot of slotsOf(entry)) {
      const item = isSameShape ? origins.itemsOf.get(old)?.[slot.form] : undefined;
      let row = item?.row.number ?? origins.rows.get(signatureOf(slot));
      if (row === undefined && choice.untranslatedOnly && !needsWork(slot)) continue;
      if (row === undefined) {
        row = startRow(draft, slot, catalog);
        origins.rows.set(signatureOf(slot), row);
      }
      fillRow(draft, row, slot, catalog, item?.element);
    }
  }
}

function startRow(draft: Draft, slot: Slot, catalog: Catalog): number {
  const [row, cells] = [draft.addRow(), cellsOf(slot, catalog)];
  const present = OPTIONAL.filter((role) => draft.has(role, catalog.locale));
  // A key tells a plural from all others; gettext's plurals need their singular for that.
  const needsSingular = !slot.entry.context || draft.has('singular', catalog.locale);
  const needsSource = !slot.entry.context || draft.has('source', catalog.locale);
  const identifying: Role[] = [
    'key',
    ...(needsSource ? ['source' as const] : []),
    ...(needsSingular ? ['singular' as const] : []),
  ];
  for (const role of [...identifying, ...present]) draft.set(row, role, catalog.locale, cells[role]);
  return row;
}

function fillRow(draft: Draft, row: number, slot: Slot, catalog: Catalog, element: number | undefined): void {
  const { locale } = catalog;
  const cells = cellsOf(slot, catalog);
  const now = (role: Role) => draft.get(row, role, locale);
  const set = (role: Role, text = cells[role]) => draft.set(row, role, locale, text);
  const hasSourceText = slot.entry.msgid !== slot.entry.context;
  for (const role of element === undefined && hasSourceText ? (['source', 'singular'] as const) : []) {
    if (!now(role) || !cells[role] || loosely(now(role)) === loosely(cells[role])) continue;
    if (now(role) !== slot.entry.context) markOthers(draft, row, locale);
    set(role);
  }
  if (element === undefined) set('translation');
  else if (cells.translation) set('translation', withElement(now('translation'), element, cells.translation));
  // The items of an array share one mark, which none may take from the others.
  if (isMarked(now('review')) !== isMarked(cells.review) && (cells.review || element === undefined))
    set('review');
  if (cells.comments && draft.has('comments', locale)) set('comments');
}

/** The locales share a row's source text. Once it is the new one, nothing else shows that theirs were made for the old. */
function markOthers(draft: Draft, row: number, own: string | undefined): void {
  for (const locale of localesIn(draft.header)) {
    const isOwn = own !== undefined && isSameLocale(locale, own);
    if (!isOwn && draft.get(row, 'translation', locale)) draft.set(row, 'review', locale, MARK);
  }
}

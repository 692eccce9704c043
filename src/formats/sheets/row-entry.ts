import type { Entry } from '../../catalog/entry';
import type { Places } from './header';
import type { Item } from './items';

/** An entry, and for each of its forms the item that gave it, if one did. */
export interface RowEntry {
  readonly entry: Entry;
  readonly items: readonly (Item | undefined)[];
}

export type WarnOfRow = (item: Item, code: string, message: string, remedy?: string) => void;

export interface Setting {
  readonly places: Places;
  /** Several locales share the rows, so one that is empty here may be there for another's sake. */
  readonly isShared: boolean;
  readonly warn: WarnOfRow;
}

/** The message with the texts and the row of these items. */
export function rowEntryOf(message: Entry, items: RowEntry['items'], isFuzzy: boolean): RowEntry {
  const translations = items.map((item) => item?.translation ?? '');
  const marks = isFuzzy && translations.some(Boolean) ? ['fuzzy'] : [];
  const entry = {
    ...message,
    translations,
    flags: [...marks, ...message.flags.filter((flag) => flag !== 'fuzzy')],
    stickyFlags: message.stickyFlags?.filter((flag) => flag !== 'fuzzy'),
    previous: marks.length > 0 ? message.previous : undefined,
    line: Math.min(...items.flatMap((item) => item?.row.number ?? [])),
  };
  return { entry, items };
}

export function linesOf(cell: string): string[] {
  return cell ? cell.split(/\r\n?|\n/) : [];
}

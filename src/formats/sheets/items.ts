import { quoted } from '../../diagnostics/wording';
import { isMarked } from './cells';
import { cellOf, type Row } from './grid';
import type { Places } from './header';
import { type Identity, splitKey } from './slots';

/** What a row says for one locale. A cell that holds an array gives several. */
export interface Item extends Identity {
  readonly row: Row;
  readonly translation: string;
  /** Nothing if the sheet has no column to say. */
  readonly needsReview: boolean | undefined;
  /** Its index in the array that its cell holds. */
  readonly element?: number | undefined;
}

export function itemOf(row: Row, places: Places): Item {
  return {
    row,
    key: cellOf(row, places.key),
    source: cellOf(row, places.source),
    singular: cellOf(row, places.singular),
    translation: cellOf(row, places.translation),
    needsReview: places.review === undefined ? undefined : isMarked(cellOf(row, places.review)),
  };
}

export function nameOf({ key, source, singular }: Item): string {
  return splitKey(key).stem ? `the key ${quoted(key)}` : `the message ${quoted(singular || source)}`;
}

import type { FormatRow } from '../format';

/** What a translator opens in a spreadsheet. */
export const SHEETS = {} satisfies Record<string, FormatRow>;

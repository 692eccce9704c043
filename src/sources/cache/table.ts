/** Rows of numbers end to end, sorted by the first. Threads share one table, and search it as it is. */
export type Table = Float64Array;

/** A row is keyed by two parts of a blob's id, and by a number for the settings. */
export const COLUMN = { id: 0, moreId: 1, settings: 2, lastUsed: 3, start: 4, end: 5 } as const;
export const COLUMNS = 6;

/** So many hexadecimal digits make a whole number that a float holds exactly. */
const DIGITS = 13;

export function numberIn(hex: string, part = 0): number {
  // This runs twice for every file, and `parseInt` is slow for such large numbers.
  let number = 0;
  for (let at = part * DIGITS; at < (part + 1) * DIGITS; at++) {
    const code = hex.charCodeAt(at);
    number = number * 16 + (code & 15) + 9 * (code >> 6);
  }
  return number;
}

/** The row for this content under these settings, if there is one. */
export function rowOf(id: string, settings: number, table: Table): number | undefined {
  const first = numberIn(id);
  // Ids are spread evenly, so each tells roughly where it is.
  const rowsIn = (span: number) => Math.trunc((span / 16 ** DIGITS) * (table.length / COLUMNS));
  const guess = rowsIn(first);
  let low = Math.max(
    0,
    Math.min(table.length / COLUMNS, guess + rowsIn(first - (table[guess * COLUMNS] ?? first))),
  );
  while (low > 0 && (table[(low - 1) * COLUMNS] ?? 0) >= first) low--;
  while ((table[low * COLUMNS] ?? first) < first) low++;
  for (let at = low * COLUMNS; table[at] === first; at += COLUMNS) {
    if (table[at + COLUMN.settings] === settings && table[at + COLUMN.moreId] === numberIn(id, 1))
      return at / COLUMNS;
  }
  return undefined;
}

export function emptyTable(rows: number): Table {
  return new Float64Array(new SharedArrayBuffer(rows * COLUMNS * Float64Array.BYTES_PER_ELEMENT));
}

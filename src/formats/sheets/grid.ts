/** What CSV and XLSX have in common: cells of text. Rows count from 1, as a spreadsheet shows them, and columns from 0. */

export interface Row {
  readonly number: number;
  /** An empty cell may be left out. */
  readonly cells: readonly (string | undefined)[];
  /** The columns in which a spreadsheet has turned a text into something else, and what to say of each. */
  readonly spoilt?: ReadonlyMap<number, string>;
}

/** The text that a cell is to have. Its row or column may be new. */
export interface CellEdit {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export function cellOf(row: Row | undefined, column: number | undefined): string {
  return (column !== undefined && row?.cells[column]) || '';
}

export function isBlank({ cells }: Row): boolean {
  return !cells.some((cell) => cell?.trim());
}

/** Rows and their columns in ascending order. Of two edits to one cell, the later counts. */
export function editsByRow(edits: readonly CellEdit[]): Map<number, Map<number, string>> {
  const rows = new Map<number, Map<number, string>>();
  for (const { row, column, text } of edits.toSorted((a, b) => a.row - b.row || a.column - b.column)) {
    rows.set(row, (rows.get(row) ?? new Map()).set(column, text));
  }
  return rows;
}

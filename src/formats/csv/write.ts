import { type CellEdit, editsByRow } from '../sheets/grid';
import { type Dialect, fieldsOf, LINE_END } from './fields';
import { guarded } from './guard';
import type { CsvRow } from './records';

/** Every separator is quoted, as a spreadsheet may be set to split at several. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

export function fieldOf(text: string, separator: string): string {
  const cell = guarded(text);
  return NEEDS_QUOTES.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** The file's text, in which only these cells differ. Every row is as wide as the header, if it was before. */
export function withEdits(
  rows: readonly CsvRow[],
  headerWidth: number,
  edits: readonly CellEdit[],
  dialect: Dialect,
): string {
  const { separator, lineEnd } = dialect;
  const changed = editsByRow(edits);
  const width = edits.reduce((widest, { column }) => Math.max(widest, column + 1), headerWidth);
  const height = Math.max(rows.length, [...changed.keys()].at(-1) ?? 0);
  const lines = Array.from({ length: height }, (_, index) => {
    const [row, cells] = [rows[index], changed.get(index + 1)];
    const end = LINE_END.exec(row?.raw ?? '')?.[0];
    const isFull = !row || row.cells.length >= headerWidth;
    const fields =
      row && (cells || width > headerWidth) ? fieldsOf(row.raw.replace(LINE_END, ''), dialect) : [];
    if (row && fields.length === 0) return end || index === height - 1 ? row.raw : row.raw + lineEnd;
    for (const [column, text] of cells ?? []) fields[column] = fieldOf(text, separator);
    const padded = Array.from(
      { length: Math.max(fields.length, isFull ? width : 0) },
      (_, at) => fields[at] ?? '',
    );
    const between = dialect.isSpaced ? `${separator} ` : separator;
    return padded.join(between) + (end ?? (row && index === height - 1 ? '' : lineEnd));
  });
  return lines.join('');
}

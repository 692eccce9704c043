import type { BilingualFormat, Input } from '../format';
import type { Header } from '../sheets/header';
import { layOut } from '../sheets/lay-out';
import type { Limit } from '../sheets/losses';
import { openSheet, type Sheet } from '../sheets/sheet';
import { BYTE_ORDER_MARK, openText } from '../text-file';
import { type CsvRow, readRecords } from './records';
import { fieldOf, withEdits } from './write';

const limit: Limit = (text) => (text.isWellFormed() ? undefined : 'UTF-8 cannot hold half a surrogate pair');

export const csv: BilingualFormat = {
  open(input) {
    // A cell may hold any line end, so they are left as they are.
    const file = openText(input);
    const { rows, header, dialect } = readRecords(file.raw, input.name);
    // Without the mark, Excel reads UTF-8 in the system's code page.
    const encode = (text: string) =>
      file.holds(text) ? file.encoded(text) : Buffer.from(BYTE_ORDER_MARK + text);
    warnOfOverflow(rows, header, input);
    const write: Sheet['write'] = (edits) => encode(withEdits(rows, header.row.cells.length, edits, dialect));
    return openSheet({ rows, header, limit, write }, input);
  },

  create(catalogs, target) {
    const separator = /\.tsv$/i.test(target.name) ? '\t' : ',';
    const lineOf = (cells: readonly string[]) =>
      `${cells.map((text) => fieldOf(text, separator)).join(separator)}\n`;
    return Buffer.from(BYTE_ORDER_MARK + layOut(catalogs, target, limit).rows.map(lineOf).join(''));
  },
};

/** A separator that was typed into a text without quotes cuts the text short, and makes its row too long. */
function warnOfOverflow(rows: readonly CsvRow[], header: Header, { name, warn }: Input): void {
  const width = header.row.cells.length;
  const body = rows.slice(header.row.number);
  const isPadded = body.length > 1 && body.every(({ cells }) => cells.length !== width);
  for (const { number, cells } of body) {
    if (cells.length <= width || (isPadded && !cells.slice(width).some(Boolean))) continue;
    warn({
      code: 'extra-cells',
      message: `this row has ${cells.length} cells, and the header has ${width}`,
      remedy: 'if a text holds the separator, put it in quotation marks',
      file: name,
      line: number,
    });
  }
}

import { counted, quoted } from '../../diagnostics/wording';
import type { BilingualFormat, Input } from '../format';
import { findHeader, noHeader } from '../sheets/header';
import { layOut } from '../sheets/lay-out';
import type { Limit } from '../sheets/losses';
import { openSheet, type Sheet } from '../sheets/sheet';
import { LONGEST_CELL } from './cell';
import { withEdits } from './edit';
import { rowsOf } from './rows';
import { openWorkbook, type Workbook } from './workbook';
import { workbookOf } from './write';

const limit: Limit = (text) =>
  text.length > LONGEST_CELL ? `a cell holds at most ${counted(LONGEST_CELL, 'character')}` : undefined;

export const xlsx: BilingualFormat = {
  open(input) {
    const workbook = openWorkbook(input);
    const { part, rows, header } = sheetOfTranslations(workbook, input);
    const write: Sheet['write'] = (edits) => withEdits(workbook.parts, part, rows, edits);
    return openSheet({ rows, header, limit, write }, input);
  },

  create: (catalogs, target) => workbookOf(layOut(catalogs, target, limit)),
};

/** The first with a header. One before it may hold instructions. */
function sheetOfTranslations(workbook: Workbook, { name: file, warn }: Input) {
  const [first, ...others] = workbook.sheets.flatMap(({ title, read }) => {
    const part = read();
    const rows = rowsOf(part, workbook, file);
    const header = findHeader(rows);
    return header ? [{ title, part, rows, header }] : [];
  });
  if (!first) throw noHeader(file);
  for (const { title } of others) {
    const message = `only the sheet ${quoted(first.title)} is read, and not ${quoted(title)}`;
    warn({ code: 'not-read', message, remedy: 'move its rows there, or save it as a file of its own', file });
  }
  return first;
}

/** Changes cells by splicing the sheet's XML, so that the user's styles, comments and other sheets stay. */

import { type CellEdit, editsByRow } from '../sheets/grid';
import type { Splice } from '../text-file';
import { cellXml, referenceTo } from './cell';
import type { SheetRow } from './rows';
import { bytesOfPart, childOf, type Part, prefixOf } from './xml';
import { type Parts, zip } from './zip';

type StyleOf = (row: number, column: number) => string | undefined;

const START_TAG = /^<(?:"[^"]*"|'[^']*'|[^>"'])*?(?=\/?>)/;
const ROW_NUMBER = /<(?:\w+:)?row\b[^>]*?\sr=["'](\d+)/g;
/** A hint of which columns a row uses. */
const SPANS = /\sspans=(?:"[^"]*"|'[^']*')/;
const FORMULA_ORDER = /(?:^|\/)calcChain\.xml$/;
const MENTION_OF_FORMULA_ORDER = /<[^<>]*calcChain\.xml[^<>]*\/>/g;
const LIST_OF_PARTS = /\.rels$|^\[Content_Types]\.xml$/;

export function withEdits(
  parts: Parts,
  sheet: Part,
  rows: readonly SheetRow[],
  edits: readonly CellEdit[],
): Buffer {
  const text = editedSheet(sheet, rows, edits);
  // Excel calls a workbook damaged if its order of formulas names one that is gone, and needs no such order.
  const kept = [...parts].filter(([name]) => !FORMULA_ORDER.test(name));
  return zip(
    kept.map(([name, content]) => {
      if (name === sheet.name) return [name, bytesOfPart(text)];
      if (kept.length === parts.size || !LIST_OF_PARTS.test(name)) return [name, content()];
      return [name, Buffer.from(content().toString().replace(MENTION_OF_FORMULA_ORDER, ''))];
    }),
  );
}

function editedSheet(
  { root, text, blankRows }: Part,
  rows: readonly SheetRow[],
  edits: readonly CellEdit[],
): string {
  const prefix = prefixOf(childOf(root, 'sheetData') ?? root);
  const styleOf = stylesLike(rows);
  let next = 0;
  const splices = [...editsByRow(edits)].map(([number, texts]): Splice => {
    while ((rows[next]?.number ?? number) < number) next++;
    const row = rows[next]?.number === number ? rows[next] : undefined;
    const cells = new Map(row?.elements.map(({ column, start, end }) => [column, text.slice(start, end)]));
    for (const [column, cell] of texts) {
      const style = row?.elements.findLast((one) => one.column === column)?.style ?? styleOf(number, column);
      cells.set(column, cellXml(referenceTo(column, number), cell, style, prefix));
    }
    const content = [...cells].sort(([a], [b]) => a - b).map(([, xml]) => xml);
    const opening = row ? openingOf(row, text) : `<${prefix}row r="${number}"`;
    const start = rows[next]?.start ?? rows.at(-1)?.end ?? 0;
    return { start, end: row?.end ?? start, text: `${opening}>${content.join('')}</${prefix}row>` };
  });
  // New rows take the places of the blank ones with their numbers.
  const last = edits.reduce((most, { row }) => Math.max(most, row), 0);
  let end = blankRows.end;
  for (const { 1: number, index } of text.slice(blankRows.start, end).matchAll(ROW_NUMBER)) {
    if (Number(number) <= last) continue;
    end = blankRows.start + index;
    break;
  }
  splices.push({ start: blankRows.start, end, text: '' });
  // The stated extent is optional, and some readers stop at it.
  const extent = childOf(root, 'dimension');
  return spliced(text, extent ? [{ start: extent.start, end: extent.end, text: '' }, ...splices] : splices);
}

function openingOf({ start, end }: SheetRow, text: string): string {
  return (START_TAG.exec(text.slice(start, end))?.[0] ?? '').replace(SPANS, '');
}

/** A new cell looks like the last of its column. In a new column, it looks like its row's last. */
function stylesLike(rows: readonly SheetRow[]): StyleOf {
  const [ofColumn, ofRow] = [new Map<number, string | undefined>(), new Map<number, string | undefined>()];
  for (const { number, elements } of rows) {
    for (const { column, style } of elements) {
      ofColumn.set(column, style);
      ofRow.set(number, style);
    }
  }
  return (row, column) => (ofColumn.has(column) ? ofColumn.get(column) : ofRow.get(row));
}

function spliced(text: string, splices: readonly Splice[]): string {
  const sorted = splices.toSorted((a, b) => a.start - b.start);
  const pieces = sorted.map((splice, at) => text.slice(sorted[at - 1]?.end ?? 0, splice.start) + splice.text);
  return pieces.join('') + text.slice(sorted.at(-1)?.end ?? 0);
}

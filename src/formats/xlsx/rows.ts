/** A worksheet's cells as text. */
import type { XmlElement } from '@rgrove/parse-xml';
import { Failure } from '../../diagnostics/diagnostic';
import type { Row } from '../sheets/grid';
import { columnIn, referenceTo, stringIn, unescaped } from './cell';
import type { Workbook } from './workbook';
import { childOf, childrenOf, type Part } from './xml';
import { MOST_BYTES, tooLarge } from './zip';

export interface SheetRow extends Row {
  readonly start: number;
  readonly end: number;
  /** Those of its cells, in the file's order. */
  readonly elements: readonly CellElement[];
}

interface CellElement {
  readonly column: number;
  readonly start: number;
  readonly end: number;
  readonly style: string | undefined;
}

const NONE_SPOILT: ReadonlyMap<number, string> = new Map();

/** As many as a spreadsheet shows of a number. */
const DIGITS = 15;

export function rowsOf(sheet: Part, workbook: Workbook, file: string): SheetRow[] {
  let [number, size] = [0, 0];
  const rows = Array.from(sheet.items(), ([element, shift]) => {
    // A row or cell that does not state its place follows the one before.
    number = Number.parseInt(element.attributes.r ?? '', 10) || number + 1;
    const [elements, cells, spoilt] = [[] as CellElement[], [] as string[], new Map<number, string>()];
    let column = -1;
    for (const cell of childrenOf(element, 'c')) {
      column = columnIn(cell.attributes.r) ?? column + 1;
      elements.push({ column, start: cell.start + shift, end: cell.end + shift, style: cell.attributes.s });
      const [text, fault] = [textOf(cell, workbook), faultOf(cell, workbook)];
      if (text === undefined) throw noSuchString(referenceTo(column, number), file, number);
      if (fault) spoilt.set(column, `the cell ${referenceTo(column, number)} holds ${fault}`);
      else if (text) cells[column] = text;
      size += text.length;
    }
    // A small file can use one long string in every cell, or a far column in every row.
    size += cells.length;
    if (size > MOST_BYTES) throw tooLarge(file);
    return {
      number,
      cells,
      start: element.start + shift,
      end: element.end + shift,
      elements,
      spoilt: spoilt.size > 0 ? spoilt : NONE_SPOILT,
    };
  });
  return rows.sort((a, b) => a.number - b.number);
}

/** Of a formula, its result. Nothing if the cell names a string that the workbook lacks. */
function textOf(cell: XmlElement, { strings }: Workbook): string | undefined {
  const type = cell.attributes.t ?? 'n';
  if (type === 'inlineStr') return stringIn(childOf(cell, 'is'));
  const value = childOf(cell, 'v')?.text ?? '';
  if (value === '') return '';
  if (type === 's') return strings[Number(value)];
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const isNumber = type === 'n' && Number.isFinite(Number(value));
  return isNumber ? String(Number(Number(value).toPrecision(DIGITS))) : unescaped(value);
}

/** What a spreadsheet made of a text, if the text cannot be told from it. */
function faultOf(cell: XmlElement, { plainStyles }: Workbook): string | undefined {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  if (type === 's' || type === 'inlineStr') return undefined;
  const value = childOf(cell, 'v')?.text;
  if (type === 'e') return `the error ${value}`;
  if (!value) return type !== 'str' && childOf(cell, 'f') ? 'a formula with no result' : undefined;
  const isFormatted = type === 'd' || (type === 'n' && plainStyles[Number(style)] === false);
  return isFormatted ? 'a date or a formatted number' : undefined;
}

function noSuchString(cell: string, file: string, line: number): Failure {
  return new Failure({
    code: 'syntax',
    message: `the workbook lacks the text of the cell ${cell}`,
    file,
    line,
  });
}

import { CsvError, parse } from 'csv-parse/sync';
import { Failure } from '../../diagnostics/diagnostic';
import type { Row } from '../sheets/grid';
import { findHeader, HEADER_WITHIN, type Header, noHeader } from '../sheets/header';
import { type Dialect, LINE_END, swallowsRows } from './fields';
import { unguarded } from './guard';

export interface CsvRow extends Row {
  /** As it is written, with its line end. */
  readonly raw: string;
}

const SEPARATORS = [',', ';', '\t', '|'];
const AFTER_A_HEADING =
  /\b(?:key|source|translation)"?([^\w\s"(\ud800-\udfff])"?(?:key|source|translation|en)\b/i;
const UNCLOSED = {
  message: 'a cell of this row opens a quotation mark that nothing closes',
  remedy: 'put the cell in quotation marks, and double those inside it',
};

/** The separator is the one that makes a header of the earliest row. */
export function readRecords(
  text: string,
  file: string,
): { rows: CsvRow[]; header: Header; dialect: Dialect } {
  const bytes = Buffer.from(text);
  const separators = new Set([...SEPARATORS, ...(AFTER_A_HEADING.exec(text)?.slice(1) ?? [])]);
  const trials = [...separators].map((separator) => {
    const { rows, fault } = split(bytes, { separator, isSpaced: false, lineEnd: '\n' }, HEADER_WITHIN);
    return { separator, rows, fault, header: findHeader(rows) };
  });
  const [best] = trials
    .filter(({ header }) => header)
    .sort((a, b) => (a.header?.row.number ?? 0) - (b.header?.row.number ?? 0));
  if (!best?.header) throw noHeader(file);
  const { separator, header } = best;
  const dialect = {
    separator,
    isSpaced: header.row.cells.slice(1).every((cell) => cell?.startsWith(' ')),
    lineEnd: LINE_END.exec(best.rows[header.row.number - 1]?.raw ?? '')?.[0] ?? '\n',
  };
  const { rows, fault } = split(bytes, dialect);
  const unclosed = rows.find(({ raw }) => swallowsRows(raw, dialect));
  if (unclosed || fault) {
    const before = rows.slice(0, unclosed && unclosed.number - 1).map(({ raw }) => raw);
    const words =
      unclosed || fault?.code === 'CSV_QUOTE_NOT_CLOSED' ? UNCLOSED : { message: `${fault?.message}` };
    throw new Failure({ code: 'syntax', ...words, file, line: before.join('').split(/\r\n?|\n/).length });
  }
  return { rows, header, dialect };
}

function split(bytes: Buffer, { separator, isSpaced, lineEnd }: Dialect, most?: number) {
  const rows: CsvRow[] = [];
  // What gave the rows their line ends may have given them to the cells' own lines too.
  const textOf = (cell: string) => unguarded(lineEnd === '\n' ? cell : cell.replaceAll(lineEnd, '\n'));
  let start = 0;
  try {
    parse(bytes, {
      delimiter: isSpaced ? [`${separator} `, separator] : separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ...(most && { to: most }),
      on_record: (cells: string[], { bytes: end }) => {
        rows.push({
          number: rows.length + 1,
          cells: cells.map(textOf),
          raw: bytes.toString('utf8', start, end),
        });
        start = end;
        return null;
      },
    });
    return { rows };
  } catch (thrown) {
    if (thrown instanceof CsvError) return { rows, fault: thrown };
    throw thrown;
  }
}

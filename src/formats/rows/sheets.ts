import type * as Csv from '../csv';
import type { FormatRow } from '../format';
import type * as Xlsx from '../xlsx';

const SHEET = {
  sourceTexts: true,
  plurals: 'categories',
  review: true,
  notes: true,
  comments: true,
  locales: 'columns',
  isExchange: true,
} as const;

/** What a translator opens in a spreadsheet. */
export const SHEETS = {
  csv: { ...SHEET, extensions: ['.csv', '.tsv'], load: () => (require('../csv') as typeof Csv).csv },
  xlsx: { ...SHEET, extensions: ['.xlsx'], load: () => (require('../xlsx') as typeof Xlsx).xlsx },
} satisfies Record<string, FormatRow>;

import type * as Csv from '../csv';
import type { FormatRow } from '../format';
import type * as Xlsx from '../xlsx';

/** What a translator opens in a spreadsheet. */
export const SHEETS = {
  csv: { extensions: ['.csv', '.tsv'], load: () => (require('../csv') as typeof Csv).csv },
  xlsx: { extensions: ['.xlsx'], load: () => (require('../xlsx') as typeof Xlsx).xlsx },
} satisfies Record<string, FormatRow>;

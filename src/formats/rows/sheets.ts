import type { FormatRow } from '../format';

/** What a translator opens in a spreadsheet. */
export const SHEETS = {
  csv: {
    extensions: ['.csv', '.tsv'],
    load: () => (require('../csv') as typeof import('../csv')).csv,
  },
} satisfies Record<string, FormatRow>;

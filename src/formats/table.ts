import { Failure } from '../diagnostics/diagnostic';
import { alternatives, didYouMean } from '../diagnostics/wording';
import { decode } from '../system/decode';
import type { FormatRow } from './format';
import type * as Mo from './mo';
import type * as Po from './po';
import { DATA } from './rows/data';
import { SHEETS } from './rows/sheets';
import { XML } from './rows/xml';

const GETTEXT = { sourceTexts: true, plurals: 'numbered', header: true } as const;

export const FILE_FORMATS: Readonly<Record<string, FormatRow>> = {
  po: {
    notes: true,
    ...GETTEXT,
    review: true,
    obsolete: true,
    extensions: ['.po', '.pot'],
    load: () => (require('./po') as typeof Po).po,
  },
  mo: {
    ...GETTEXT,
    isExchange: true,
    extensions: ['.mo', '.gmo'],
    load: () => (require('./mo') as typeof Mo).mo,
  },
  ...DATA,
  ...XML,
  ...SHEETS,
};

const HEAD_BYTES = 16 * 1024;

/** Throws `Failure`. */
export function checkFormatName(name: string): void {
  if (Object.hasOwn(FILE_FORMATS, name)) return;
  const names = Object.keys(FILE_FORMATS);
  const remedy = didYouMean(name, names) ?? `use ${alternatives(names)}`;
  throw new Failure({ code: 'bad-option', message: `"${name}" is not a format that potsmith knows`, remedy });
}

/** A file's format by its extension and, if it has any yet, its content. */
export function formatNameOf(path: string, bytes?: Buffer): string | undefined {
  const rows = Object.entries(FILE_FORMATS).filter(([, { extensions }]) =>
    extensions.some((one) => path.toLowerCase().endsWith(one)),
  );
  const head =
    bytes && rows.some(([, row]) => row.recognises) ? decode(bytes.subarray(0, HEAD_BYTES)).text : '';
  return rows.find(([, { recognises }]) => head.trim() === '' || !recognises || recognises(head, path))?.[0];
}

/** A cell's name and text, as a workbook spells them. */
import type { XmlElement } from '@rgrove/parse-xml';
import { childOf, childrenOf } from './xml';

/** Excel takes a workbook with a longer cell for a damaged one. */
export const LONGEST_CELL = 32_767;

/** What XML cannot hold or would change: controls but for tab and line feed, lone surrogates, and non-characters. */
const UNWRITABLE = /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
/** LibreOffice reads `_xD_` as an escape too. The escape of the next character would supply the last `_`. */
const LIKE_AN_ESCAPE = new RegExp(`_(?=[xX][\\da-fA-F]{1,4}(?:_|${UNWRITABLE.source}))`, 'u');
const TO_ESCAPE = new RegExp(`${UNWRITABLE.source}|${LIKE_AN_ESCAPE.source}`, 'gu');
const ESCAPE = /_x([\da-fA-F]{4})_/g;
const REFERENCE = /^([A-Z]{1,3})\d+$/i;

/** `C3`, for the column 2 and the row 3. */
export function referenceTo(column: number, row: number): string {
  return `${lettersOf(column)}${row}`;
}

export function columnIn(reference: string | undefined): number | undefined {
  const letters = reference && REFERENCE.exec(reference)?.[1];
  if (!letters) return undefined;
  return [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0) - 1;
}

/** A string cell is never run as a formula, or taken for a number. */
export function cellXml(reference: string, text: string, style: string | undefined, prefix = ''): string {
  const start = `<${prefix}c r="${reference}"${style ? ` s="${Number(style) || 0}"` : ''}`;
  if (text === '') return `${start}/>`;
  const content = `<${prefix}t xml:space="preserve">${escaped(text)}</${prefix}t>`;
  return `${start} t="inlineStr"><${prefix}is>${content}</${prefix}is></${prefix}c>`;
}

/** The text of a shared or inline string: its runs joined, without the hints on how to pronounce it. */
export function stringIn(item: XmlElement | undefined): string {
  return [item, ...childrenOf(item, 'r')].map((run) => unescaped(childOf(run, 't')?.text ?? '')).join('');
}

export function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function escaped(text: string): string {
  return text
    .replace(TO_ESCAPE, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function lettersOf(column: number): string {
  return (
    (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

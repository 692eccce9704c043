/** The backslash escapes of a double-quoted string. */
import { isUtf8 } from 'node:buffer';

const NAMED: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  v: '\v',
  '\n': '',
};

const NUMERIC = String.raw`\\x[\da-fA-F]{1,2}|\\[0-7]{1,3}`;
const MODIFIED = String.raw`(?:\\c|\\[CM]-){1,2}(?:${NUMERIC}|\\?[^])`;
const BYTE = new RegExp(`${NUMERIC}|${MODIFIED}`, 'g');
/** Bytes are taken a run at a time, as several of them can spell one character. */
const ESCAPE = new RegExp(
  String.raw`((?:${BYTE.source}){1,4096})|\\u([\da-fA-F]{4})|\\u\{([\da-fA-F\s]*)\}|\\([^])`,
  'g',
);
const MODIFIER = /^\\(?:c|C-|M-)/;
const MAX_CODE_POINT = 0x10ffff;
/** Half a surrogate pair, so that a message with such an escape is reported instead of garbled. */
const NOT_A_CHARACTER = '\udfff';

export function resolveEscapes(raw: string): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(ESCAPE, (_, bytes?: string, unit?: string, points?: string, other: string = '') => {
    if (bytes !== undefined) return decodeBytes(Buffer.from((bytes.match(BYTE) ?? []).map(byteOf)));
    const hex = unit ?? points;
    if (hex !== undefined) return (hex.match(/\S+/g) ?? []).map(characterOf).join('');
    return NAMED[other] ?? other;
  });
}

function decodeBytes(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : bytes.toString().replaceAll('\ufffd', NOT_A_CHARACTER);
}

function characterOf(hex: string): string {
  const point = Number.parseInt(hex, 16);
  return point <= MAX_CODE_POINT ? String.fromCodePoint(point) : NOT_A_CHARACTER;
}

function byteOf(sequence: string): number {
  const [modifier] = MODIFIER.exec(sequence) ?? [];
  if (modifier && modifier !== sequence) {
    const rest = sequence.slice(modifier.length);
    if (modifier === '\\M-') return byteOf(rest) | 0x80;
    return rest === '?' ? 0x7f : byteOf(rest) & 0x9f;
  }
  if (/^\\x./.test(sequence)) return Number.parseInt(sequence.slice(2), 16);
  if (/^\\[0-7]/.test(sequence)) return Number.parseInt(sequence.slice(1), 8) & 0xff;
  const last = sequence.slice(-1);
  return (sequence.length > 1 ? (NAMED[last] ?? last) : last).charCodeAt(0);
}

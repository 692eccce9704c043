import { isUtf8 } from 'node:buffer';
import type * as Iconv from 'iconv-lite';
import { Failure } from '../diagnostics/diagnostic';

/** Text with no byte-order mark, whose lines end in LF. */
export interface Decoded {
  readonly text: string;
  /** Some bytes were not valid, and U+FFFD stands for them. */
  readonly lossy: boolean;
}

const UTF_8_NAME = /^utf[-_]?8(?:[-_]sig)?$/i;
/** Files are read as UTF-8 under these names, which promise nothing about bytes past ASCII. */
const ASCII = /^(?:(?:us[-_])?ascii(?:-8bit)?|binary)$/i;
/** Emacs adds the line ending to an encoding's name. */
const EMACS_SUFFIX = /-(?:unix|dos|mac)$/i;
/** Ruby's and Python's names that iconv-lite spells otherwise. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:iso[-_]latin[-_]1|latin)$/i, 'latin1'],
  [/^(?:cp51932|eucjp-ms|ujis)$/i, 'euc-jp'],
  [/^(?:utf-?8-mac|u8|utf)$/i, 'utf-8'],
];
/** Far enough for a first line and a declaration. */
const HEAD_BYTES = 1024;

/**
 * Decodes by the byte-order mark; else by the encoding that `declaration` finds at the top of the
 * file, in its first group; else as `fromCode`; else as UTF-8.
 */
export function decode(bytes: Buffer, fromCode = 'utf-8', declaration?: RegExp): Decoded {
  const declared = () => declaration?.exec(bytes.toString('latin1', 0, HEAD_BYTES))?.[1];
  return decodeAs(bytes, markedEncoding(bytes) ?? declared() ?? fromCode);
}

export function decodeAs(bytes: Buffer, encoding: string): Decoded {
  const codec = codecOf(encoding);
  if (!codec) {
    throw new Failure({
      code: 'encoding',
      message: `the file declares the encoding "${encoding}", which is not known`,
      remedy: 'correct the name, or save the file as UTF-8',
      line: 1,
      column: 1,
    });
  }
  const text = codec.decode(bytes);
  return { text: normalised(text), lossy: codec === UTF_8 ? !isUtf8(bytes) : text.includes('\uFFFD') };
}

/** Neither way adds or drops a byte-order mark. */
export interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

export const UTF_8: Codec = { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };

/** Nothing if the name is no encoding's. */
export function codecOf(encoding: string): Codec | undefined {
  if (encoding === 'utf-8') return UTF_8;
  const name = ALIASES.find(([pattern]) => pattern.test(encoding))?.[1] ?? encoding.replace(EMACS_SUFFIX, '');
  if (UTF_8_NAME.test(name) || ASCII.test(name)) return UTF_8;
  const iconv: typeof Iconv = require('iconv-lite');
  if (/^(?:hex|base64|_.*)$/i.test(name) || !iconv.encodingExists(name)) return undefined;
  return {
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name, { addBOM: false }),
  };
}

export function normalised(text: string): string {
  const unmarked = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

export function isKnownEncoding(name: string): boolean {
  return codecOf(name) !== undefined;
}

/** The encoding that a byte-order mark names. ASCII with a NUL beside each letter is UTF-16 without one. */
export function markedEncoding(bytes: Buffer): string | undefined {
  if (bytes.length < 2) return undefined;
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  return a && b === 0 && c && d === 0 ? 'utf-16le' : undefined;
}

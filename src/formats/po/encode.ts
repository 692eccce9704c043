import { isAscii } from 'node:buffer';
import { type Entry, isHeader } from '../../catalog/entry';
import { fieldOf, withUtf8 } from '../../catalog/header';
import { codecOf, markedEncoding, UTF_8 } from '../../system/decode';
import { BYTE_ORDER_MARK, encodedAs } from '../text-file';
import type { LayoutOptions } from './layout';
import type { PoFile } from './read';
import { writePo } from './write';

/** These entries laid out afresh, with the file's line ends and charset. If that cannot hold them, they are UTF-8 and the header says so. */
export function encodePo(file: PoFile, entries: readonly Entry[], layout: LayoutOptions): Buffer {
  const textOf = (all: readonly Entry[]) => {
    const text = writePo(all, layout, file.trailer);
    return file.crlf ? text.replaceAll('\n', '\r\n') : text;
  };
  const inUtf8 = () => entries.map((entry) => (isHeader(entry) ? withUtf8(entry) : entry));
  return encodedLike(file, textOf(entries)) ?? Buffer.from(textOf(inUtf8()));
}

/** A text in the file's charset, with its byte-order mark. Nothing if the header would have to change for it. */
export function encodedLike({ bytes, encoding, entries }: PoFile, text: string): Buffer | undefined {
  const codec = codecOf(encoding) ?? UTF_8;
  const encoded = encodedAs(hasMark(bytes) ? BYTE_ORDER_MARK + text : text, codec);
  if (!encoded || /^(?:us-)?ascii$/i.test(encoding)) return encoded && isAscii(encoded) ? encoded : undefined;
  if (codec !== UTF_8) return encoded;
  const namesCharset = /charset=(?!CHARSET)\S/i.test(fieldOf(entries.find(isHeader), 'Content-Type') ?? '');
  // GNU's tools take a file that names no charset for ASCII.
  return namesCharset || !isAscii(bytes) || isAscii(encoded) ? encoded : undefined;
}

/** The file's lines with their own line ends, numbered as its entries' are. */
export function linesOf({ bytes, encoding, text, crlf }: PoFile): string[] {
  const split = (whole: string) => whole.match(/[^\n]*\n|[^\n]+/g) ?? [];
  if (!bytes.includes('\r')) return split(text);
  const raw = (codecOf(encoding) ?? UTF_8).decode(bytes).replace(/^\uFEFF/, '');
  const plain = split(text);
  const candidates = [split(raw), raw.split(/(?<=\n|\r(?!\n))/)];
  return (
    candidates.find(({ length }) => length === plain.length) ??
    (crlf ? split(text.replaceAll('\n', '\r\n')) : plain)
  );
}

function hasMark(bytes: Buffer): boolean {
  return markedEncoding(bytes) !== undefined && bytes.subarray(0, 4).some((byte) => byte >= 0xef);
}

import type * as Iconv from 'iconv-lite';
import { type Entry, isHeader } from '../../catalog/entry';
import { fieldOf, withUtf8 } from '../../catalog/header';
import type { LayoutOptions } from './layout';
import type { PoFile } from './read';
import { writePo } from './write';

/**
 * A PO file's bytes, with its line ends and in its charset. If that cannot hold the text, or only a
 * byte-order mark (which GNU's tools refuse) had named it, they are UTF-8 and the header says so.
 */
export function encodePo({ entries, trailer, encoding, crlf }: PoFile, layout: LayoutOptions): Buffer {
  const textOf = (all: readonly Entry[]) => {
    const text = writePo(all, layout, trailer);
    return crlf ? text.replaceAll('\n', '\r\n') : text;
  };
  const declared = /charset=([^\s;]+)/i.exec(fieldOf(entries.find(isHeader), 'Content-Type') ?? '')?.[1];
  const kept =
    declared?.toLowerCase() === encoding.toLowerCase() ? encoded(textOf(entries), encoding) : undefined;
  return kept ?? Buffer.from(textOf(entries.map((entry) => (isHeader(entry) ? withUtf8(entry) : entry))));
}

function encoded(text: string, charset: string): Buffer | undefined {
  if (/^utf-?8$/i.test(charset)) return Buffer.from(text);
  const iconv: typeof Iconv = require('iconv-lite');
  if (/^utf/i.test(charset) || !iconv.encodingExists(charset)) return undefined;
  const bytes = iconv.encode(text, charset);
  return iconv.decode(bytes, charset) === text ? bytes : undefined;
}

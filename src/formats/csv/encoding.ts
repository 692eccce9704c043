/** Unlike a source file's, a sheet's line ends are left as they are: a cell may hold any. */
import { isUtf8 } from 'node:buffer';
import type * as Iconv from 'iconv-lite';
import { Failure } from '../../diagnostics/diagnostic';
import { isKnownEncoding, markedEncoding } from '../../system/decode';
import type { Input } from '../format';

/** Without it, Excel reads UTF-8 in the system's code page. */
export const BYTE_ORDER_MARK = '\ufeff';

export interface Text {
  readonly text: string;
  /** In the file's encoding, or in UTF-8 if that cannot hold the new text. */
  encode(text: string): Buffer;
}

export function decodeSheet({ bytes, name, fromCode }: Input): Text {
  const encoding = markedEncoding(bytes) ?? fromCode ?? 'utf-8';
  const codec = codecOf(encoding, name);
  const whole = codec.decode(bytes);
  const isValid = codec === UTF_8 ? isUtf8(bytes) : /^utf/i.test(encoding) || !whole.includes('\ufffd');
  if (!isValid) throw notValid(name, encoding, whole);
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const encode = (text: string) => {
    const kept = codec.encode(mark + text);
    return codec === UTF_8 || codec.decode(kept) === mark + text ? kept : Buffer.from(BYTE_ORDER_MARK + text);
  };
  return { text: whole.slice(mark.length), encode };
}

const UTF_8 = {
  decode: (bytes: Buffer) => bytes.toString(),
  encode: (text: string): Buffer => Buffer.from(text),
};

function codecOf(encoding: string, file: string): typeof UTF_8 {
  if (!isKnownEncoding(encoding))
    throw new Failure({ code: 'encoding', message: `the encoding "${encoding}" is not known`, file });
  if (/^(?:utf-?8|(?:us-)?ascii)$/i.test(encoding)) return UTF_8;
  const iconv: typeof Iconv = require('iconv-lite');
  if (!iconv.encodingExists(encoding)) return UTF_8;
  return {
    decode: (bytes) => iconv.decode(bytes, encoding, { stripBOM: false }),
    encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
  };
}

function notValid(file: string, encoding: string, text: string): Failure {
  return new Failure({
    code: 'encoding',
    message: `this line is not valid ${encoding.toUpperCase()}`,
    remedy: 'name the encoding, as in --from-code windows-1252, or save the sheet as "CSV UTF-8"',
    file,
    line: text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length,
  });
}

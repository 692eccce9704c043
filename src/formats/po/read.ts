import { LineIndex } from '../../../parsers/line-index';
import { SourceError } from '../../../parsers/source-error';
import { Failure } from '../../diagnostics/diagnostic';
import { placeAt } from '../../diagnostics/place';
import { decodeAs, isKnownEncoding, markedEncoding } from '../../system/decode';
import { type ParsedPo, parsePo } from './parse';

export interface PoFile extends ParsedPo {
  readonly bytes: Buffer;
  /** Decoded, with LF for its line ends. */
  readonly text: string;
  /** The charset that it was read in. */
  readonly encoding: string;
  readonly crlf: boolean;
}

/** The header's Content-Type, in a file whose strings have been joined. A template's `CHARSET` names none. */
const CHARSET = /^[ \t]*msgid\s*""\s*msgstr\s*"(?:[^"\\\n]|\\.)*?\bcharset=(?!CHARSET\b)([\w.:-]+)/im;
const STRING_JOINT = /(?<!\\)"\s+"/g;
const STRING_LINE = /^(?:#[~|]+)?[ \t]*(?:msg[^"\r\n]*)?"(?:[^"\\\n]|\\[^\n])*"/gm;
const HEADER_BYTES = 256 * 1024;

/** Reads a PO file in the charset of its mark or its header. Throws a `Failure` with `file` and the line. */
export function readPo(bytes: Buffer, file: string, allowsNul = false): PoFile {
  const encoding = markedEncoding(bytes) ?? declaredCharset(bytes) ?? 'UTF-8';
  if (!isKnownEncoding(encoding)) {
    throw new Failure({
      code: 'encoding',
      file,
      line: 1,
      column: 1,
      message: `the charset "${encoding}" is not known`,
    });
  }
  const { text, lossy } = decodeAs(withReturnsEscaped(bytes), encoding);
  const place = (index: number) => ({ file, ...placeAt(new LineIndex(text), index) });
  if (lossy) {
    const message = `these bytes are not valid ${encoding}`;
    const remedy = 'correct the charset in the header, or save the file in that charset';
    throw new Failure({ code: 'encoding', message, remedy, ...place(text.indexOf('\uFFFD')) });
  }
  try {
    const parsed = parsePo(text, (escaped) => textOfBytes(escaped, encoding), allowsNul);
    return { ...parsed, bytes, text, encoding, crlf: bytes[bytes.indexOf('\n') - 1] === '\r'.charCodeAt(0) };
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    throw new Failure({ code: 'syntax', message: thrown.message, ...place(thrown.start) });
  }
}

function declaredCharset(bytes: Buffer): string | undefined {
  return CHARSET.exec(bytes.toString('latin1', 0, HEADER_BYTES).replace(STRING_JOINT, ''))?.[1];
}

/** Decoding takes a carriage return for a line's end, but some tools leave one bare inside a string. */
function withReturnsEscaped(bytes: Buffer): Buffer {
  const isWide = bytes.subarray(0, 4).includes(0);
  if (isWide || !bytes.includes('\r') || !bytes.includes('\n')) return bytes;
  const escaped = bytes.toString('latin1').replace(STRING_LINE, (line) => line.replaceAll('\r', '\\r'));
  return Buffer.from(escaped, 'latin1');
}

function textOfBytes(bytes: Buffer, encoding: string): string | undefined {
  const charset = /^utf/i.test(encoding) ? 'utf-8' : encoding;
  // Decoding would turn a carriage return into a line feed, and drop a U+FEFF that comes first.
  const pieces = bytes.toString('latin1').split('\r');
  const decoded = pieces.map((piece) => decodeAs(Buffer.from(` ${piece}`, 'latin1'), charset));
  return decoded.some(({ lossy }) => lossy) ? undefined : decoded.map(({ text }) => text.slice(1)).join('\r');
}

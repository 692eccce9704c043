import { isUtf8 } from 'node:buffer';
import { SourceError } from '../source-error';
import { INTERPOLATED, literal, type Value } from '../syntax';
import { characterNamed } from './character-names';
import { type Quoted, takesFields } from './tokens';

const ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]+\}|.)/gs;
const ESCAPE_OR_DOUBLED_BRACE = new RegExp(String.raw`\{\{|\}\}|(?!\\[{}])${ESCAPE.source}`, 'gs');
const BYTE_ESCAPES = /(?:\\[0-7]{1,3}|\\x[\da-fA-F]{2})+|\\./gs;
const OCTAL_ESCAPE = /^\\[0-7]/;
const UNICODE_ESCAPE = /^\\[uUN]/;
const CODE_POINT_ESCAPE = /^\\[uU]/;
const LAST_CODE_POINT = 0x10ffff;

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  '\\\n': '',
  '\\\\': '\\',
  "\\'": "'",
  '\\"': '"',
  '\\a': '\x07',
  '\\b': '\b',
  '\\f': '\f',
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '\\v': '\v',
};

/** The value of one or more strings that stand side by side. */
export function stringValue(strings: readonly Quoted[]): Value {
  if (strings.some((string) => string.fields.length > 0)) return INTERPOLATED;
  return literal(strings.map(textOf).join(''), strings[0]?.start ?? 0);
}

function textOf({ prefix, body, bodyStart }: Quoted): string {
  return body.replace(escapesFor(prefix), (written: string, offset: number) => {
    if (written === '{{' || written === '}}') return written.charAt(0);
    if (staysAsWritten(written, prefix)) return written;
    if (prefix === 'b' && written.length > 2) return decodeBytes(written, bodyStart + offset);
    const text = resolve(written);
    if (text === undefined) throw new SourceError(`invalid escape ${written}`, bodyStart + offset);
    return text;
  });
}

function escapesFor(prefix: string): RegExp {
  if (prefix.includes('b')) return BYTE_ESCAPES;
  return takesFields(prefix) ? ESCAPE_OR_DOUBLED_BRACE : ESCAPE;
}

function staysAsWritten(written: string, prefix: string): boolean {
  // Python 2's raw Unicode strings resolve `\u` and `\U` all the same.
  if (prefix === 'ur') return !CODE_POINT_ESCAPE.test(written);
  if (prefix.includes('r')) return true;
  // Only Python 2 runs `'C:\users'`, and there, as in bytes, Unicode escapes mean nothing.
  if ((prefix !== '' && prefix !== 'b') || !UNICODE_ESCAPE.test(written)) return false;
  return written.length === 2 || numberIn(written) > LAST_CODE_POINT;
}

/** What an escape stands for, or nothing if Python refuses it. An unknown escape stands for itself. */
function resolve(written: string): string | undefined {
  if (OCTAL_ESCAPE.test(written)) return String.fromCharCode(numberIn(written));
  if (written.length === 2) return /[xuUN]/.test(written) ? undefined : (SIMPLE_ESCAPES[written] ?? written);
  if (written.startsWith('\\N')) return characterNamed(written.slice('\\N{'.length, -1));
  const codePoint = numberIn(written);
  return codePoint > LAST_CODE_POINT ? undefined : String.fromCodePoint(codePoint);
}

/** Bytes are looked up in the catalog as they are, so a run of them is UTF-8. */
function decodeBytes(written: string, start: number): string {
  const bytes = Buffer.from(written.match(ESCAPE)?.map(numberIn) ?? []);
  if (!isUtf8(bytes)) throw new SourceError('these escaped bytes are not UTF-8', start);
  return bytes.toString();
}

function numberIn(written: string): number {
  return OCTAL_ESCAPE.test(written)
    ? Number.parseInt(written.slice(1), 8)
    : Number.parseInt(written.slice(2), 16);
}

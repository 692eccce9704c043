/** A text file that is edited by position, so that all else in it keeps its bytes. */
import type * as Iconv from 'iconv-lite';
import { countBefore, LineIndex } from '../../../parsers/line-index';
import { Failure, type Problem } from '../../diagnostics/diagnostic';
import { placeAt } from '../../diagnostics/place';
import { markedEncoding, normalised } from '../../system/decode';
import type { Input } from '../format';

/** Its offsets are into a file's `text`. Its own line ends are LF, and become the file's. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface TextFile {
  /** With no byte-order mark, and LF for its line ends. */
  readonly text: string;
  readonly lines: LineIndex;
  readonly hasMark: boolean;
  readonly isUtf8: boolean;
  /** Whether the file's encoding has these characters. */
  holds(text: string): boolean;
  /** The splices may come in any order, but must not overlap. */
  spliced(splices: readonly Splice[]): Buffer;
  failure(index: number, problem: Problem): Failure;
}

const UTF_8 = /^(?:utf[-_]?8|(?:us-)?ascii)$/i;

/** A byte-order mark overrules `assumed`. Throws `Failure`. */
export function openText({ bytes, name: file }: Input, assumed = 'utf-8'): TextFile {
  const encoding = markedEncoding(bytes) ?? assumed;
  const isUtf8 = UTF_8.test(encoding);
  if (!isUtf8 && (/^(?:hex|base64|_.*)$/i.test(encoding) || !iconv().encodingExists(encoding)))
    throw new Failure({
      code: 'encoding',
      file,
      line: 1,
      message: `the encoding "${encoding}" is not known`,
    });
  const decode = (some: Buffer) =>
    isUtf8 ? some.toString() : iconv().decode(some, encoding, { stripBOM: false });
  const encode = (some: string) => (isUtf8 ? Buffer.from(some) : iconv().encode(some, encoding));

  const raw = decode(bytes);
  const text = normalised(raw);
  const lines = new LineIndex(text);
  const failure = (index: number, problem: Problem) =>
    new Failure({ ...problem, file, ...placeAt(lines, index) });
  if (text.includes('\uFFFD') && !encode(raw).equals(bytes))
    throw failure(text.indexOf('\uFFFD'), {
      code: 'encoding',
      message: `these bytes are not valid ${encoding.toUpperCase()}`,
      remedy: 'save the file as UTF-8, or name the encoding of an input with --from-code',
    });
  return {
    text,
    lines,
    hasMark: raw.startsWith('\uFEFF'),
    isUtf8,
    failure,
    holds: (some) => decode(encode(some)) === some,
    spliced: (splices) => (splices.length > 0 ? encode(withSplices(raw, splices)) : bytes),
  };
}

function withSplices(raw: string, splices: readonly Splice[]): string {
  const mark = raw.startsWith('\uFEFF') ? 1 : 0;
  const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
  const pairs = [...raw.matchAll(/\r\n/g)].map(({ index }, earlier) => index - earlier - mark);
  const inRaw = (index: number) => index + mark + countBefore(pairs, (pair) => pair < index);
  let [result, done] = ['', 0];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += raw.slice(done, inRaw(start)) + text.replaceAll('\n', lineEnd);
    done = inRaw(end);
  }
  return result + raw.slice(done);
}

function iconv(): typeof Iconv {
  return require('iconv-lite');
}

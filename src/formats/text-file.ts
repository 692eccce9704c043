/** Decodes, splices and encodes a text file of any format, so that all that is not edited keeps its bytes. */
import { countBefore, LineIndex } from '../../parsers/line-index';
import { Failure, type Problem } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { type Codec, codecOf, markedEncoding, normalised, UTF_8 } from '../system/decode';
import type { Input } from './format';

/** Its offsets are into a file's `text`. Its own line ends are LF, and become the file's. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface TextFile {
  /** With no byte-order mark, and LF for its line ends. */
  readonly text: string;
  /** With no byte-order mark, and its own line ends. */
  readonly raw: string;
  readonly lines: LineIndex;
  readonly hasMark: boolean;
  readonly isUtf8: boolean;
  /** Whether the file's encoding has these characters. */
  holds(text: string): boolean;
  /** The splices may come in any order. Insertions at one place keep theirs. */
  spliced(splices: readonly Splice[]): TextFile;
  /** `raw`, or another text, with the file's mark and in its encoding. Throws `Failure` if that cannot hold it. */
  encoded(raw?: string): Buffer;
  failure(index: number, problem: Problem): Failure;
}

export const BYTE_ORDER_MARK = '\uFEFF';

const CONFLICT_START = /^<{7}(?: .*)?$/m;
const CONFLICT_END = /^>{7}(?: .*)?$/m;

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** The encoding that a file declares near its start, in the pattern's first group. */
export function declaredIn({ bytes }: Input, declaration: RegExp | undefined): string | undefined {
  return declaration?.exec(bytes.toString('latin1', 0, 1024))?.[1];
}

/** A byte-order mark overrules `declared`, and that overrules the input's `fromCode`. Throws `Failure`. */
export function openText({ bytes, name: file, fromCode }: Input, declared?: string): TextFile {
  const encoding = markedEncoding(bytes) ?? declared ?? fromCode ?? 'utf-8';
  const codec = codecOf(encoding);
  if (!codec)
    throw new Failure({
      code: 'encoding',
      file,
      line: 1,
      message: `the encoding "${encoding}" is not known`,
    });
  const whole = codec.decode(bytes);
  const hasMark = whole.startsWith(BYTE_ORDER_MARK);
  const opened = textFile(whole.slice(Number(hasMark)), { file, encoding, codec, hasMark });
  const invalid = opened.text.indexOf('\uFFFD');
  // Only Unicode has that character of its own.
  if (invalid !== -1 && !((codec === UTF_8 || /^utf/i.test(encoding)) && codec.encode(whole).equals(bytes)))
    throw opened.failure(invalid, {
      code: 'encoding',
      message: `these bytes are not valid ${encoding.toUpperCase()}`,
      remedy: 'save the file as UTF-8, or name the encoding of an input, as in --from-code windows-1252',
    });
  const conflict = opened.text.search(CONFLICT_START);
  if (conflict !== -1 && CONFLICT_END.test(opened.text.slice(conflict)))
    throw opened.failure(conflict, { code: 'syntax', message: 'a merge conflict is not resolved' });
  return opened;
}

/** Nothing if the encoding lacks one of the characters. */
export function encodedAs(text: string, codec: Codec): Buffer | undefined {
  const bytes = codec.encode(text);
  return codec === UTF_8 || codec.decode(bytes) === text ? bytes : undefined;
}

interface Storage {
  readonly file: string;
  readonly encoding: string;
  readonly codec: Codec;
  readonly hasMark: boolean;
}

function textFile(raw: string, storage: Storage): TextFile {
  const { file, encoding, codec, hasMark } = storage;
  const text = normalised(BYTE_ORDER_MARK + raw);
  const lines = new LineIndex(text);
  return {
    text,
    raw,
    lines,
    hasMark,
    isUtf8: codec === UTF_8,
    holds: (some) => codec.decode(codec.encode(some)) === some,
    spliced: (splices) => textFile(withSplices(raw, splices), storage),
    encoded(content = raw) {
      const bytes = encodedAs(hasMark ? BYTE_ORDER_MARK + content : content, codec);
      if (bytes) return bytes;
      const message = `the file's encoding, ${encoding}, cannot hold the new texts`;
      throw new Failure({ code: 'encoding', file, message, remedy: 'save the file as UTF-8' });
    },
    failure: (index, problem) => new Failure({ ...problem, file, ...placeAt(lines, index) }),
  };
}

function withSplices(raw: string, splices: readonly Splice[]): string {
  const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
  const pairs = [...raw.matchAll(/\r\n/g)].map(({ index }, earlier) => index - earlier);
  const inRaw = (index: number) => index + countBefore(pairs, (pair) => pair < index);
  let [result, done] = ['', 0];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += raw.slice(done, inRaw(start)) + text.replaceAll('\n', lineEnd);
    done = Math.max(done, inRaw(end));
  }
  return result + raw.slice(done);
}

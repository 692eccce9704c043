/** A file's text with LF line ends, and the way back to its own bytes. */
import { isUtf8 } from 'node:buffer';
import type * as Iconv from 'iconv-lite';
import { countBefore, LineIndex } from '../../../parsers/line-index';
import { SourceError } from '../../../parsers/source-error';
import { Failure } from '../../diagnostics/diagnostic';
import { markedEncoding, normalised } from '../../system/decode';
import type { Input } from '../format';

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface FileText {
  readonly text: string;
  /** With its byte-order mark and its own line ends. */
  readonly raw: string;
  /** Nothing for UTF-8. */
  readonly encoding: string | undefined;
}

const AS_UTF_8 = /^(?:utf[-_]?8(?:-unix|-dos)?|(?:us-)?ascii(?:-8bit)?|binary)$/i;

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** Throws `Failure`. */
export function readText({ bytes, name: file, fromCode }: Input, declaration?: RegExp): FileText {
  const declared = declaration?.exec(bytes.toString('latin1', 0, 1024))?.[1];
  const name = markedEncoding(bytes) ?? declared ?? fromCode ?? 'utf-8';
  const encoding = AS_UTF_8.test(name) ? undefined : name;
  if (encoding && !iconv().encodingExists(encoding))
    throw new Failure({ code: 'encoding', file, line: 1, message: `the encoding "${name}" is not known` });
  const raw = encoding ? iconv().decode(bytes, encoding, { stripBOM: false }) : bytes.toString();
  const text = normalised(raw);
  if (encoding ? /^utf/i.test(encoding) || !raw.includes('\uFFFD') : isUtf8(bytes))
    return { text, raw, encoding };
  throw new Failure({
    code: 'encoding',
    file,
    line: new LineIndex(text).lineAt(text.indexOf('\uFFFD')),
    message: `these bytes are not valid ${name.toUpperCase()}`,
    remedy: 'save the file as UTF-8, or name its encoding with --from-code',
  });
}

/** Splices index `text`. Those at one place keep their order. */
export function spliced({ text, raw, encoding }: FileText, splices: readonly Splice[]): FileText {
  const mark = raw.startsWith('\uFEFF') ? 1 : 0;
  const returns = [...raw.matchAll(/\r\n/g)].map(({ index }, count) => index - count - mark);
  const inRaw = (index: number) => index + mark + countBefore(returns, (at) => at < index);
  const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
  let [done, changed] = [0, ''];
  for (const { start, end, text: put } of splices.toSorted((a, b) => a.start - b.start)) {
    changed += raw.slice(done, inRaw(start)) + put.replaceAll('\n', lineEnd);
    done = Math.max(done, inRaw(Math.min(end, text.length)));
  }
  changed += raw.slice(done);
  return { text: normalised(changed), raw: changed, encoding };
}

/** Throws `Failure`. */
export function bytesOf({ raw, encoding }: FileText, file: string): Buffer {
  if (!encoding) return Buffer.from(raw);
  const bytes = iconv().encode(raw, encoding, { addBOM: false });
  if (iconv().decode(bytes, encoding, { stripBOM: false }) === raw) return bytes;
  const message = `the file's encoding, ${encoding}, cannot hold the new texts`;
  throw new Failure({ code: 'encoding', file, message, remedy: 'save the file as UTF-8' });
}

/** Runs a step on a file's text, and makes a `Failure` of its `SourceError`. */
export function located<T>(file: string, text: string, step: () => T): T {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    const lines = new LineIndex(text);
    const at = Math.max(0, Math.min(thrown.start, text.length - 1));
    const { code, message } = thrown;
    throw new Failure({ code, message, file, line: lines.lineAt(at), column: lines.columnAt(at) });
  }
}

export function lineStart(text: string, index: number): number {
  return index === 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1;
}

export function lineEnd(text: string, index: number): number {
  const end = text.indexOf('\n', index);
  return end === -1 ? text.length : end;
}

/** What a sticky pattern matches at an index. */
export function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? '';
}

function iconv(): typeof Iconv {
  return require('iconv-lite');
}

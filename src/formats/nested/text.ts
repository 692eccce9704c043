/** Finds places in a file's text. */
import { LineIndex } from '../../../parsers/line-index';
import { SourceError } from '../../../parsers/source-error';
import { Failure } from '../../diagnostics/diagnostic';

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

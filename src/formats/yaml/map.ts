import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { Failure } from '../../diagnostics/diagnostic';
import { decode } from '../../system/decode';
import type { Input } from '../format';

/** The pairs of old and new keys in the file of `--map`. Throws `Failure`. */
export function readKeyMap({ bytes, name: file }: Input): { from: string; to: string; line: number }[] {
  const lineCounter = new LineCounter();
  const { contents, errors } = parseDocument(decode(bytes).text, { lineCounter, schema: 'failsafe' });
  const fault = (offset = 0) =>
    new Failure({
      code: 'syntax',
      file,
      line: lineCounter.linePos(offset).line,
      message: 'a map has lines of "old.key: new.key"',
    });
  if (errors[0] || !isMap(contents)) throw fault(errors[0]?.pos[0]);
  return contents.items.map(({ key, value }) => {
    if (!isScalar(key) || !isScalar(value)) throw fault(key.range[0]);
    return { from: String(key.value), to: String(value.value), line: lineCounter.linePos(key.range[0]).line };
  });
}

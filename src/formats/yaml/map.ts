import { isMap, isScalar, type ParsedNode } from 'yaml';
import { LineIndex } from '../../../parsers/line-index';
import { SourceError } from '../../../parsers/source-error';
import { readStream } from '../../../parsers/yaml/documents';
import type { Input } from '../format';
import { located } from '../nested/text';
import { openText } from '../text-file';

const FAULT = 'a map has lines of "old.key: new.key"';

/** The pairs of old and new keys in the file of `--map`. One old key may go to several new ones. Throws `Failure`. */
export function readKeyMap(input: Input): { from: string; to: string; line: number }[] {
  const { text } = openText(input);
  const lines = new LineIndex(text);
  return located(input.name, text, () => {
    const { documents } = readStream(text);
    if (documents.length === 0) throw new SourceError(FAULT, 0);
    return documents.flatMap(({ contents, range }) => {
      if (!isMap(contents)) throw new SourceError(FAULT, (contents?.range ?? range)[0]);
      return contents.items.map(({ key, value }) => {
        const [start] = key.range;
        return { from: keyIn(key, start), to: keyIn(value, start), line: lines.lineAt(start) };
      });
    });
  });
}

/** As it is spelt: `no` and `404` are keys too. */
function keyIn(node: ParsedNode | null, start: number): string {
  if (!isScalar(node) || !node.source) throw new SourceError(FAULT, start);
  return node.source;
}

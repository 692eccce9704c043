import { slashed } from '../paths';
import type { Output, Staged, Writing } from './write';
import { isAsItWas, writeAll } from './write';

/** Does the work of `writeAll` or, with `staged`, only notes the files that would change. */
export async function writeOrStage(
  outputs: Iterable<Output> | AsyncIterable<Output>,
  staged: Staged | undefined,
  mayFinish?: () => boolean,
): Promise<Writing> {
  if (!staged) return writeAll(outputs, mayFinish);
  const changed: string[] = [];
  for await (const output of outputs) {
    if (isAsItWas(output)) continue;
    const path = slashed(output.path);
    staged.set(path, { ...output, was: (staged.get(path) ?? output).was });
    changed.push(output.name);
  }
  return { changed };
}

export function stagedBytes(path: string, staged: Staged | undefined): Buffer | undefined {
  const content = staged?.get(slashed(path))?.content;
  return typeof content === 'string'
    ? Buffer.from(content)
    : content && Buffer.from(content.buffer, content.byteOffset, content.length);
}

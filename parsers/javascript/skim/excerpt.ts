import { embed } from '../../embed';
import { countBefore } from '../../line-index';
import { emptySyntax, type Span, type Syntax } from '../../syntax';
import type { Script } from '../script';
import { readTree } from '../tree/read-tree';

const JOINT = ';\n';

/** Gives SWC only these parts of a script, which are in order, each as a statement. */
export function readExcerpt(parts: readonly Span[], script: Script): Syntax {
  const found = emptySyntax();
  if (parts.length === 0) return found;
  let source = '';
  const shifts = parts.map(({ start, end }) => {
    const at = source.length;
    source += script.source.slice(start, end) + JOINT;
    return { at, by: start - at };
  });
  const locate = (index: number) =>
    index + (shifts[countBefore(shifts, ({ at }) => at <= index) - 1]?.by ?? 0);
  embed(found, locate, () => readTree({ ...script, source }));
  return found;
}

import { embed } from '../../embed';
import { countBefore } from '../../line-index';
import { emptySyntax, type Syntax } from '../../syntax';
import type { Part } from '../runtime';
import type { Script } from '../script';
import { crashRiskIn } from '../tree/crash-risk';
import { parseTree } from '../tree/parse-tree';
import { readTree } from '../tree/read-tree';

const JOINT = ';\n';

/** Gives SWC only these parts of a script, which are in order, each as a statement. */
export function readExcerpt(all: readonly Part[], script: Script): Syntax {
  const found = { ...emptySyntax(), elements: all.flatMap(({ element }) => element ?? []) };
  const parts = all.filter(({ element }) => !element);
  if (parts.length === 0) return found;
  let source = '';
  let mayCrash = false;
  const shifts = parts.map(({ start, end }) => {
    const at = source.length;
    const part = script.source.slice(start, end);
    // Most parts are too short to be searched for a risk.
    mayCrash ||= crashRiskIn(part) !== undefined;
    source += part + JOINT;
    return { at, by: start - at };
  });
  const locate = (index: number) =>
    index + (shifts[countBefore(shifts, ({ at }) => at <= index) - 1]?.by ?? 0);
  embed(found, locate, () => readTree({ ...script, source }, parseTree(source, script.typed, mayCrash)));
  return found;
}

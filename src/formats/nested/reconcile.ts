/** Changes a text until it loads as the wanted data. */

import { SourceError } from '../../../parsers/source-error';
import type { Step } from '../../catalog/keyed/leaf';
import type { Splice, TextFile } from '../text-file';
import type { Editor, Syntax } from './syntax';
import { type Data, entriesOf, isFilled, type Member, REMOVED, type Scalar } from './tree';

/** A change to an anchored value takes one more round for each anchor that passes it on. */
const MAX_ROUNDS = 20;

/**
 * The first round changes values where they are written, as that may be all that their aliases need. Each
 * later one reads the result, and gives a value of its own to any alias that is not as wanted. Throws `SourceError`.
 */
export function reconciled<Site>(
  file: TextFile,
  root: Member<Site>,
  wanted: Data,
  syntax: Syntax<Site>,
): TextFile {
  let [current, actual] = [file, root];
  for (let round = 0, most = MAX_ROUNDS + removalsIn(wanted); round < most; round++) {
    const splices = splicesFor(actual, wanted, syntax.editor(current.text), round > 0);
    if (splices.length === 0 && round > 0) return current;
    if (splices.length === 0) continue;
    current = current.spliced(splices);
    try {
      actual = syntax.parse(current.text, () => {});
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
      throw new SourceError(`the change would break this file: ${thrown.message}`, splices[0]?.start ?? 0);
    }
  }
  throw new SourceError('this file cannot be changed in place: its aliases depend too much on each other', 0);
}

function splicesFor<Site>(
  member: Member<Site>,
  wanted: Data,
  editor: Editor<Site>,
  partsAliases: boolean,
): Splice[] {
  const { data, borrowed, isWhole } = member;
  if (data === wanted || (borrowed && !partsAliases)) return [];
  if (borrowed || isWhole || data.kind === 'scalar' || data.kind !== wanted.kind || !isFilled(data))
    return satisfies(data, wanted) ? [] : editor.replace(member, wanted);
  // Neighbours share a comma, so a map loses one key in a round.
  const written = [...data.members].filter(([, one]) => one.borrowed !== 'merge');
  const gone = written.findIndex(([step]) => wanted.members.get(step)?.data === REMOVED);
  const [previous, going] = [written[gone - 1]?.[1], written[gone]?.[1]];
  if (going && data.members.size > 1) return editor.remove(going, previous);
  if (going)
    return editor.replace(member, {
      kind: 'map',
      members: new Map(entriesOf(wanted).map(([step, one]) => [step, { data: one }])),
    });
  const added: [Step, Data][] = data.kind === 'list' ? entriesOf(wanted, data.members.size) : [];
  const inner = [...wanted.members].flatMap(([step, { data: one }]) => {
    const own = data.members.get(step);
    if (one === REMOVED) return [];
    if (own && own.borrowed !== 'merge') return splicesFor(own, one, editor, partsAliases);
    if (data.kind === 'map' && (!own || (partsAliases && !satisfies(own.data, one)))) added.push([step, one]);
    return [];
  });
  return added.length > 0 ? [...inner, ...editor.append(member, added)] : inner;
}

/** A key that is added to an anchored map reaches its aliases too, where it overwrites nothing. */
export function satisfies(actual: Data | undefined, wanted: Data): boolean {
  if (wanted === REMOVED) return actual === undefined;
  if (actual === wanted) return true;
  if (actual?.kind !== wanted.kind) return false;
  if (actual.kind === 'scalar' || wanted.kind === 'scalar') return isSame(actual as Scalar, wanted as Scalar);
  return [...wanted.members].every(([step, { data }]) => satisfies(actual.members.get(step)?.data, data));
}

function removalsIn(data: Data): number {
  if (data.kind === 'scalar') return Number(data === REMOVED);
  return [...data.members.values()].reduce((sum, member) => sum + removalsIn(member.data), 0);
}

function isSame({ text, value }: Scalar, other: Scalar): boolean {
  if (!value || !other.value) return text === other.text;
  if (value.type !== other.value.type) return false;
  if (value.type === 'number') return Number(value.source) === Number(other.value.source);
  return value.type === 'null' || value.source === other.value.source;
}

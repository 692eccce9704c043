/** What a locale's data is to be once it has some leaves. What they do not touch is shared with the old data. */

import { dottedKey, type Leaf, type Step } from '../../catalog/keyed/leaf';
import { quoted } from '../../diagnostics/wording';
import type { Warn } from '../format';
import { isPluralMap } from './plurals';
import { isRecord, revisedRecord } from './records';
import { stepFinder } from './steps';
import type { Shape, Syntax } from './syntax';
import {
  type Branch,
  type Data,
  isFilled,
  isNull,
  REMOVED,
  type Scalar,
  TYPED_KEY,
  TYPED_NAME,
} from './tree';

export interface Putting extends Shape {
  readonly syntax: Pick<Syntax<unknown>, 'name' | 'holds'>;
  readonly warn: Warn;
}

export function withLeaves(old: Data | undefined, leaves: readonly Leaf[], putting: Putting): Branch {
  const { syntax, hasSuffixes } = putting;
  const warn = (leaf: Leaf, why: string) =>
    putting.warn({ code: 'not-held', message: `${quoted(dottedKey(leaf))} ${why}` });
  const copies = new Set<Data>();
  const copyOf = (data: Data | undefined, kind: Branch['kind']): Branch => {
    if (data && copies.has(data)) return data as Branch;
    const copy = isFilled(data) ? { ...data, members: new Map(data.members) } : { kind, members: new Map() };
    copies.add(copy);
    return copy;
  };
  const root = copyOf(old, 'map');
  const held = leaves.filter((leaf) => {
    const data = dataOf(leaf);
    const isHeld =
      syntax.holds({ kind: 'scalar', text: leaf.path.join('.') }) &&
      (data.kind !== 'scalar' || syntax.holds(data));
    if (!isHeld) warn(leaf, `is left out, as ${syntax.name} cannot hold ${nameOf(leaf)}`);
    return isHeld && leaf.path.length > 0;
  });
  const stepsOf = stepFinder(root, held, putting);
  const removals: (readonly Step[])[] = [];

  for (const leaf of held) {
    const { steps, isJoined } = stepsOf(leaf);
    const isTyped = (step: Step | undefined) =>
      !!leaf.flags?.includes(TYPED_KEY) && typeof step === 'string' && TYPED_NAME.test(step);
    const data: Data = { ...dataOf(leaf), ...(isTyped(steps.at(-1)) && { isKeyTyped: true }) };
    if (leaf.isRemoved) removals.push(steps);
    if (isJoined && putting.isRooted) {
      const outcome = isNull(data)
        ? 'is left out'
        : 'is written with dots in its key, where I18n will not find it';
      warn(leaf, `${outcome}: a key above it has a value of its own`);
      if (isNull(data)) continue;
    }
    let parent = root;
    for (const [at, step] of steps.slice(0, -1).entries()) {
      const child = parent.members.get(step)?.data;
      const isReplaced = !!child && !hasSuffixes && !copies.has(child) && isRecord(child);
      const copy = copyOf(isReplaced ? undefined : child, typeof steps[at + 1] === 'number' ? 'list' : 'map');
      if (isTyped(step)) Object.assign(copy, { isKeyTyped: true });
      parent.members.set(step, { data: copy });
      parent = copy;
    }
    const last = steps.at(-1) as Step;
    const was = parent.members.get(last)?.data;
    const isKeptRecord = !!was && !hasSuffixes && !copies.has(was) && isRecord(was);
    if (leaf.isRemoved && !isKeptRecord) parent.members.set(last, { data: REMOVED });
    else if (!isFilled(was) || isEmptied(was)) parent.members.set(last, { data });
    else if (data.kind !== 'scalar') continue;
    else if (isKeptRecord) parent.members.set(last, { data: revisedRecord(was, data, leaf) });
    else if (isNull(data)) continue;
    else if (isPluralMap(was) && !copies.has(was)) parent.members.set(last, { data });
    else warn(leaf, 'is left out, as the file has other keys below that one');
  }
  for (const steps of removals) prune(root, steps);
  return root;
}

function isEmptied({ members }: Branch): boolean {
  return [...members.values()].every(({ data }) => data === REMOVED || (isFilled(data) && isEmptied(data)));
}

/** An empty map would hide the one that the program falls back on. */
function prune(parent: Branch, [step = '', ...rest]: readonly Step[]): void {
  const child = parent.members.get(step)?.data;
  if (rest.length === 0 || !isFilled(child)) return;
  if (isEmptied(child)) parent.members.set(step, { data: REMOVED });
  else prune(child, rest);
}

function dataOf({ text, value }: Leaf): Data {
  if (value?.type === 'empty-map' || value?.type === 'empty-list')
    return { kind: value.type === 'empty-map' ? 'map' : 'list', members: new Map() };
  return (value ? { kind: 'scalar', value } : { kind: 'scalar', text: text ?? '' }) satisfies Scalar;
}

function nameOf({ value }: Leaf): string {
  if (!value) return 'text that is not Unicode';
  return `the ${value.type === 'other' ? 'value' : value.type} ${quoted(value.source)}`;
}

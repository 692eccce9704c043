/** Where in the data a leaf goes. */
import type { Leaf, Step } from '../../catalog/keyed/leaf';
import { isPluralMap } from './plurals';
import { isRecord } from './records';
import type { Shape } from './syntax';
import { type Branch, type Data, isFilled, isNull } from './tree';

export interface Way {
  readonly steps: readonly Step[];
  /** A key on its path has a value of its own, so the rest of the path became one name. */
  readonly isJoined: boolean;
}

/** A larger number is a name, so that no key can ask for a list of millions of gaps. */
const MAX_GAP = 10_000;

/** `root` may change between calls. No leaf is given a way through the place of another. */
export function stepFinder(root: Branch, leaves: readonly Leaf[], shape: Shape): (leaf: Leaf) => Way {
  const paths = new Map(leaves.map((leaf) => [leaf, pathOf(leaf, root, shape)]));
  const [ends, maps] = [new Set<string>(), new Set<string>()];
  for (const [{ value }, path] of paths) {
    if (!value || !/^(?:null|empty)/.test(value.type)) ends.add(path.map((step) => `${step}\0`).join(''));
    let id = '';
    for (const step of path) {
      if (typeof step === 'string' || step > leaves.length + MAX_GAP) maps.add(id);
      id += `${step}\0`;
    }
  }

  return (leaf) => {
    const path = paths.get(leaf) ?? [];
    const steps: Step[] = [];
    let [id, data]: [string, Data | undefined] = ['', root];
    for (const [at, step] of path.entries()) {
      const branch: Branch | undefined = isFilled(data) ? data : undefined;
      const isList: boolean = branch ? branch.kind === 'list' : at > 0 && !maps.has(id);
      const isForm = leaf.category !== undefined && at === leaf.path.length;
      const hasValue = branch
        ? !shape.hasSuffixes && isRecord(branch)
        : data?.kind === 'scalar' && !isNull(data);
      const isBlocked =
        (ends.has(id) && !leaf.isRemoved) ||
        (hasValue && !isForm) ||
        (isList && !!branch && !isIndex(step, branch));
      if (at > 0 && isBlocked) return { steps: joinedFrom(steps, path), isJoined: true };
      const own: Step = isList ? Number(step) : String(step);
      steps.push(own);
      id += `${step}\0`;
      data = branch?.members.get(own)?.data;
    }
    return { steps, isJoined: false };
  };
}

/** The path with its category, as this shape spells that. What the file has already counts first. */
function pathOf({ path, category }: Leaf, root: Branch, { hasSuffixes, isFlat }: Shape): readonly Step[] {
  const nested = category ? [...path, category] : path;
  if (!hasSuffixes) return nested;
  const isInMap = typeof path.at(-1) === 'number' || isPluralMap(dataAt(root, path));
  const own = category && !isInMap ? [...path.slice(0, -1), `${path.at(-1)}_${category}`] : nested;
  if (dataAt(root, own)) return own;
  if (root.members.has(nested.join('.'))) return [nested.join('.')];
  return isFlat && !(own.length > 1 && isFilled(dataAt(root, own.slice(0, 1)))) ? [own.join('.')] : own;
}

function dataAt(root: Data, path: readonly Step[]): Data | undefined {
  return path.reduce<Data | undefined>(
    (data, step) => (isFilled(data) ? data.members.get(step)?.data : undefined),
    root,
  );
}

function isIndex(step: Step, { members }: Branch): boolean {
  return /^(?:0|[1-9]\d*)$/.test(String(step)) && Number(step) <= members.size + MAX_GAP;
}

/** The joined name goes into the nearest map. */
function joinedFrom(steps: readonly Step[], path: readonly Step[]): Step[] {
  const at = steps.findLastIndex((step) => typeof step === 'string');
  return [...steps.slice(0, at), path.slice(at).join('.')];
}

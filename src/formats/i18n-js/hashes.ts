/** What the gem does with Ruby's hashes. Nothing is changed in place, as aliases share their data. */
import type { Step } from '../../catalog/keyed/leaf';
import { isCategory } from '../../catalog/plurals/categories';
import { compareText } from '../../diagnostics/order';
import { type Branch, type Data, isNull } from '../nested/tree';

export type Pair = readonly [Step, Data];

export function hashOf(pairs: Iterable<Pair> = []): Branch {
  return { kind: 'map', members: new Map(Array.from(pairs, ([step, data]) => [step, { data }])) };
}

export function isHash(data: Data | undefined): data is Branch {
  return data?.kind === 'map';
}

/** Anything but a hash has none. */
export function pairsOf(data: Data | undefined): Pair[] {
  return isHash(data) ? Array.from(data.members, ([step, member]) => [step, member.data]) : [];
}

export function at(data: Data | undefined, step: Step): Data | undefined {
  return isHash(data) ? data.members.get(step)?.data : undefined;
}

export function isTruthy(data: Data | undefined): data is Data {
  return data !== undefined && !isNull(data) && !(data.kind === 'scalar' && data.value?.source === 'false');
}

/** `Hash#merge`: `choose` decides for a key that both have. */
export function merged(
  first: Data | undefined,
  second: Data | undefined,
  choose: (first: Data, second: Data) => Data,
): Branch {
  const chosen = pairsOf(second).map(([step, data]): Pair => {
    const old = at(first, step);
    return [step, old ? choose(old, data) : data];
  });
  return hashOf([...pairsOf(first), ...chosen]);
}

/** The fallback fills what is absent, null or false. It adds no category to a plural, nor a key to an empty hash. */
export function withFallback(fallback: Data | undefined, own: Data | undefined): Branch {
  return merged(fallback, own, (theirs, ours) => {
    if (!isHash(theirs) || !isHash(ours)) return isTruthy(ours) ? ours : theirs;
    if (![...ours.members.keys()].every(isCategory)) return withFallback(theirs, ours);
    return hashOf(
      pairsOf(ours).map(([step, form]) => [step, isTruthy(form) ? form : (at(theirs, step) ?? form)]),
    );
  });
}

/** Ruby compares the bytes. A hash in an array stays as it is. */
export function sorted(hash: Branch): Branch {
  const pairs = pairsOf(hash).sort(([a], [b]) => compareText(String(a), String(b)));
  return hashOf(pairs.map(([step, data]) => [step, isHash(data) ? sorted(data) : data]));
}

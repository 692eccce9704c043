/** Maps, lists and scalars, as a program has them after loading a file. `Site` is where a syntax wrote one. */
import { SourceError } from '../../../parsers/source-error';
import type { Step, Value } from '../../catalog/keyed/leaf';

export interface Scalar {
  readonly kind: 'scalar';
  readonly text?: string | undefined;
  readonly value?: Value | undefined;
  /** In wanted data: as `Member` has it. */
  readonly isKeyTyped?: true;
}

/** A map's steps are names. A list's are indexes, and may have gaps until it is written. */
export interface Branch<Site = unknown> {
  readonly kind: 'map' | 'list';
  readonly members: Map<Step, Member<Site>>;
  readonly isKeyTyped?: true;
}

export type Data<Site = unknown> = Scalar | Branch<Site>;

export interface Member<Site = unknown> {
  readonly data: Data<Site>;
  /** The index of its key, or of an item itself. */
  readonly start?: number | undefined;
  readonly notes?: readonly string[] | undefined;
  readonly site?: Site | undefined;
  /** It is written elsewhere: an alias stands for it, or a merge key brought it. */
  readonly borrowed?: 'alias' | 'merge' | undefined;
  /** Its key is a number or a boolean, and no string. */
  readonly isKeyTyped?: true;
  /** Its members have no sites of their own, as in Ruby's `%w[a b]`. */
  readonly isWhole?: true;
}

/** The flag of a text that has such a key on its path, and the names that such keys have. */
export const TYPED_KEY = 'typed-key';
export const TYPED_NAME = /^(?:true|false|0|-?[1-9]\d{0,14})$/;

export const NULL: Scalar = { kind: 'scalar', value: { type: 'null', source: 'null' } };

/** In wanted data, a member that is to go. */
export const REMOVED: Scalar = { ...NULL };

/** Ruby's JSON has the same limit, and no locale file comes near it. */
const MAX_NESTING = 100;

export function checkDepth(depth: number, start: number): void {
  if (depth > MAX_NESTING)
    throw new SourceError(`nested more than ${MAX_NESTING} levels deep`, start, 'too-deep');
}

export function nonText(type: Value['type'], source: string): Scalar {
  return { kind: 'scalar', value: { type, source } };
}

/** A key that is no string counts by its spelling. Throws `SourceError`. */
export function nameOfKey(key: Data, start: number): string {
  if (key.kind !== 'scalar') throw new SourceError('a map or a list cannot be a key', start);
  return key.text ?? (isNull(key) ? '' : (key.value?.source ?? ''));
}

export function textIn(data: Data | undefined): string | undefined {
  return data?.kind === 'scalar' ? data.text : undefined;
}

export function isNull(data: Data): boolean {
  return data.kind === 'scalar' && data.value?.type === 'null';
}

export function isFilled<Site>(data: Data<Site> | undefined): data is Branch<Site> {
  return data !== undefined && data.kind !== 'scalar' && data.members.size > 0;
}

/** A branch's members in the order of writing, without the first `from` items of a list. A gap is a null. */
export function entriesOf({ kind, members }: Branch, from = 0): [Step, Data][] {
  if (kind === 'map')
    return [...members].flatMap(([step, { data }]): [Step, Data][] =>
      data === REMOVED ? [] : [[step, data]],
    );
  const length = [...members.keys()].reduce<number>((most, step) => Math.max(most, Number(step) + 1), 0);
  return Array.from({ length: length - from }, (_, at) => [from + at, members.get(from + at)?.data ?? NULL]);
}

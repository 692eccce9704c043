/** In a data file a keyword names a key, and each string under that key counts as a call of it. */
import { SPACE } from '../inline-scripts/template-tags';
import { type Call, literal, type Query, type Span } from '../syntax';

export type Callee = Pick<Call, 'name' | 'receiver'>;

/** Nothing unless a keyword names the key. To the engine, a keyword with a dot is a receiver and a name. */
export function calleeOf(written: string, { names, chosen }: Query): Callee | undefined {
  // An ERB tag that prints nothing may touch the key.
  const key = written.replaceAll(SPACE, '');
  const dot = key.lastIndexOf('.');
  if (dot === -1) return names.has(key) ? { name: key } : undefined;
  return chosen?.has(key) ? { name: key.slice(dot + 1), receiver: key.slice(0, dot) } : undefined;
}

/** A string, and where it stands. */
export interface Text extends Span {
  readonly text: string;
}

/** `start` is that of the key, so that a note above it reaches the call. `nameStart` gives the reference. */
export function callOf(callee: Callee, value: Text, start: number, nameStart: number): Call {
  const args = [{ start: value.start, end: value.end, values: [literal(value.text, value.start)] }];
  return { ...callee, start, nameStart, end: value.end, args };
}

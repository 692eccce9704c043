import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import type { Component, Frame } from './component';

export function isBlock({ name }: Frame): boolean {
  return name.startsWith('#');
}

/** Notes a scope whose opening brace is in the program. */
export function enter({ open }: Component, frame: Frame): void {
  if (open.push(frame) > MAX_DEPTH) throw tooDeep(frame.start);
}

/** Closes scopes until `depth` are left. */
export function leaveTo({ open, program }: Component, depth: number): void {
  program.write('};'.repeat(open.length - depth));
  open.length = depth;
}

/** An end tag also closes the elements inside its own, but never a block. */
export function leaveElement(component: Component, name: string): void {
  const depth = component.open.findLastIndex((frame) => frame.name === name || isBlock(frame));
  if (component.open[depth]?.name === name) leaveTo(component, depth);
}

/** Closes the innermost block, for the `{:…}` or `{/…}` at `start`. */
export function leaveBlock(component: Component, start: number): Frame {
  const depth = component.open.findLastIndex(isBlock);
  const block = component.open[depth];
  if (!block) throw new SourceError('this tag belongs to no open block', start);
  leaveTo(component, depth);
  return block;
}

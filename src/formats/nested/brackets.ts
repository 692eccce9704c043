/** Writes and edits data between brackets, as JSON, Ruby and YAML's flow style have it. */

import type { Step } from '../../catalog/keyed/leaf';
import type { Splice } from '../text-file';
import { insertion } from '../text-file';
import { lineEnd, lineStart, matchAt } from './text';
import { type Data, entriesOf, type Scalar } from './tree';

export interface Spelling {
  /** With what parts it from its value. */
  key(name: string): string;
  scalar(scalar: Scalar): string;
}

/** Without one, all goes on one line. */
export interface Indent {
  readonly margin: string;
  readonly step: string;
}

/** A pair of brackets that holds something. */
export interface Brackets {
  readonly close: number;
  /** The last member, from its key on. */
  readonly last: { readonly start: number; readonly end: number };
  readonly hasFinalComma: boolean;
}

export function bracketed(data: Data, spelling: Spelling, indent?: Indent): string {
  if (data.kind === 'scalar') return spelling.scalar(data);
  const [open, close] = data.kind === 'map' ? '{}' : '[]';
  const inner = indent && { ...indent, margin: indent.margin + indent.step };
  const items = entriesOf(data).map((entry) => itemOf(entry, spelling, inner));
  if (!inner || items.length === 0) return `${open}${items.join(', ')}${close}`;
  return `${open}\n${inner.margin}${items.join(`,\n${inner.margin}`)}\n${indent.margin}${close}`;
}

function itemOf([step, data]: [Step, Data], spelling: Spelling, indent?: Indent): string {
  return (typeof step === 'string' ? spelling.key(step) : '') + bracketed(data, spelling, indent);
}

/** New members get lines of their own if the closing bracket has one. Those go after any comment. */
export function appended(
  text: string,
  { close, last, hasFinalComma }: Brackets,
  entries: readonly [Step, Data][],
  spelling: Spelling,
  step: string,
): Splice[] {
  let end = close;
  while (end > last.end && /\s/.test(text.charAt(end - 1))) end--;
  if (!text.slice(end, close).includes('\n'))
    return [insertion(last.end, entries.map((entry) => `, ${itemOf(entry, spelling)}`).join(''))];
  const margin = marginAt(text, last.start);
  const lines = entries.map((entry) => `\n${margin}${itemOf(entry, spelling, { margin, step })}`).join(',');
  const at = text.indexOf('\n', end);
  return hasFinalComma ? [insertion(at, `${lines},`)] : [insertion(last.end, ','), insertion(at, lines)];
}

/** A member goes with the comma after it or, if it has none, with the one before. So does a line that it had to itself. */
export function removed(text: string, start: number, end: number, previousEnd: number | undefined): Splice[] {
  const comma = matchAt(/\s*,[ \t]*/y, text, end);
  const [lineFrom, to] = [lineStart(text, start), end + comma.length];
  const hasOwnLine =
    /^\s*$/.test(text.slice(lineFrom, start)) && /^\s*(?:#.*)?$/.test(text.slice(to, lineEnd(text, to)));
  const own = hasOwnLine
    ? { start: lineFrom, end: lineEnd(text, to) + 1, text: '' }
    : { start, end: to, text: '' };
  if (comma || previousEnd === undefined) return [own];
  const before = matchAt(hasOwnLine ? /\s*,/y : /\s*,[ \t]*/y, text, previousEnd);
  return [{ start: previousEnd, end: previousEnd + before.length, text: '' }, own];
}

export function marginAt(text: string, index: number): string {
  return matchAt(/[ \t]*/y, text, lineStart(text, index));
}

/** What the file indents by. */
export function stepOf(text: string): string {
  return /^[ \t]+(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
}

/** How to lay out a value that replaces the one at an index. A file of one line stays so. */
export function indentFinder(text: string): (index: number) => Indent | undefined {
  const isOneLine = !text.trim().includes('\n') && !/^\s*\{\s*\}\s*$/.test(text);
  const step = stepOf(text);
  return (index) => (isOneLine ? undefined : { margin: marginAt(text, index), step });
}

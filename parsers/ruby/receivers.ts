import type { Argument } from '../syntax';
import { hasText } from '../values';
import { blanksStart, isWordAt, wordStart } from './characters';
import { type Program, valuesOf } from './expression';
import { type Group, isCode, isGap, type Quoted } from './layout';

export interface Receiver {
  readonly start: number;
  /** Plain names, with a dot for each `.`, `&.` and `::`. */
  readonly path?: string;
  /** A receiver that is a string. */
  readonly argument?: Argument;
}

/** No keyword is spelled with more; the limit keeps a long chain from being walked once for each link. */
const MAX_NAMES = 16;

export function receiverOf(program: Program, nameStart: number): Receiver | undefined {
  const end = receiverEnd(program, nameStart);
  if (end === undefined) return undefined;
  return stringReceiver(program, end) ?? pathReceiver(program, end);
}

/** Where the expression before a name's dot ends. A line may break on either side of the dot. */
function receiverEnd(program: Program, nameStart: number): number | undefined {
  const { source } = program;
  const dotEnd = spaceStart(source, nameStart);
  const dot = ['..', '&.', '.', '::'].find((mark) => source.endsWith(mark, dotEnd));
  if (!dot || dot === '..' || !isCode(program, dotEnd - 1)) return undefined;
  return dot === '::' ? dotEnd - dot.length : spaceStart(source, dotEnd - dot.length);
}

function spaceStart(source: string, end: number): number {
  let start = blanksStart(source, end);
  while (source[start - 1] === '\n') start = blanksStart(source, start - 1);
  return start;
}

function pathReceiver(program: Program, lastEnd: number): Receiver | undefined {
  const { source } = program;
  const names: string[] = [];
  let start = lastEnd;
  for (let end: number | undefined = lastEnd; end !== undefined; end = receiverEnd(program, start)) {
    if (!isWordAt(source, end - 1)) {
      // `::I18n.t` names the same module from the top.
      if (source.startsWith('::', end) && names.length > 0) break;
      return undefined;
    }
    start = wordStart(source, end);
    while (source[start - 1] === '@' || source[start - 1] === '$') start--;
    if (names.unshift(source.slice(start, end)) > MAX_NAMES) return undefined;
  }
  return { start, path: names.join('.') };
}

/** One string, several side by side, or a parenthesis that holds text. */
function stringReceiver(program: Program, end: number): Receiver | undefined {
  const { source } = program;
  if (isWordAt(source, end - 1) && isCode(program, end - 1)) return undefined;
  const byEnd = regionsByEnd(program);
  const last = byEnd.get(end);
  if (!last || (last.kind === 'group' && isWordAt(source, last.start - 1))) return undefined;

  const tokens = [last];
  let { start } = last;
  while (last.kind === 'string') {
    const joint = blanksStart(source, start);
    const piece = byEnd.get(source.endsWith('\\\n', joint) ? blanksStart(source, joint - 2) : joint);
    if (piece?.kind !== 'string') break;
    tokens.push(piece);
    start = piece.start;
  }
  const values = valuesOf(program, tokens.reverse());
  return hasText(values) ? { start, argument: { start, end, values } } : undefined;
}

const indexes = new WeakMap<Program, Map<number, Group | Quoted>>();

function regionsByEnd(program: Program): ReadonlyMap<number, Group | Quoted> {
  let index = indexes.get(program);
  if (!index) {
    index = new Map();
    for (const region of program.regions) if (!isGap(region)) index.set(region.end, region);
    indexes.set(program, index);
  }
  return index;
}

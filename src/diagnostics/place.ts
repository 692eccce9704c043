import type { LineIndex } from '../../parsers/line-index';
import type { Place } from './diagnostic';

const BEFORE = 80;
const AFTER = 120;

/** The place of an index, with as much of its line as fits a terminal: minified code has one line. */
export function placeAt(lines: LineIndex, index: number): Place {
  const line = lines.lineAt(index);
  const [start, end] = [lines.startOf(line), lines.endOf(line)];
  const [from, to] = [Math.max(start, index - BEFORE), Math.min(end, index + AFTER)];
  const lead = from > start ? '…' : '';
  const text = detached(`${lead}${lines.text.slice(from, to).toWellFormed()}${to < end ? '…' : ''}`);
  return { line, column: index - start + 1, excerpt: { text, index: lead.length + index - from } };
}

/** A copy of a piece of a source. In V8 the piece itself would keep the whole source in memory. */
export function detached(piece: string): string {
  return ` ${piece}`.slice(1);
}

import type { Step } from '../../catalog/keyed/leaf';
import { bracketed, type Spelling } from '../nested/brackets';
import { type Data, entriesOf, isFilled, isNull } from '../nested/tree';
import { spellKey, spellScalar } from './scalars';

/** libyaml looks no further than 1,024 characters for a key's colon, unless `?` announces it. */
const isLong = (key: string) => Buffer.byteLength(key) > 1000;

export const FLOW: Spelling = {
  key(name) {
    const key = spellKey(name, true);
    return isLong(key) ? `? ${key} : ` : `${key}: `;
  },
  scalar: (scalar) => spellScalar(scalar, true),
};

/** Members in block style, each after a line break. */
export function blockLines(entries: readonly [Step, Data][], column: number, step: number): string {
  const margin = `\n${' '.repeat(column)}`;
  const lines = entries.map(([name, data]) => {
    if (typeof name === 'number' && isFilled(data))
      return `${margin}- ${blockLines(entriesOf(data), column + 2, step).slice(column + 3)}`;
    const key = typeof name === 'number' ? undefined : data.isKeyTyped ? name : spellKey(name, false);
    const lead = key === undefined ? '-' : isLong(key) ? `? ${key}${margin}:` : `${key}:`;
    if (isFilled(data)) return margin + lead + blockLines(entriesOf(data), column + step, step);
    return margin + lead + (isNull(data) ? '' : ` ${inline(data)}`);
  });
  return lines.join('');
}

/** A scalar or an empty collection, outside of brackets. */
export function inline(data: Data): string {
  return data.kind === 'scalar' ? spellScalar(data, false) : bracketed(data, FLOW);
}

export function writeYaml(data: Data): string {
  return `${isFilled(data) ? blockLines(entriesOf(data), 0, 2).slice(1) : inline(data)}\n`;
}

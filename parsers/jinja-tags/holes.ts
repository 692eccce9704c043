import type { Hole } from '../inline-scripts';
import type { Template } from './scan';

const BRANCHING = new Map<string, Hole['block']>([
  ...['if', 'ifAsync', 'for'].map((name) => [name, 'opens'] as const),
  ...['endif', 'endfor', 'endswitch'].map((name) => [name, 'closes'] as const),
  ...['else', 'elif', 'elseif', 'elsefor', 'case', 'default'].map((name) => [name, 'divides'] as const),
  ['switch', 'selects'],
]);
const SILENT = /^(?:end.*|set|import|from|extends|raw|verbatim|do|break|continue|asyncEach|asyncAll)$/;

/** A tag that is neither part of a block nor known to be silent may print, as `include` does. */
export function holesOf({ tags, comments, rawEnds }: Template): Hole[] {
  const names = new Set(tags.map(({ name }) => name?.text));
  const isSilent = (name: string) => BRANCHING.has(name) || SILENT.test(name) || names.has(`end${name}`);
  return [
    ...tags.map(({ start, end, name }) => ({
      start,
      end,
      prints: !name || !isSilent(name.text),
      block: name && BRANCHING.get(name.text),
    })),
    ...[...comments, ...rawEnds].map(({ start, end }) => ({ start, end, prints: false })),
  ];
}

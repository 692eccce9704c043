import type { Hole } from '../inline-scripts';
import { holeOf as holeOfPhp, tagHole } from '../php/holes';
import type { Piece } from './pieces';

const CONDITIONS = 'if|unless|isset|auth|guest|can|cannot|canany|env|production|error';
const PARTS: readonly (readonly [RegExp, Hole['block']])[] = [
  [new RegExp(`^(?:${CONDITIONS}|hasSection|sectionMissing|forelse)\\b|^empty\\s*\\(`, 'i'), 'opens'],
  [/^switch\b/i, 'selects'],
  [/^(?:else|case\b|default\b|empty$)/i, 'divides'],
  [new RegExp(`^end(?:${CONDITIONS}|forelse|empty|switch)\\b`, 'i'), 'closes'],
];
const SILENT = /^(?:end|(?:for|foreach|while|break|continue|php)\b)/i;

export function holeOf(source: string, piece: Piece): Hole {
  const { kind, start, end } = piece;
  const code = source.slice(piece.code.start, piece.code.end);
  if (kind === 'tag') return tagHole(source, piece);
  if (kind === 'statements') return holeOfPhp(piece, code);
  if (kind !== 'directive') return { start, end, prints: kind === 'echo' };
  const block = PARTS.find(([pattern]) => pattern.test(code))?.[1];
  return { start, end, prints: !block && !SILENT.test(code), block };
}

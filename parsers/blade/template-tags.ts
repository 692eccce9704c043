import type { TemplateTag } from '../inline-scripts';
import { delimitedTagOf, templateTagOf as phpTagOf } from '../php/template-tags';
import type { Piece } from './pieces';

const CONDITIONS = 'if|unless|isset|auth|code|can|cannot|canany|env|production|error';
const PARTS: readonly (readonly [RegExp, TemplateTag['block']])[] = [
  [new RegExp(`^(?:${CONDITIONS}|hasSection|sectionMissing|forelse)\\b|^empty\\s*\\(`, 'i'), 'opens'],
  [/^switch\b/i, 'selects'],
  [/^(?:else|case\b|default\b|empty$)/i, 'divides'],
  [new RegExp(`^end(?:${CONDITIONS}|forelse|empty|switch)\\b`, 'i'), 'closes'],
];
const SILENT = /^(?:end|(?:for|foreach|while|break|continue|php)\b)/i;

export function templateTagOf(source: string, piece: Piece): TemplateTag {
  const { kind, start, end } = piece;
  const code = source.slice(piece.code.start, piece.code.end);
  if (kind === 'tag') return delimitedTagOf(source, piece);
  if (kind === 'statements') return phpTagOf(piece, code);
  if (kind !== 'directive') return { start, end, prints: kind === 'echo' };
  const block = PARTS.find(([pattern]) => pattern.test(code))?.[1];
  return { start, end, prints: !block && !SILENT.test(code), block };
}

/** Where the parts of a member stand in the text. */
import { isCollection, isPair, isScalar, type ParsedNode, type Scalar } from 'yaml';
import { SourceError } from '../../../parsers/source-error';
import { lineStart, matchAt } from '../nested/text';
import type { YamlSite } from './parse';

const GAP = /(?:\s|#.*)*/y;

/** The index of the next thing that is no blank and no comment. */
export function skipGap(text: string, index: number): number {
  return index + matchAt(GAP, text, index).length;
}

/** The index after a member's colon or dash, or after the comma or bracket before it. Throws `SourceError`. */
export function slotOf(text: string, { after }: YamlSite): number {
  const at = skipGap(text, after);
  if (!/[-:,[]/.test(text.charAt(at)))
    throw new SourceError('this key needs a colon before it can get a value', after);
  return at + 1;
}

export function isBlockScalar(node: ParsedNode | null): node is Scalar.Parsed {
  return isScalar(node) && (node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED');
}

export function isBlockCollection(node: ParsedNode | null | undefined): boolean {
  return isCollection(node) && !node.flow;
}

/** The end of a node's last character, before any comment. Blank lines count only where a scalar keeps them. */
export function endOf(text: string, node: ParsedNode): number {
  if (isCollection(node) && !node.flow) {
    const last = node.items.at(-1);
    return endOf(text, (isPair(last) ? (last.value ?? last.key) : last) as ParsedNode);
  }
  const [start, end] = node.range;
  if (!isBlockScalar(node)) return end;
  if (matchAt(/[|>]\d?\+/y, text, start)) return text[end - 1] === '\n' ? end - 1 : end;
  let at = end;
  while (text[at - 1] === '\n') at--;
  return at;
}

/** The column of a block collection's keys or dashes. */
export function columnOf(text: string, { range: [start] }: ParsedNode): number {
  const line = lineStart(text, start);
  return Math.min(start - line, matchAt(/ *(?:[-:] +)*/y, text, line).length);
}

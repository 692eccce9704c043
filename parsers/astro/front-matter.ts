import { codeEnd } from '../codegen/code';
import { htmlCommentAt } from '../codegen/markup';
import { matchAt } from '../ruby/characters';
import type { Span } from '../syntax';

const FENCE = '---';
const FIRST_MARK = /---|<!--|[<{]/g;

/** The code between the fences, and the index after them. Only text and comments can come first. */
export function frontMatterOf(source: string): { code: Span; end: number } | undefined {
  let mark = matchAt(FIRST_MARK, source, 0);
  while (mark?.[0] === '<!--') mark = matchAt(FIRST_MARK, source, htmlCommentAt(source, mark.index).end);
  if (mark?.[0] !== FENCE) return undefined;
  const start = mark.index + FENCE.length;
  if (!source.includes(FENCE, start)) {
    // Astro runs all the rest of a page whose front matter is not closed.
    const opensPage = source.slice(0, mark.index).trim() === '';
    return opensPage ? { code: { start, end: source.length }, end: source.length } : undefined;
  }
  const end = codeEnd({ source }, start, FENCE);
  return { code: { start, end }, end: end + FENCE.length };
}

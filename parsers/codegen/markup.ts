/** The parts of HTML that the languages of components read alike. */
import { matchAt } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Comment, Span } from '../syntax';

/** The elements that have no content and no end tag. */
export const VOID = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' '),
);

/** The `<!-- -->` that starts at `start`. */
export function htmlCommentAt(source: string, start: number): Comment {
  const close = source.indexOf('-->', start + 2);
  if (close === -1) throw new SourceError('this comment is not closed', start);
  return { start, end: close + 3, text: source.slice(start + 4, close), block: false };
}

/** The content of an element that holds no markup. `tag` is its start tag. */
export function rawContent(source: string, name: string, tag: Span): Span {
  const endTag = new RegExp(`</${name.replace(/\W/g, '\\$&')}\\s*>`, 'g');
  const end = matchAt(endTag, source, tag.end)?.index;
  if (end === undefined) throw new SourceError(`this <${name}> is not closed`, tag.start);
  return { start: tag.end, end };
}

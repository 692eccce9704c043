/** What Blade sets aside before it reads anything else: comments, `@php` blocks and `@verbatim` blocks. */
import { OPEN_TAG } from '../php/lexer';
import { tagEnd } from '../php/skim';
import type { Span } from '../syntax';
import { closerSearch, eachOpener, type Piece } from './pieces';

/** `@php(…)` is a directive. */
const OPENER = /\{\{--|(?<!@)@(?:verbatim|php(?!\w|[ \t]*\())/g;
const CLOSERS: Readonly<Record<string, string>> = {
  '{{--': '--}}',
  '@php': '@endphp',
  '@verbatim': '@endverbatim',
};

export function findBlocks(source: string): { blocks: Span[]; pieces: Piece[] } {
  const blocks: Span[] = [];
  const pieces: Piece[] = [];
  const find = closerSearch(source);
  eachOpener(OPENER, source, (mark, start) => {
    const closer = CLOSERS[mark] as string;
    const code = { start: start + mark.length, end: find(closer, start + mark.length) };
    if (code.end === -1) return undefined;
    const end = code.end + closer.length;
    blocks.push({ start, end });
    if (mark === '@verbatim') addTags(source, code, pieces);
    else pieces.push({ kind: mark === '@php' ? 'statements' : 'comment', start, end, code });
    return end;
  });
  return { blocks, pieces };
}

export function tagAt(text: string, start: number, opener: string): Piece {
  const end = tagEnd(text, start + opener.length);
  return { kind: 'tag', start, end, code: { start, end } };
}

/** PHP's own tags run even in a verbatim block. */
function addTags(source: string, { start, end }: Span, pieces: Piece[]): void {
  eachOpener(OPEN_TAG, source.slice(start, end), (mark, index) => {
    const tag = tagAt(source.slice(0, end), start + index, mark);
    pieces.push(tag);
    return tag.end - start;
  });
}

import { maskTags } from '../inline-scripts/template-tags';
import { OPEN_TAG } from '../php/lexer';
import type { Query, Span } from '../syntax';
import { findBlocks, tagAt } from './blocks';
import { boundValues, COMPONENT_OPENER } from './components';
import { Directives } from './directives';
import { closerSearch, eachOpener, type Piece } from './pieces';

const ECHO_OPENER = /@?\{(?:!!|\{(?!!!))/;
/** Not the `@` of an address. A second `@` escapes the first. */
const DIRECTIVE_NAME = /\B@@?\w+(?:::\w+)?/;
/** The `=` of an attribute, which matters if a component binds it. */
const EQUALS = /=["']?/;
const OPENER = new RegExp(
  [OPEN_TAG, ECHO_OPENER, DIRECTIVE_NAME, COMPONENT_OPENER, EQUALS].map(({ source }) => source).join('|'),
  'gi',
);

export interface Template {
  /** In order. */
  readonly pieces: Piece[];
  /** The source with its blocks blanked out. */
  readonly text: string;
  /** Where the first echo starts that has no end. */
  readonly unclosed: number | undefined;
}

export function scan(source: string, query: Query): Template {
  const { blocks, pieces } = findBlocks(source);
  const text = maskTags(
    source,
    blocks.map((block) => ({ ...block, prints: false })),
  );
  const find = closerSearch(text);
  const directives = new Directives(text, query);
  const bound = new Map<number, Span>();
  let unclosed: number | undefined;
  const add = (piece: Piece) => {
    pieces.push(piece);
    return piece.end;
  };

  const readEcho = (mark: string, start: number) => {
    const closer = mark.endsWith('!') ? '!!}' : '}}';
    const from = start + mark.length;
    const isTriple = closer === '}}' && text[from] === '{';
    const close = find(closer, from);
    if (close === -1) {
      if (mark[0] !== '@') unclosed ??= start;
      return undefined;
    }
    const extra = isTriple && text[close + 2] === '}' ? 1 : 0;
    const end = close + closer.length + extra;
    return mark[0] === '@'
      ? end
      : add({ kind: 'echo', start, end, code: { start: from + extra, end: close } });
  };
  const readDirective = (mark: string, start: number) => {
    if (mark[1] === '@') return undefined;
    const end = directives.endOf(start + mark.length);
    return add({ kind: 'directive', start, end, code: { start: start + 1, end } });
  };
  const readComponent = (nameEnd: number) => {
    const values = boundValues(text, nameEnd, (open) => directives.parenthesesEnd(open));
    for (const value of values) bound.set(value.start, value);
    return undefined;
  };

  eachOpener(OPENER, text, (mark, start) => {
    const after = start + mark.length;
    if (mark[0] === '=') {
      const code = bound.get(after);
      return code && add({ kind: 'echo', ...code, code });
    }
    if (mark.startsWith('<?')) return add(tagAt(text, start, mark));
    if (mark[0] === '<') return readComponent(after);
    return mark.includes('{') ? readEcho(mark, start) : readDirective(mark, start);
  });
  return { pieces: pieces.sort((a, b) => a.start - b.start), text, unclosed };
}

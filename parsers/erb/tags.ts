import { mentions } from '../mentions';
import { findCallSites } from '../ruby/call-sites';
import { lineEnd, matchAt, matchEnd } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Query, Span } from '../syntax';

export interface Tag extends Span {
  readonly kind: 'statement' | 'output' | 'comment';
  /** What stands between the marks. */
  readonly code: Span;
}

/** A tag's opening, the `<%%` that prints one, or the `%` that makes a line code in that trim mode. */
const OPENER = /<%(?:[%#]|-|={1,2})?|%(?<![^\n]%)(?![%>])/g;
/** Inside a tag, `%%>` stands for `%>`. */
const CLOSER = /%>(?<!%%>)/g;
/** To Rails, `<%# 100%%>` is a whole comment. */
const COMMENT_CLOSER = /%>/g;
const DOCUMENT_MARK = /\n=(?:begin|end)(?!\S)/g;
const DOCUMENT_END = /\n=end(?!\S)/g;

export function findTags(source: string, query: Query): Tag[] {
  const tags: Tag[] = [];
  for (let at = 0, opener = matchAt(OPENER, source, at); opener; opener = matchAt(OPENER, source, at)) {
    const { 0: mark, index: start } = opener;
    at = start + mark.length;
    if (mark === '<%%') continue;
    const tag = mark === '%' ? percentLine(source, start, query) : bracketedTag(source, start, mark);
    if (tag) {
      tags.push(tag);
      at = tag.end;
    } else if (mark !== '%') {
      if (mentions(source.slice(at), query)) throw unclosedTag(start);
      break;
    }
  }
  return tags;
}

export function unclosedTag(start: number): SourceError {
  return new SourceError('this tag is never closed with %>', start);
}

function bracketedTag(source: string, start: number, mark: string): Tag | undefined {
  const codeStart = start + mark.length;
  const kind = mark.endsWith('#') ? 'comment' : mark.endsWith('=') ? 'output' : 'statement';
  let end = matchEnd(kind === 'comment' ? COMMENT_CLOSER : CLOSER, source, codeStart);
  if (kind === 'statement' && end !== -1 && opensDocument(source.slice(codeStart, end))) {
    const documentEnd = matchEnd(DOCUMENT_END, source, end);
    if (documentEnd === -1) throw new SourceError('the =begin in this tag has no =end', start);
    end = matchEnd(CLOSER, source, documentEnd);
  }
  if (end === -1) return undefined;
  const isTrimmed = end - 3 >= codeStart && (source[end - 3] === '-' || source[end - 3] === '=');
  return { kind, start, end, code: { start: codeStart, end: end - (isTrimmed ? 3 : 2) } };
}

/** `=begin` in one tag and `=end` in a later one comment out all that lies between them. */
function opensDocument(code: string): boolean {
  return code.match(DOCUMENT_MARK)?.at(-1) === '\n=begin';
}

/** A file does not tell its trim mode, so such a line is taken for code only if it has a call. */
function percentLine(source: string, start: number, query: Query): Tag | undefined {
  const end = lineEnd(source, start);
  const code = source.slice(start + 1, end);
  if (code.includes('<%') || !findCallSites(code, query.names).some((site) => code[site.end] === '(')) {
    return undefined;
  }
  return { kind: 'statement', start, end, code: { start: start + 1, end } };
}

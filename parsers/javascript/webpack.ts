/** What webpack makes of a call: it shortens an export's name, or puts a whole module into a string. */
import { countBefore } from '../line-index';
import { mentionsIn } from '../mentions';
import type { Comment, Query, Span, SyntaxWarning } from '../syntax';

/** The name that an export had in its source, and where the comment that tells it stands. */
export interface ExportName extends Span {
  readonly name: string;
}

const EXPORT_COMMENT = /^ (?:[\w$.]*\.)?([\w$]+) $/;
const EVAL = /\beval\((?:__webpack_require__\.ts\()?(["'`])/g;
/** What closes a callee, such as `)`, `"])` or a comment and a short name; then a call with text. */
const CALL_WITH_TEXT = /(?: \*\/[\w$ .\\"']{0,12})?[\\"'\])]{0,5}\s*\(\s*\\?["'`]/y;

/** Whether a keyword's name is all that a comment holds, as in the one that webpack puts beside a short name. */
export function isExportComment(comment: Span, source: string): boolean {
  return (
    source[comment.start + 1] === '*' && EXPORT_COMMENT.test(source.slice(comment.start + 2, comment.end - 2))
  );
}

/** The keywords that comments name in that way, in order. */
export function exportNamesIn(comments: readonly Comment[], { names }: Query): ExportName[] {
  return comments.flatMap(({ start, end, text, block }) => {
    const name = block ? EXPORT_COMMENT.exec(text)?.[1] : undefined;
    return name && names.has(name) ? { start, end, name } : [];
  });
}

/** The one between the end of a member's object and the end of the member. */
export function exportNameWithin({ start, end }: Span, all: readonly ExportName[]): string | undefined {
  const first = all[countBefore(all, (one) => one.start < start)];
  return first && first.end <= end ? first.name : undefined;
}

/** One warning if a string that `eval` runs seems to call a keyword. Development builds are made of those. */
export function unreadEval(source: string, query: Query, isCode: (at: number) => boolean): SyntaxWarning[] {
  if (!source.includes('eval(')) return [];
  for (const { 0: opener, 1: quote, index } of source.matchAll(EVAL)) {
    if (!isCode(index)) continue;
    const start = index + opener.length;
    const code = source.slice(start, stringEnd(source, start, quote)).replace(/\\[nrt]/g, '  ');
    const call = mentionsIn(code, query).find(({ end }) => {
      CALL_WITH_TEXT.lastIndex = end;
      return CALL_WITH_TEXT.test(code);
    });
    if (!call) continue;
    return [
      {
        code: 'unread-call',
        message: 'this call stands in a string that eval runs, so it and any like it are not extracted',
        remedy:
          "extract from the sources and --exclude the bundle, or build it without webpack's eval devtool",
        start: start + call.start,
      },
    ];
  }
  return [];
}

function stringEnd(source: string, from: number, quote: string | undefined): number {
  let at = from;
  while (at < source.length && source[at] !== quote) at += source[at] === '\\' ? 2 : 1;
  return at;
}

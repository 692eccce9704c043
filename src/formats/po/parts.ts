/** An entry's lines, by the field that each belongs to, so that one field can change while the rest stay. */
import type { Entry, SourceText } from '../../catalog/entry';

/** In the order in which they are written. Each form of the translation comes after them, as `msgstr[N]`. */
const PARTS = [
  'comments',
  'notes',
  'references',
  'flags',
  'stickyFlags',
  'previous',
  'msgctxt',
  'msgid',
  'msgid_plural',
];
const BY_MARK: Readonly<Record<string, string>> = {
  '.': 'notes',
  ':': 'references',
  ',': 'flags',
  '!': 'flags',
  '=': 'stickyFlags',
  '|': 'previous',
};
const COMMENT = /^\s*(?:#~\s*(?=#)|#~(?=\|))?#?(?<=[#~])(?!~)(.?)/;
const KEYWORD = /^\s*(?:#~\s*)?(msg\w+(?:\s*\[\s*\d+\s*\])?)/;
const SECOND_KEYWORD = /^[^"]*(?:"(?:[^"\\]|\\.)*"\s*)+[^"\s]/;

export interface Line {
  readonly part: string;
  /** With its line end. */
  readonly text: string;
}

/** Nothing if two fields share a line. A blank line goes with the field before it. */
export function partsOf(lines: readonly string[]): Line[] | undefined {
  let part = 'comments';
  const found: Line[] = [];
  for (const text of lines) {
    const mark = COMMENT.exec(text)?.[1];
    if (mark === undefined && SECOND_KEYWORD.test(text)) return undefined;
    part =
      mark === undefined
        ? (KEYWORD.exec(text)?.[1]?.replace(/\s/g, '') ?? part)
        : (BY_MARK[mark] ?? 'comments');
    found.push({ part, text });
  }
  return found;
}

export function rankOf(part: string): number {
  return PARTS.includes(part) ? PARTS.indexOf(part) : PARTS.length + Number(/\d+/.exec(part) ?? 0);
}

/** Whether two entries say the same in that part. */
export function isSameIn(part: string, a: Entry, b: Entry): boolean {
  if (part === 'msgctxt') return a.context === b.context;
  if (part === 'msgid') return a.msgid === b.msgid;
  if (part === 'msgid_plural') return a.plural === b.plural;
  if (part === 'previous') return isSameSource(a.previous, b.previous);
  if (PARTS.includes(part)) return isSameList(a[part as 'notes'], b[part as 'notes']);
  const form = rankOf(part) - PARTS.length;
  return (
    (a.plural === undefined) === (b.plural === undefined) && a.translations[form] === b.translations[form]
  );
}

const LISTS = ['translations', 'comments', 'notes', 'references', 'flags', 'stickyFlags'] as const;

export function isSameEntry(a: Entry, b: Entry): boolean {
  return (
    a === b ||
    (!a.obsolete === !b.obsolete &&
      isSameSource(a, b) &&
      isSameSource(a.previous, b.previous) &&
      LISTS.every((list) => isSameList(a[list], b[list])))
  );
}

function isSameSource(a: Partial<SourceText> = {}, b: Partial<SourceText> = {}): boolean {
  return a.msgid === b.msgid && a.context === b.context && a.plural === b.plural;
}

function isSameList(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

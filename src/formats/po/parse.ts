import { SourceError } from '../../../parsers/source-error';
import type { Entry } from '../../catalog/entry';
import { type CommentToken, type DecodeBytes, type Field, scan } from './tokens';

export interface ParsedPo {
  /** In the file's order, the header and any duplicates among them. */
  readonly entries: readonly Entry[];
  /** Comment lines that no entry follows, as they were written. */
  readonly trailer: readonly string[];
  /** The first line of each entry, and then of the trailer if there is one. Nothing if two of them share a line. */
  readonly starts: readonly number[] | undefined;
}

const REFERENCE = /\u2068[^\u2069]*\u2069[^ \t]*|[^ \t]+/g;
const NONE: readonly string[] = Object.freeze([]);
const NO_COMMENTS = { comments: NONE, notes: NONE, references: NONE, flags: NONE, stickyFlags: NONE };

/** Reads a PO file's text, and loses nothing of it but its layout. Throws `SourceError`. */
export function parsePo(text: string, decodeBytes: DecodeBytes, allowsNul = false): ParsedPo {
  const entries: Entry[] = [];
  let comments: CommentToken[] = [];
  let fields: Field[] = [];
  const starts: number[] = [];
  let sharesLines = false;
  const noteStart = () => {
    const [comment, field] = [comments[0], fields[0]];
    const first = comment && !(field && field.start < comment.start) ? comment : field;
    if (!first) return;
    starts.push(first.line);
    const isAtLineStart = first.start === 0 || text[first.start - 1] === '\n';
    sharesLines ||=
      !isAtLineStart && text.slice(text.lastIndexOf('\n', first.start) + 1, first.start).includes('"');
  };
  const finish = () => {
    if (!sharesLines) noteStart();
    entries.push(entryOf(comments, fields));
    comments = [];
    fields = [];
  };
  const accept = (token: CommentToken | Field) => {
    const last = fields.at(-1);
    const continues = token.kind === 'field' && isTranslation(token);
    if (last && isTranslation(last) && !continues) finish();
    if (token.kind === 'field') fields.push(token);
    else if (fields.at(-1)?.previous === false) finish();
    else comments.push(token);
  };
  scan(text, decodeBytes, accept, allowsNul);
  if (fields.length > 0) finish();
  noteStart();
  return {
    entries,
    trailer: comments.map((comment) => `#${comment.text}`),
    starts: sharesLines ? undefined : starts,
  };
}

function isTranslation({ keyword }: Field): boolean {
  return keyword.startsWith('msgstr');
}

function entryOf(tokens: readonly CommentToken[], fields: readonly Field[]): Entry {
  let next = 0;
  const { obsolete, line } = fields.find(({ keyword, previous }) => keyword === 'msgid' && !previous) ?? {};
  const take = (keyword: string, previous = false): string | undefined => {
    const field = fields[next];
    if (field?.previous !== previous) return undefined;
    if (field.keyword !== keyword && field.keyword.replace(/[ \t]/g, '') !== keyword) return undefined;
    if (field.text === undefined) throw new SourceError(`${keyword} has no string`, field.start);
    if (!previous && obsolete !== undefined && field.obsolete !== obsolete) {
      throw new SourceError('only some lines of this entry are marked obsolete', field.start);
    }
    next++;
    return field.text;
  };
  const need = (keyword: string): string => {
    const text = take(keyword);
    if (text !== undefined) return text;
    const found = fields[next];
    // A missing msgstr is the fault of the entry that lacks it, not of the next one.
    const culprit = found && (next === 0 || isTranslation(found)) ? found : fields[next - 1];
    const instead = found && culprit === found ? `, not ${found.keyword}` : ' after this';
    throw new SourceError(`expected ${keyword}${instead}`, culprit?.start ?? 0);
  };

  const previous = {
    context: take('msgctxt', true),
    msgid: take('msgid', true),
    plural: take('msgid_plural', true),
  };
  const hasPrevious = next > 0;
  const context = take('msgctxt');
  const msgid = need('msgid');
  const plural = take('msgid_plural');
  const translations = [need(plural === undefined ? 'msgstr' : 'msgstr[0]')];
  while (next < fields.length)
    translations.push(need(plural === undefined ? 'msgid' : `msgstr[${translations.length}]`));
  const { comments, notes, references, flags, stickyFlags } =
    tokens.length > 0 ? sorted(tokens) : NO_COMMENTS;
  return {
    msgid,
    context,
    plural,
    translations,
    comments,
    notes,
    references,
    flags,
    stickyFlags,
    previous: hasPrevious ? previous : undefined,
    obsolete,
    line,
  };
}

/** Sorts comment lines by the mark after their `#`. */
function sorted(tokens: readonly CommentToken[]) {
  const comments: string[] = [];
  const notes: string[] = [];
  const references: string[] = [];
  const flags: string[] = [];
  const stickyFlags: string[] = [];
  for (const { text } of tokens) {
    const [mark, rest] = [text[0], text.slice(1)];
    if (mark === '.') notes.push(rest.replace(/^ /, ''));
    else if (mark === ':') for (const reference of rest.match(REFERENCE) ?? []) references.push(reference);
    // `#!` is how the earliest gettext wrote flags.
    else if (mark === ',' || mark === '!') flags.push(...flagsIn(rest));
    else if (mark === '=') stickyFlags.push(...flagsIn(rest));
    else comments.push(mark === ' ' ? rest : text);
  }
  return { comments, notes, references, flags, stickyFlags };
}

function flagsIn(text: string): string[] {
  return text
    .split(/,|(?<=\bfuzzy)\s/)
    .map((flag) => flag.trim())
    .filter((flag) => flag !== '');
}

/** A message's context, comment and id as a msgctxt, in the way of Qt's lconvert: `Context|comment`. */
import type { Entry } from '../../catalog/entry';

export interface Identity {
  readonly name: string;
  readonly comment: string;
  /** What `qtTrId` looks it up by. */
  readonly id?: string | undefined;
}

const ID_NOTE = 'ts-id ';

const escaped = (text: string) => text.replace(/[~|]/g, '~$&');
const unescaped = (text: string) => text.replace(/~([~|])/g, '$1');

export function contextOf({ name, comment }: Identity): string | undefined {
  if (name !== '') return `${escaped(name)}|${escaped(comment)}`;
  return comment === '' ? undefined : escaped(comment);
}

/** For a message that only its id tells from others. */
export function contextWithId(identity: Identity): string {
  const context = contextOf(identity);
  return context === undefined ? (identity.id ?? '|') : `${context}|${identity.id ?? ''}`;
}

export function idNotes({ id }: Identity): string[] {
  return id ? [ID_NOTE + id] : [];
}

export function isIdNote(note: string): boolean {
  return note.startsWith(ID_NOTE);
}

/** A msgctxt with no bar is a comment. */
export function identityOf({ context = '', notes }: Pick<Entry, 'context' | 'notes'>): Identity {
  const id = notes.find(isIdNote)?.slice(ID_NOTE.length);
  const own = id && `|${context}`.endsWith(`|${id}`) ? context.slice(0, -id.length - 1) : context;
  const bar = [...own.matchAll(/~.|\|/gs)].find(([token]) => token === '|')?.index;
  return {
    name: unescaped(own.slice(0, bar ?? 0)),
    comment: unescaped(own.slice(bar === undefined ? 0 : bar + 1)),
    id,
  };
}

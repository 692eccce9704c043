/** How Lingui identifies a message, and how an entry says so. */
import type * as Crypto from 'node:crypto';
import { once } from '../system/once';
import { type Entry, keyOf, type MessageId } from './entry';

/** The note of an entry whose msgid is an id that the programmer chose. */
export const EXPLICIT_ID = 'js-lingui-explicit-id';
/** Under Lingui's `explicitIdAsDefault`, the other entries have this note instead. */
export const GENERATED_ID = 'js-lingui-generated-id';

/** An object lists such keys first, in the order of their values, and Lingui's catalog is an object. */
export const INTEGER_ID = /^(?:0|[1-9]\d{0,8})$/;

/** What the catalogs of a project depend on: its version of Lingui, and a part of Lingui's configuration. */
export interface Lingui {
  readonly major: number;
  readonly order: 'message' | 'message-id' | 'origin';
  readonly explicitIdAsDefault: boolean;
}

const collator = once(() => new Intl.Collator('en-US'));
export const collated = (a = '', b = '') => (a === b ? 0 : collator().compare(a, b));
export const byCodeUnit = (a: string, b: string) => (a < b ? -1 : Number(a > b));

const crypto = once(() => require('node:crypto') as typeof Crypto);

/** What the runtime looks a message up by, unless it has an explicit id. */
export function generatedId(text: string, context: string | undefined, major: number): string {
  return crypto()
    .hash('sha256', `${text}\u001F${context ?? ''}`, major < 6 ? 'base64' : 'base64url')
    .slice(0, 6);
}

/** One msgid can stand twice in a catalog, and then this note tells the two apart. */
export function idNoteOf({ notes = [] }: Partial<Pick<Entry, 'notes'>>): string | undefined {
  return notes.find((note) => note === EXPLICIT_ID || note === GENERATED_ID);
}

/** Like `keyOf`, but it tells such twins apart. An explicit id is the same in any context. */
export function identityOf(entry: MessageId & Partial<Pick<Entry, 'notes'>>): string {
  const note = idNoteOf(entry);
  return note ? `${note}\0${note === EXPLICIT_ID ? entry.msgid : keyOf(entry)}` : keyOf(entry);
}

export function hasExplicitId({ notes }: Entry, { explicitIdAsDefault }: Lingui): boolean {
  return explicitIdAsDefault ? !notes.includes(GENERATED_ID) : notes.includes(EXPLICIT_ID);
}

/** What the runtime looks an entry up by. */
export function runtimeIdOf(entry: Entry, lingui: Lingui): string {
  return hasExplicitId(entry, lingui) ? entry.msgid : generatedId(entry.msgid, entry.context, lingui.major);
}

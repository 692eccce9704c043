/** How Lingui identifies a message, and how an entry says so. */
import type * as Crypto from 'node:crypto';
import { once } from '../system/once';
import type { Entry } from './entry';

/** The note of an entry whose msgid is an id that the programmer chose. */
export const EXPLICIT_ID = 'js-lingui-explicit-id';
/** Under Lingui's `explicitIdAsDefault`, the other entries have this note instead. */
export const GENERATED_ID = 'js-lingui-generated-id';

const crypto = once(() => require('node:crypto') as typeof Crypto);

/** What the runtime looks a message up by, unless it has an explicit id. */
export function generatedId(text: string, context: string | undefined, major: number): string {
  return crypto()
    .hash('sha256', `${text}\u001F${context ?? ''}`, major < 6 ? 'base64' : 'base64url')
    .slice(0, 6);
}

/** One msgid can stand twice in a catalog, and then this note tells the two apart. */
export function idNoteOf({ notes }: Pick<Entry, 'notes'>): string | undefined {
  return notes.find((note) => note === EXPLICIT_ID || note === GENERATED_ID);
}

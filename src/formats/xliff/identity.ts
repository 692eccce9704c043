/** What names a unit, and how that travels through PO. */
import { createHash } from 'node:crypto';
import { type Entry, keyOf, type MessageId } from '../../catalog/entry';

/** A header field. It says that the units have no names but those in their notes. */
export const NAMES_FIELD = 'X-XLIFF-Names';

/** What an entry's context and flags do not tell of its unit. Each is a note: `xliff-name "dock.open"`. */
export type Traits = { readonly [name in 'id' | 'name' | 'file' | 'state']?: string | undefined };

const TRAIT = /^xliff-(id|name|file|state) ("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*")$/u;

export function traitNotes(traits: Traits): string[] {
  const spelt = (text: string) =>
    JSON.stringify(text).replace(
      /[\p{Cc}\p{Zl}\p{Zp}]/gu,
      (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return Object.entries(traits).flatMap(([name, value]) =>
    value === undefined ? [] : `xliff-${name} ${spelt(value)}`,
  );
}

export function isTrait(note: string): boolean {
  return TRAIT.test(note);
}

export function traitsOf({ notes }: Entry): Traits {
  const found = notes.map((note) => TRAIT.exec(note)).filter((match) => match !== null);
  return Object.fromEntries(found.map(([, name, value]) => [name, JSON.parse(value as string)]));
}

/** For a message with no key. It stays the same while the message does. */
export function madeUpId(message: MessageId): string {
  return `_msg${createHash('sha256').update(keyOf(message)).digest('hex').slice(0, 12)}`;
}

/** Ours, or lconvert's `_msg12`. */
export function isMadeUp(id: string): boolean {
  return /^_msg[\da-f]+$/.test(id);
}

/** Gives `name`, or if that is taken, `name` and the next number after the joint. */
export function namer(joint: string, used: Iterable<string> = []): (name: string) => string {
  const counts = new Map([...used].map((name) => [name, 1]));
  return (name) => {
    let [free, count] = [name, counts.get(name) ?? 1];
    while (counts.has(free)) free = name + joint + ++count;
    counts.set(name, count).set(free, free === name ? count : 1);
    return free;
  };
}

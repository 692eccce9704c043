import { compareIds, type Entry } from '../catalog/entry';
import { EXPLICIT_ID } from '../catalog/lingui';
import { settleFlags } from '../catalog/placeholders/flags';
import { compareText } from '../diagnostics/order';
import type { TemplateOptions } from '../options/options';
import type { Collected, Use } from './collect';

type Location = NonNullable<TemplateOptions['addLocation']>;

const NONE: readonly string[] = Object.freeze([]);
const SINGULAR = Object.freeze(['']);
const PLURAL = Object.freeze(['', '']);

export const ORDERS = {
  msgid: compareIds,
  file: (a: Collected, b: Collected) => compareUses(a.uses[0], b.uses[0]) || compareIds(a, b),
};

function compareUses(a: Use, b: Use): number {
  return compareText(a.source.reference, b.source.reference) || a.message.line - b.message.line;
}

/** A message's entry in a template. */
export function templateEntry(
  { msgid, context, plural, explicitId, uses }: Collected,
  location: Location = 'full',
): Entry {
  const noted = uses.filter(({ message }) => message.notes || message.flags);
  const notes = noted.length > 0 ? notesOf(noted) : NONE;
  return {
    msgid,
    context,
    plural,
    translations: plural === undefined ? SINGULAR : PLURAL,
    comments: NONE,
    notes: explicitId ? [...notes, ...textNotes(explicitId.text), EXPLICIT_ID] : notes,
    references: location === 'never' ? NONE : referencesOf(uses, location),
    flags: noted.length > 0 ? settleFlags(noted.flatMap(({ message }) => message.flags ?? NONE)) : NONE,
  };
}

/** Translators need the text that an id stands for. */
function textNotes(text: string | undefined): string[] {
  return text === undefined ? [] : `Text: ${text}`.split('\n');
}

/** A note that several uses repeat is given once. */
function notesOf(uses: readonly Use[]): string[] {
  const distinct = new Set(uses.flatMap(({ message: { notes } }) => (notes ? [notes.join('\n')] : [])));
  return [...distinct].flatMap((note) => note.split('\n'));
}

function referencesOf(uses: readonly Use[], location: Location): string[] {
  const all = uses.map(({ source: { reference }, message }) =>
    location === 'full' ? `${reference}:${message.line}` : reference,
  );
  return all.length > 1 ? [...new Set(all)] : all;
}

/** A path as a reference has it: between U+2068 and U+2069 if it has a blank, and always on one line. */
export function referenceTo(path: string): string {
  if (!/[\p{Control} \u2068\u2069]/u.test(path)) return path;
  return `\u2068${path.replace(/(?!\t)[\p{Control}\u2068\u2069]/gu, '\uFFFD')}\u2069`;
}

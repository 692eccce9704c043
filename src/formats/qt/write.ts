import type { Entry } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { hasText, isFuzzy, MEANT_EMPTY } from '../../catalog/state';
import type { Target } from '../format';
import { placeOf } from '../xml/entries';
import { leftOut } from '../xml/not-held';
import {
  attributesText,
  type Block,
  element,
  escaped,
  isXmlText,
  NOT_XML_REASON,
  parent,
} from '../xml/write';
import { contextOf, contextWithId, identityOf, isIdNote } from './identity';
import { HAS_VARIANTS, writeForm, writeText } from './text';

/** What the file says in its own way. */
const OWN_FLAGS = ['fuzzy', 'qt-format', HAS_VARIANTS, MEANT_EMPTY];

export function isWritable(entry: Entry, target: Target): boolean {
  const { context = '', msgid, plural = '', translations } = entry;
  const hasNul = [context, msgid, plural, ...translations].some((text) => text.includes('\0'));
  if (!hasNul && isXmlText(identityOf(entry).name)) return true;
  leftOut(msgid, hasNul ? 'it has NUL, which Qt drops' : NOT_XML_REASON, target);
  return false;
}

export function byContext(entries: readonly Entry[]): Map<string, Entry[]> {
  return groupedBy(entries, (entry) => identityOf(entry).name);
}

/** Qt allows no `<byte>` in the name. */
export function contextBlock(name: string, entries: readonly Entry[]): Block {
  return parent('context', {}, [element('name', {}, escaped(name)), ...entries.map(messageBlock)]);
}

export function messageBlock(entry: Entry): Block {
  const { context, msgid, plural, previous, notes, comments, flags, references } = entry;
  const identity = identityOf(entry);
  const optional = (name: string, text: string | undefined) =>
    text ? [element(name, {}, writeText(text))] : [];
  const oldComment = previous && identityOf({ context: previous.context, notes }).comment;
  const isSpelt = context === contextOf(identity) || (!!identity.id && context === contextWithId(identity));
  return parent('message', { id: identity.id, numerus: plural !== undefined && 'yes' }, [
    ...references.map(placeOf).map(({ file, line }) => element('location', { filename: file, line })),
    element('source', {}, writeText(msgid)),
    ...optional('oldsource', previous?.msgid === msgid ? undefined : previous?.msgid),
    ...optional('comment', identity.comment),
    ...optional('oldcomment', oldComment === identity.comment ? undefined : oldComment),
    ...optional('extracomment', notes.filter((note) => !isIdNote(note)).join('\n')),
    ...optional('translatorcomment', comments.join('\n')),
    translationBlock(entry),
    ...optional('extra-po-msgid_plural', plural === msgid ? undefined : plural),
    ...optional('extra-po-flags', flags.filter((flag) => !OWN_FLAGS.includes(flag)).join(', ')),
    ...(isSpelt ? [] : [element('extra-po-msgctxt', {}, writeText(context ?? ''))]),
  ]);
}

export function typeOf(entry: Entry): string | undefined {
  if (entry.obsolete) return isFuzzy(entry) ? 'obsolete' : 'vanished';
  return isFuzzy(entry) || !(hasText(entry) || entry.flags.includes(MEANT_EMPTY)) ? 'unfinished' : undefined;
}

export function translationBlock(entry: Entry): Block {
  const { plural, translations, flags } = entry;
  const type = typeOf(entry);
  if (plural !== undefined) return parent('translation', { type }, formBlocks(translations, flags));
  const { variants, content } = writeForm(translations[0] ?? '', flags);
  return element('translation', { type, variants }, content);
}

export function formBlocks(texts: readonly string[], flags: readonly string[]): Block[] {
  return texts
    .map((text) => writeForm(text, flags))
    .map(({ variants, content }) => element('numerusform', { variants }, content));
}

/** lupdate does not indent the contexts. */
export function documentBlocks(entries: readonly Entry[], language?: string, source?: string): Block[] {
  return [
    '<!DOCTYPE TS>',
    `<TS${attributesText({ version: '2.1', language, sourcelanguage: source })}>`,
    ...[...byContext(entries)].map(([name, inside]) => contextBlock(name, inside)),
    '</TS>',
  ];
}

import type { XmlElement } from '@rgrove/parse-xml';
import { type Entry, keyOf } from '../../catalog/entry';
import { hasText, MEANT_EMPTY } from '../../catalog/state';
import { quoted } from '../../diagnostics/wording';
import type { Target } from '../format';
import { childOf, childrenOf, noteLines, type XmlFile } from '../xml/document';
import { flagsIn, referenceTo } from '../xml/entries';
import { contextOf, contextWithId, type Identity, idNotes } from './identity';
import { HAS_VARIANTS, hasVariants, readText } from './text';

export interface Message {
  readonly element: XmlElement;
  readonly entry: Entry;
}

export function nameOf(context: XmlElement): string {
  return childOf(context, 'name')?.text ?? '';
}

export function formsOf(message: XmlElement): XmlElement[] {
  const translation = childOf(message, 'translation');
  if (message.attributes.numerus === 'yes') return childrenOf(translation, 'numerusform');
  return translation ? [translation] : [];
}

/** Of two that are the same message, lrelease keeps the first, and the other's text only if that has none. */
export function readMessages(file: XmlFile, { warn }: Target): Message[] {
  const messages = new Map<string, Message>();
  const referencesOf = referenceReader();
  for (const context of childrenOf(file.root, 'context')) {
    const name = nameOf(context);
    for (const element of childrenOf(context, 'message')) {
      const identity = { name, comment: readText(childOf(element, 'comment')), id: element.attributes.id };
      const line = file.lines.lineAt(element.start);
      let entry: Entry = { ...entryOf(element, identity), references: referencesOf(element), line };
      const twinId = messages.get(keyOf(entry))?.element.attributes.id;
      // With no source and no context, it would be PO's header.
      const needsId = identity.id ? entry.context === undefined || twinId : keyOf(entry) === '';
      if (needsId && twinId !== (identity.id ?? '')) entry = { ...entry, context: contextWithId(identity) };
      const first = messages.get(keyOf(entry));
      if (!first) messages.set(keyOf(entry), { element, entry });
      else if (hasText(entry) && !hasText(first.entry))
        messages.set(keyOf(entry), { ...first, entry: withTextOf(entry, first) });
      else if (hasText(entry) && entry.translations.join('\0') !== first.entry.translations.join('\0'))
        warn({
          code: 'not-read',
          line,
          message: `${quoted(entry.msgid)} is translated on line ${first.entry.line} too, and Qt takes that`,
        });
    }
  }
  return [...messages.values()];
}

function withTextOf({ translations }: Entry, { element, entry }: Message): Entry {
  const isUnfinished = childOf(element, 'translation')?.attributes.type === 'unfinished';
  return {
    ...entry,
    translations: entry.plural === undefined ? translations.slice(0, 1) : translations,
    flags: [...(isUnfinished ? ['fuzzy'] : []), ...entry.flags.filter((flag) => flag !== MEANT_EMPTY)],
  };
}

function entryOf(message: XmlElement, identity: Identity): Omit<Entry, 'references'> {
  const textOf = (name: string) => childOf(message, name) && readText(childOf(message, name));
  const [msgid, oldSource, oldComment] = [textOf('source') ?? '', textOf('oldsource'), textOf('oldcomment')];
  const forms = formsOf(message);
  const translations = forms.length > 0 ? forms.map(readText) : [''];
  const isEmpty = translations.every((text) => text === '');
  const { type } = childOf(message, 'translation')?.attributes ?? { type: 'unfinished' };
  const previous = {
    context: contextOf({ ...identity, comment: oldComment ?? identity.comment }),
    msgid: oldSource ?? msgid,
  };
  return {
    context: textOf('extra-po-msgctxt') ?? contextOf(identity),
    msgid,
    plural: message.attributes.numerus === 'yes' ? (textOf('extra-po-msgid_plural') ?? msgid) : undefined,
    translations,
    comments: noteLines(textOf('translatorcomment')),
    notes: [...noteLines(textOf('extracomment')), ...idNotes(identity)],
    flags: [
      ...(type === 'obsolete' || (type === 'unfinished' && !isEmpty) ? ['fuzzy'] : []),
      ...flagsIn(textOf('extra-po-flags')).filter((flag) => flag !== 'fuzzy'),
      ...(forms.some(hasVariants) ? [HAS_VARIANTS] : []),
      ...(isEmpty && !type ? [MEANT_EMPTY] : []),
    ],
    previous: (oldSource ?? oldComment) === undefined ? undefined : previous,
    obsolete: type === 'obsolete' || type === 'vanished',
  };
}

/** `+3` counts from the file's last such line. No filename means the one before, or the last message's first. */
function referenceReader(): (message: XmlElement) => string[] {
  const lastLines = new Map<string, number>();
  let firstFile = '';
  return (message) => {
    let file = firstFile;
    return childrenOf(message, 'location').flatMap(({ attributes: { filename, line = '' } }, at) => {
      file = filename || file;
      if (at === 0) firstFile = file;
      if (file === '') return [];
      if (!/^[-+]\d+$/.test(line)) return referenceTo(file, /^\d+$/.test(line) ? line : undefined);
      lastLines.set(file, (lastLines.get(file) ?? 0) + Number(line));
      return referenceTo(file, lastLines.get(file));
    });
  };
}

import type { XmlElement } from '@rgrove/parse-xml';
import type { Entry } from '../../catalog/entry';
import type { Splice } from '../text-file';
import { childOf, childrenOf, type XmlFile } from '../xml/document';
import { append, insertAfter, replace, setAttribute, setContent } from '../xml/splices';
import { element } from '../xml/write';
import { formsOf, nameOf } from './read';
import { readText, writeForm, writeText } from './text';
import { byContext, contextBlock, formBlocks, messageBlock, translationBlock, typeOf } from './write';

/** The message is never written anew, as later locations may count from its own. */
export function revised(file: XmlFile, message: XmlElement, old: Entry, entry: Entry): Splice[] {
  const translation = childOf(message, 'translation');
  const isSameShape = (old.plural === undefined) === (entry.plural === undefined);
  const setChild = (name: string, text: string | undefined, was: string | undefined) => {
    if (text === undefined || text === was) return [];
    const [child, before] = [childOf(message, name), childOf(message, 'source')];
    if (child) return [setContent(file, child, writeText(text))];
    return before ? [insertAfter(file, before, [element(name, {}, writeText(text))])] : [];
  };
  const hasOwnPlural = entry.plural !== entry.msgid || childOf(message, 'extra-po-msgid_plural');
  return [
    ...(isSameShape ? [] : setAttribute(file, message, 'numerus', entry.plural && 'yes')),
    ...setChild('source', entry.msgid, old.msgid),
    ...setChild('oldsource', entry.previous?.msgid, old.previous?.msgid),
    ...setChild('extra-po-msgid_plural', hasOwnPlural ? entry.plural : undefined, old.plural),
    ...(!translation
      ? append(file, message, [translationBlock(entry)])
      : isSameShape
        ? revisedTexts(file, message, translation, entry)
        : [replace(file, translation, translationBlock(entry))]),
  ];
}

function revisedTexts(file: XmlFile, message: XmlElement, translation: XmlElement, entry: Entry): Splice[] {
  const { translations, flags } = entry;
  const forms = formsOf(message);
  const further = translations.slice(forms.length, translations.findLastIndex(Boolean) + 1);
  return [
    ...setAttribute(file, translation, 'type', typeOf(entry)),
    ...forms.flatMap((form, at) => {
      const text = translations[at];
      if (text === undefined || text === readText(form)) return [];
      const { variants, content } = writeForm(text, flags);
      return [...setAttribute(file, form, 'variants', variants), setContent(file, form, content)];
    }),
    ...append(file, translation, formBlocks(further, flags)),
  ];
}

/** Each at the end of its context, or in a new one. */
export function added(file: XmlFile, entries: readonly Entry[]): Splice[] {
  const contexts = new Map(childrenOf(file.root, 'context').map((context) => [nameOf(context), context]));
  // A location with no filename would take that of a new one before it.
  const carriesOver = /<location\b(?![^<>]*\bfilename)/.test(file.text);
  const groups = [...byContext(carriesOver ? entries.map((one) => ({ ...one, references: [] })) : entries)];
  return [
    ...groups.flatMap(([name, inside]) => {
      const context = contexts.get(name);
      return context ? append(file, context, inside.map(messageBlock)) : [];
    }),
    ...append(
      file,
      file.root,
      groups.flatMap(([name, inside]) => (contexts.has(name) ? [] : contextBlock(name, inside))),
    ),
  ];
}

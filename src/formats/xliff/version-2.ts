import type { XmlElement } from '@rgrove/parse-xml';
import { childOf, childrenOf, noteLines } from '../xml/document';
import { placeOf, referenceTo } from '../xml/entries';
import { type Block, element, escapedNote, parent } from '../xml/write';
import { type Annotations, type Dialect, GETTEXT_ANNOTATIONS, NAMESPACE, spaceOf } from './dialect';

const RULE = 'gettext-plural-forms';

/** XLIFF 2.0 and later. A location is a note, as Angular has it. */
export const VERSION_2: Dialect = {
  version: '2.0',
  unitName: 'unit',
  nameAttribute: 'name',
  flag: 'xliff2-tags',
  inlineTags: ['pc', 'ph', 'sc', 'ec', 'mrk', 'sm', 'em'],
  pluralGroup: { type: 'gettext:plurals' },
  formSuffix: /:\d+$/,
  fuzzyState: 'initial',
  formId: (id, form) => `${id}:${form}`,
  // Validators differ on the letters beyond ASCII that an NMTOKEN may have.
  isId: (key) => /^[\w.:-]+$/.test(key),
  languagesOf(file) {
    const { srcLang, trgLang } = (file.parent as XmlElement).attributes;
    return { source: srcLang, target: trgLang };
  },
  bodyOf: (file) => file,
  segmentsOf: (unit) => childrenOf(unit, 'segment'),
  stateHolderOf: (segment) => segment,
  annotationsOf,
  ruleOf: (file) => notesOf(file).find(({ attributes }) => attributes.category === RULE)?.text,

  unitBlock(unit) {
    const { id, name, source, target, state, annotations } = unit;
    return parent('unit', { id, name, ...spaceOf(unit) }, [
      ...notesBlock(annotations ? categorised(annotations) : []),
      parent('segment', { state }, [
        element('source', {}, source),
        ...(target === undefined ? [] : [element('target', {}, target)]),
      ]),
    ]);
  },

  // The schema wants something in each file.
  fileBlock: ({ original, rule, units }, id) =>
    parent('file', { id, original }, [
      ...notesBlock([[RULE, rule]]),
      ...(units.length > 0 ? units : [element('group', { id: 'empty' })]),
    ]),

  rootBlock(files, srcLang, trgLang) {
    const blocks = files.map((file, at) => VERSION_2.fileBlock(file, `f${at + 1}`, srcLang, trgLang));
    return parent('xliff', { xmlns: `${NAMESPACE}2.0`, version: '2.0', srcLang, trgLang }, blocks);
  },
};

type Note = readonly [category: string | undefined, text: string | undefined];

function notesOf(holder: XmlElement): XmlElement[] {
  return childrenOf(childOf(holder, 'notes'), 'note');
}

function annotationsOf(holders: readonly XmlElement[]): Annotations {
  const annotations = { notes: [] as string[], comments: [] as string[], references: [] as string[] };
  const gettext = new Map<string, string>();
  for (const { attributes, text } of holders.flatMap(notesOf)) {
    const { category } = attributes;
    const name = GETTEXT_ANNOTATIONS.find((one) => category === `gettext-${one}`);
    if (name) gettext.set(name, text);
    else if (category === 'location') {
      const { file, line } = placeOf(text.trim().replace(/,\d+$/, ''));
      if (file) annotations.references.push(referenceTo(file, line));
    } else
      for (const line of noteLines(text))
        annotations[category === 'translator' ? 'comments' : 'notes'].push(line);
  }
  return { ...annotations, ...Object.fromEntries(gettext) };
}

function categorised(annotations: Annotations): Note[] {
  return [
    [undefined, annotations.notes.join('\n') || undefined],
    ['translator', annotations.comments.join('\n') || undefined],
    ...annotations.references.map((one): Note => ['location', one.replace(/[\u2068\u2069]/g, '')]),
    ...GETTEXT_ANNOTATIONS.map((name): Note => [`gettext-${name}`, annotations[name]]),
  ];
}

function notesBlock(notes: readonly Note[]): Block[] {
  const blocks = notes.flatMap(([category, text]) =>
    text === undefined ? [] : element('note', { category }, escapedNote(text)),
  );
  return blocks.length > 0 ? [parent('notes', {}, blocks)] : [];
}

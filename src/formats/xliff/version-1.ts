import type { XmlElement } from '@rgrove/parse-xml';
import { childOf, childrenOf, noteLines } from '../xml/document';
import { placeOf, referenceTo } from '../xml/entries';
import { type Block, element, escapedNote, isXmlText, parent } from '../xml/write';
import { type Annotations, type Dialect, GETTEXT_ANNOTATIONS, NAMESPACE, spaceOf } from './dialect';

const RULE = 'gettext-plural-forms';

/** XLIFF 1.2. Plurals, locations and the translator's notes are as Qt's lconvert has them. */
export const VERSION_1: Dialect = {
  version: '1.2',
  unitName: 'trans-unit',
  nameAttribute: 'resname',
  flag: 'xliff-tags',
  inlineTags: ['g', 'x', 'bx', 'ex', 'ph', 'bpt', 'ept', 'it', 'mrk', 'sub'],
  pluralGroup: { restype: 'x-gettext-plurals' },
  formSuffix: /\[\d+\]$/,
  fuzzyState: 'needs-review-translation',
  formId: (id, form) => `${id}[${form}]`,
  isId: (key) => key !== '' && isXmlText(key),
  languagesOf: ({ attributes }) => ({
    source: attributes['source-language'],
    target: attributes['target-language'],
  }),
  bodyOf: (file) => childOf(file, 'body'),
  segmentsOf: (unit) => [unit],
  stateHolderOf: (unit) => childOf(unit, 'target'),
  annotationsOf,
  ruleOf(file) {
    const header = childOf(file, 'header');
    const phase = childrenOf(childOf(header, 'phase-group')).find(
      ({ attributes }) => attributes['phase-name'] === RULE,
    );
    return (
      phase?.attributes['process-name'] ??
      childrenOf(header, 'note').find(({ attributes }) => attributes.from === RULE)?.text
    );
  },

  unitBlock(unit) {
    const { id, name, source, target, state, annotations } = unit;
    // Qt and Translate Toolkit go by this, whatever the state.
    const approved = state === 'translated' && 'yes';
    return parent('trans-unit', { id, resname: name, approved, ...spaceOf(unit) }, [
      element('source', {}, source),
      ...(target === undefined ? [] : [element('target', { state }, target)]),
      ...(annotations ? annotationBlocks(annotations) : []),
    ]);
  },

  fileBlock: ({ original, rule, units }, _, source, target) =>
    parent(
      'file',
      { original, datatype: 'plaintext', 'source-language': source, 'target-language': target },
      [
        // Qt would take a note in the header for the first message's.
        ...(rule
          ? [
              parent('header', {}, [
                parent('phase-group', {}, [element('phase', { 'phase-name': RULE, 'process-name': rule })]),
              ]),
            ]
          : []),
        parent('body', {}, units),
      ],
    ),

  rootBlock(files, source, target) {
    const blocks = files.map((file) => VERSION_1.fileBlock(file, '', source, target));
    return parent('xliff', { xmlns: `${NAMESPACE}1.2`, version: '1.2' }, blocks);
  },
};

function annotationsOf(holders: readonly XmlElement[]): Annotations {
  const notes = holders.flatMap((holder) => childrenOf(holder, 'note'));
  const linesOf = (isComment: boolean) =>
    notes.flatMap(({ attributes, text }) =>
      (attributes.from === 'translator') === isComment ? noteLines(text) : [],
    );
  const groups = holders
    .flatMap((holder) => childrenOf(holder, 'context-group'))
    .map((group) => new Map(childrenOf(group).map((one) => [one.attributes['context-type'], one.text])));
  const gettext = GETTEXT_ANNOTATIONS.map((name) => [
    name,
    groups.map((group) => group.get(`x-gettext-${name}`)).find((text) => text !== undefined),
  ]);
  const references = groups.flatMap((group) => {
    const file = group.get('sourcefile')?.trim();
    return file ? referenceTo(file, group.get('linenumber')?.match(/\d+/)?.[0]) : [];
  });
  return { ...Object.fromEntries(gettext), notes: linesOf(false), comments: linesOf(true), references };
}

function annotationBlocks(annotations: Annotations): Block[] {
  const context = (type: string, text: string | undefined) =>
    text === undefined ? [] : [element('context', { 'context-type': type }, escapedNote(text))];
  const note = (from: string, lines: readonly string[]) =>
    lines.length > 0
      ? [
          element(
            'note',
            { from, annotates: from === 'developer' && 'source' },
            escapedNote(lines.join('\n')),
          ),
        ]
      : [];
  const gettext = GETTEXT_ANNOTATIONS.flatMap((name) => context(`x-gettext-${name}`, annotations[name]));
  return [
    ...annotations.references
      .map(placeOf)
      .map(({ file, line }) =>
        parent('context-group', { purpose: 'location' }, [
          ...context('sourcefile', file),
          ...context('linenumber', line),
        ]),
      ),
    ...(gettext.length > 0 ? [parent('context-group', {}, gettext)] : []),
    ...note('developer', annotations.notes),
    ...note('translator', annotations.comments),
  ];
}

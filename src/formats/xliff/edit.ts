import type { XmlElement } from '@rgrove/parse-xml';
import type { Entry } from '../../catalog/entry';
import { isFuzzy } from '../../catalog/state';
import type { Splice } from '../text-file';
import { childOf, childrenOf, type XmlFile } from '../xml/document';
import { leftOut } from '../xml/not-held';
import { append, insertAfter, replace, setAttribute, setContent, writtenContent } from '../xml/splices';
import { element, escaped } from '../xml/write';
import { FUZZY_STATE } from './dialect';
import { nameOf, writeText } from './text';
import type { Unit } from './units';
import { entryBlock, formOf, sourceOf, type Writer } from './write';

export interface Editor extends Writer {
  readonly document: XmlFile;
  /** The file is one of those in which only `approved` makes a text finished, as Qt's are. */
  readonly approves: boolean;
}

export function revised(unit: Unit, old: Entry, entry: Entry, editor: Editor): Splice[] {
  const { document, dialect } = editor;
  const { element: whole, segments, kind, id } = unit;
  if ((kind === 'plural') !== (entry.plural !== undefined))
    return kind === 'segment'
      ? leftOut(nameOf(entry), 'one segment of a unit cannot be a plural', editor)
      : [replace(document, whole, entryBlock(entry, unit, editor))];
  const further = entry.translations.slice(segments.length, entry.translations.findLastIndex(Boolean) + 1);
  return [
    ...segments.flatMap((segment, form) => [
      ...revisedText(childOf(segment, 'source'), sourceOf(old, form), sourceOf(entry, form), entry, editor),
      ...revisedTarget(segment, form, old, entry, editor),
    ]),
    ...append(
      document,
      whole,
      further.map((_, at) => dialect.unitBlock(formOf(entry, segments.length + at, id, editor))),
    ),
  ];
}

function revisedTarget(
  segment: XmlElement,
  form: number,
  old: Entry,
  entry: Entry,
  editor: Editor,
): Splice[] {
  const { document, dialect, approves } = editor;
  const text = entry.translations[form];
  if (!text) return [];
  const [target, holder] = [childOf(segment, 'target'), dialect.stateHolderOf(segment)];
  const was = holder?.attributes.state;
  const keepsState = isFuzzy(entry) === FUZZY_STATE.test(was ?? '') && (target || was);
  const state = keepsState ? was : isFuzzy(entry) ? dialect.fuzzyState : 'translated';
  const isRevised = isFuzzy(entry) !== isFuzzy(old) || !old.translations[form];
  const marks = [
    ...(holder ? setAttribute(document, holder, 'state', state) : []),
    ...(approves && isRevised && (segment.attributes.approved || !isFuzzy(entry))
      ? setAttribute(document, segment, 'approved', isFuzzy(entry) ? 'no' : 'yes')
      : []),
  ];
  if (target) return [...marks, ...revisedText(target, old.translations[form], text, entry, editor)];
  const block = element('target', { state: !holder && state }, writeText(text, entry, dialect, editor));
  const before = childrenOf(segment, 'source', 'seg-source').at(-1);
  return [
    ...marks,
    ...(before ? [insertAfter(document, before, [block])] : append(document, segment, [block])),
  ];
}

/** CDATA stays CDATA, if it can hold the text. */
function revisedText(
  holder: XmlElement | undefined,
  was: string | undefined,
  text: string,
  entry: Entry,
  editor: Editor,
): Splice[] {
  const { document, dialect } = editor;
  if (!holder || text === was) return [];
  const content = writeText(text, entry, dialect, editor);
  const fitsCdata = document.isUtf8 && content === escaped(text) && !/\]\]>|\r/.test(text);
  const isCdata = fitsCdata && writtenContent(document, holder).startsWith('<![CDATA[');
  return [setContent(document, holder, isCdata ? `<![CDATA[${text}]]>` : content)];
}

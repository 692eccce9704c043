import type { XmlElement } from '@rgrove/parse-xml';
import { type Entry, keyOf } from '../../catalog/entry';
import { contextOf } from '../qt/identity';
import { childOf, type XmlFile } from '../xml/document';
import { flagsIn } from '../xml/entries';
import { type Dialect, FUZZY_STATE } from './dialect';
import { isMadeUp, madeUpId, namer, type Traits, traitNotes } from './identity';
import { readTexts } from './text';
import type { Unit } from './units';

export function originalOf({ attributes }: XmlElement): string | undefined {
  return attributes.original ?? attributes.id;
}

/** As in the files that we make from keys. Then no note need tell the names. */
export function areNamedByKey(units: readonly Unit[]): boolean {
  return units.every(({ id, name }) => isMadeUp(id) || name === (/^\d+$/.test(id) ? undefined : id));
}

/** An id that an earlier unit has too, as in another `<file>`, gets `#2` in its context. */
export function entriesOf(units: readonly Unit[], document: XmlFile, dialect: Dialect): Map<Unit, Entry> {
  const hasFiles = units.some(({ file }) => file !== units[0]?.file);
  const isNamedByKey = areNamedByKey(units);
  const [freeKey, seen] = [namer('#'), new Set<string>()];
  return new Map(
    units.map((unit) => {
      const { id, name, file, element, segments } = unit;
      const { state, ...read } = entryOf(unit, dialect);
      const isKeyless = isMadeUp(id) && keyOf(read) !== '' && !seen.has(keyOf(read));
      const context = isKeyless ? read.context : freeKey(id);
      seen.add(keyOf({ context, msgid: read.msgid }));
      const traits: Traits = {
        id: id === (isKeyless ? madeUpId(read) : context) ? undefined : id,
        name: isNamedByKey && name === context ? undefined : name,
        file: hasFiles ? originalOf(file) : undefined,
        state: state === dialect.fuzzyState ? undefined : state,
      };
      const line = document.lines.lineAt((segments[0] ?? element).start);
      return [unit, { ...read, context, notes: [...read.notes, ...traitNotes(traits)], line }];
    }),
  );
}

/** Its context is the one that it had in gettext or Qt. `state` is what makes it fuzzy. */
function entryOf(unit: Unit, dialect: Dialect): Entry & { state: string | undefined } {
  const { segments, holders, kind, qtContext } = unit;
  const sources = [segments[0], segments.at(-1)].map((segment) => childOf(segment, 'source'));
  const { texts, hasTags } = readTexts(
    [...sources, ...segments.map((one) => childOf(one, 'target'))],
    dialect,
  );
  const [msgid = '', lastSource, ...translations] = texts;
  const annotations = dialect.annotationsOf(holders);
  const { notes, comments, references, msgctxt, 'previous-msgid': previous } = annotations;
  const state = segments
    .map((segment, form) =>
      translations[form] ? dialect.stateHolderOf(segment)?.attributes.state : undefined,
    )
    .find((one) => FUZZY_STATE.test(one ?? ''));
  const flags = flagsIn(annotations.flags).filter((flag) => flag !== 'fuzzy' && flag !== dialect.flag);
  return {
    context: qtContext ? contextOf({ name: qtContext, comment: msgctxt ?? '' }) : msgctxt,
    msgid,
    plural: kind === 'plural' ? (annotations['msgid-plural'] ?? lastSource) : undefined,
    translations,
    notes,
    comments,
    references,
    flags: [...(state ? ['fuzzy'] : []), ...flags, ...(hasTags ? [dialect.flag] : [])],
    previous: state && previous !== undefined ? { msgid: previous } : undefined,
    state,
  };
}

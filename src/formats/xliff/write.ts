import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { fieldOf } from '../../catalog/header';
import { keyTest } from '../../catalog/keyed/to-leaves';
import { isFuzzy } from '../../catalog/state';
import type { Target } from '../format';
import { contextOf, identityOf } from '../qt/identity';
import { type Block, parent } from '../xml/write';
import { type Dialect, FUZZY_STATE, type NewUnit, QT_CONTEXT } from './dialect';
import { isMadeUp, isTrait, madeUpId, NAMES_FIELD, namer, traitsOf } from './identity';
import { writeText } from './text';

export interface Writer extends Target {
  readonly dialect: Dialect;
}

export type Naming = Pick<NewUnit, 'id' | 'name'>;

/**
 * Names the new units of one `<file>`, which has the ids `used`. A key is the id if it can be, and the name
 * too, as Symfony would otherwise go by the source text. A mere number is no such key.
 */
export function unitNamer({ entries, header }: Catalog, dialect: Dialect) {
  const hasKey = keyTest(entries);
  const namesByKey = fieldOf(header, NAMES_FIELD) === undefined;
  return (used: readonly string[] = []) => {
    const free = namer('0', used);
    return (entry: Entry): Naming => {
      const traits = traitsOf(entry);
      const key = hasKey(entry) && !isMadeUp(entry.context ?? '') ? entry.context : undefined;
      const wanted = [traits.id, key].find((one) => one !== undefined && dialect.isId(one));
      // An id that its own file repeated is repeated in a new one, as a program may go by it.
      const isRepeat = used.length === 0 && entry.context?.startsWith(`${traits.id}#`);
      const id =
        wanted !== undefined && (free(wanted) === wanted || isRepeat) ? wanted : free(madeUpId(entry));
      return { id, name: traits.name ?? (namesByKey && /\D/.test(key ?? '') ? key : undefined) };
    };
  };
}

/** Qt's messages go into a group for each context, as lconvert has them. */
export function unitBlocks(
  entries: readonly Entry[],
  namingOf: (entry: Entry) => Naming,
  writer: Writer,
): Block[] {
  const isQt = writer.dialect.version === '1.2' && entries.some(({ context }) => context?.endsWith('|'));
  const runs: { name: string; blocks: Block[] }[] = [];
  for (const entry of entries) {
    const [naming, identity] = [namingOf(entry), identityOf(entry)];
    const name = isQt && isMadeUp(naming.id) && contextOf(identity) === entry.context ? identity.name : '';
    if (runs.at(-1)?.name !== name) runs.push({ name, blocks: [] });
    runs
      .at(-1)
      ?.blocks.push(
        entryBlock(name ? { ...entry, context: identity.comment || undefined } : entry, naming, writer),
      );
  }
  return runs.flatMap(({ name, blocks }) =>
    name ? [parent('group', { restype: QT_CONTEXT, resname: name }, blocks)] : blocks,
  );
}

export function entryBlock(entry: Entry, naming: Naming, writer: Writer): Block {
  const { dialect } = writer;
  const { context, msgid, plural, translations, comments, references, previous } = entry;
  const annotations = {
    notes: entry.notes.filter((note) => !isTrait(note)),
    comments,
    references,
    msgctxt: isMadeUp(naming.id) ? context : undefined,
    // With one form, no unit has it as its source.
    'msgid-plural': translations.length > 1 || plural === msgid ? undefined : plural,
    'previous-msgid': previous?.msgid,
    flags: entry.flags.filter((flag) => flag !== 'fuzzy' && flag !== dialect.flag).join(', ') || undefined,
  };
  if (plural === undefined)
    return dialect.unitBlock({ ...formOf(entry, 0, naming.id, writer), ...naming, annotations });
  return parent(
    'group',
    // Qt would take a group's id for the message's own.
    {
      id: (dialect.version !== '1.2' || !isMadeUp(naming.id)) && naming.id,
      [dialect.nameAttribute]: naming.name,
      ...dialect.pluralGroup,
    },
    translations.map((_, form) =>
      dialect.unitBlock({
        ...formOf(entry, form, naming.id, writer),
        annotations: form === 0 ? annotations : undefined,
      }),
    ),
  );
}

/** An untranslated unit has no target, as a program would show an empty one. */
export function formOf(entry: Entry, form: number, id: string, writer: Writer): NewUnit {
  const { dialect } = writer;
  const text = entry.translations[form];
  return {
    id: dialect.formId(id, form),
    name: undefined,
    source: writeText(sourceOf(entry, form), entry, dialect, writer),
    target: text ? writeText(text, entry, dialect, writer) : undefined,
    state: text ? stateOf(entry, dialect) : undefined,
    annotations: undefined,
  };
}

export function sourceOf({ msgid, plural = msgid }: Entry, form: number): string {
  return form === 0 ? msgid : plural;
}

function stateOf(entry: Entry, { version, fuzzyState }: Dialect): string {
  if (!isFuzzy(entry)) return 'translated';
  const { state = '' } = traitsOf(entry);
  return version === '1.2' && FUZZY_STATE.test(state) && state !== 'initial' ? state : fuzzyState;
}

/** As BCP 47 spells it, which the schemas require. */
export function languageTag(locale: string): string {
  return locale.replace(/\.[^@]*/, '').replace(/[_@]/g, '-');
}

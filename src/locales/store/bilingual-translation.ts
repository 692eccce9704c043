/** One locale of a bilingual file, beside its template. */

import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { EXPLICIT_ID, hasExplicitId, identityOf } from '../../catalog/lingui';
import { isMessage, stateOf } from '../../catalog/state';
import type { BilingualFile, Change, WriteOptions } from '../../formats/format';
import { linguiLayout } from '../../formats/po/layout';
import { alignedUnits } from '../../formats/xliff/align';
import { once } from '../../system/once';
import type { TranslationFile } from '../folder';
import { untranslated } from '../merging/merge-entry';
import type { Content } from './bilingual-update';
import { startedCatalog, updateOf } from './bilingual-update';
import type { Source, Store, Template, Translation, Unit } from './store';

interface OpenBilingual extends Content {
  readonly store: Store;
  reopen(bytes: Buffer, content?: BilingualFile): Store;
}

const KEY = /^[A-Za-z][\w-]*(?:[._:][A-Za-z\d][\w-]*)+$/;

export function bilingualTranslation(
  file: TranslationFile,
  source: Source,
  open: OpenBilingual,
): Translation {
  const { store, format, content, reopen } = open;
  const { lingui } = source;
  const laidOut = <T extends WriteOptions>(options: T): T =>
    lingui ? { ...options, ...linguiLayout(lingui.major, options) } : options;
  const catalog = store.catalogOf(file.locale);
  const translation: Translation = {
    file,
    store,
    catalog,
    lingui,
    messages: catalog.entries.filter(isMessage),
    units: once(() => unitsOf(translation, source.template())),
    sourceTextOf(entry) {
      const isKey = lingui
        ? hasExplicitId(entry, lingui)
        : KEY.test(entry.msgid) || entry.notes.includes(EXPLICIT_ID);
      if (!isKey) return entry;
      const texts = source.texts().get(identityOf(entry))?.translations;
      return texts?.[0] ? { msgid: texts[0], plural: entry.plural && texts.at(-1) } : undefined;
    },
    canReview: () => !!store.holds.review,
    update: (options) => updateOf(translation, source, open, laidOut(options)),
    edit: (replacements, options) => edited(translation.units(), replacements, laidOut(options)),
    find(entries, bytes, { locale, name }) {
      if (format.find) return entries.flatMap((entry) => format.find?.(bytes, entry) ?? []);
      const keys = new Set(entries.map(identityOf));
      const other = format.open({ bytes, name, warn() {} }).catalogOf(locale);
      return other.entries.filter((entry) => !entry.obsolete && keys.has(identityOf(entry)));
    },
  };

  function edited(
    units: readonly Unit[],
    replacements: ReadonlyMap<Entry, Entry>,
    options: WriteOptions,
  ): Translation {
    const changes = placedChanges(units, replacements, catalog);
    const [only, second] = changes;
    const patched = only && !second && content?.patch?.(only, only.after, options);
    if (!patched)
      return reopen(written(changes, translation, source, open, options)).translationOf(file, source);
    // A catalog may have tens of thousands of units, so the others are kept.
    const { entry, unit } = only;
    const next = reopen(patched.bytes, patched.file).translationOf(file, source);
    const changed = units.with(units.indexOf(unit), {
      ...unit,
      entry,
      state: stateOf(entry),
      isMissing: false,
    });
    return Object.assign(next, { units: () => changed });
  }
  return translation;
}

function unitsOf({ catalog, messages, store }: Translation, template: Template | undefined): Unit[] {
  const entries = template?.messages ?? [];
  const wanted = store.holds.ids ? alignedUnits({ ...template?.catalog, entries }, catalog) : entries;
  const indexes = new Map(wanted.map((message, index) => [identityOf(message), index]));
  const unitOf = (key: string, entry: Entry, isMissing: boolean): Unit => {
    const index = indexes.get(key) ?? -1;
    const { line, notes = [], references = [] } = wanted[index] ?? {};
    const origin =
      template && index !== -1 ? { file: template.name, index, line, notes, references } : undefined;
    indexes.delete(key);
    return { key, entry, state: stateOf(entry), isMissing, isSurplus: !!template && !origin, origin };
  };
  const own = messages.map((entry) => unitOf(identityOf(entry), entry, false));
  const blank = (index: number) =>
    untranslated({ ...(wanted[index] as Entry), comments: [] }, catalog.rule.forms.length);
  return own.concat([...indexes].map(([key, index]) => unitOf(key, blank(index), true)));
}

type PlacedChange = Change & { readonly unit: Unit; readonly after: Entry | undefined };

/** A message that the file lacks takes the place of its obsolete twin, or else follows the one before it in the template. */
function placedChanges(
  units: readonly Unit[],
  replacements: ReadonlyMap<Entry, Entry>,
  { entries }: Catalog,
): PlacedChange[] {
  const changed = units.filter(({ entry }) => replacements.has(entry));
  const twins = once(
    () => new Map(entries.filter(({ obsolete }) => obsolete).map((one) => [identityOf(one), one])),
  );
  const present = once(() => {
    const byIndex: Entry[] = [];
    for (const { entry, origin, isMissing } of units) if (origin && !isMissing) byIndex[origin.index] = entry;
    return byIndex;
  });
  return changed.map((unit) => {
    const entry = replacements.get(unit.entry) as Entry;
    if (!unit.isMissing) return { unit, entry, old: unit.entry, after: undefined };
    const twin = twins().get(unit.key);
    if (twin) return { unit, entry: { ...entry, comments: twin.comments }, old: twin, after: undefined };
    return { unit, entry, after: present().slice(0, unit.origin?.index).findLast(Boolean) };
  });
}

function written(
  changes: readonly PlacedChange[],
  translation: Translation,
  source: Source,
  { store, format, content }: OpenBilingual,
  options: WriteOptions,
): Buffer {
  const { catalog } = translation;
  if (content && !content.rewrite) return content.edit([{ catalog, entries: changes }], options);
  const started = startedCatalog(translation, source, options);
  if (!content?.rewrite)
    return format.create([{ ...started, entries: changes.map(({ entry }) => entry) }], {
      ...store,
      ...options,
    });
  const replacing = new Map(changes.map(({ old, entry }) => [old, entry]));
  const following = groupedBy(
    changes.filter(({ old }) => !old),
    ({ after }) => after,
  );
  const rest = catalog.entries.flatMap((old) => [
    { old, entry: replacing.get(old) ?? old },
    ...(following.get(old) ?? []),
  ]);
  return content.rewrite(
    [{ entry: started.header, old: catalog.header }, ...(following.get(undefined) ?? []), ...rest],
    options,
  );
}

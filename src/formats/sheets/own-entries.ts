/** Rows as entries, with nothing but the sheet to go by. */
import type { Catalog } from '../../catalog/catalog';
import { type Entry, keyOf, type SourceText } from '../../catalog/entry';
import { categoriesOf, isCategory } from '../../catalog/plurals/categories';
import { quoted } from '../../diagnostics/wording';
import { cellOf } from './grid';
import type { Places } from './header';
import type { Item } from './items';
import { linesOf, type RowEntry, rowEntryOf, type Setting } from './row-entry';
import { contextOfKey, formNames, splitKey } from './slots';

type Language = Pick<Catalog, 'locale' | 'rule'>;

export function ownEntries(items: readonly Item[], { locale, rule }: Language, setting: Setting): RowEntry[] {
  const { places, isShared } = setting;
  const names = formNames(rule, locale);
  const isNeeded = ({ key, translation }: Item) => {
    const { form } = splitKey(key);
    return translation || !isShared || (isCategory(form) && categoriesOf(locale ?? 'en').includes(form));
  };
  const text = (item: Item) =>
    read({ context: contextOfKey(item.key), msgid: item.source || item.key }, [item], places);
  const rowEntries = groupsOf(items, places).flatMap((group) => {
    const rowsOf = (name: string) => group.filter(({ key }) => splitKey(key).form === name);
    const forms = names.map((name) => rowsOf(name).find(({ translation }) => translation) ?? rowsOf(name)[0]);
    const isPlural =
      group[0].singular || (group.length > 1 && rowsOf('other').length > 0 && places.singular === undefined);
    if (!isPlural || !splitKey(group[0].key).form) return group.map(text);
    const spare = group.filter((item) => !forms.includes(item) && isNeeded(item)).map(text);
    return forms.some(Boolean) ? [read(pluralOf(group), forms, places), ...spare] : spare;
  });
  return withoutRepeats(rowEntries, setting);
}

/** The rows of each plural, and every other row alone. They may have been sorted apart. */
function groupsOf(items: readonly Item[], places: Places): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) {
    const { stem, form } = splitKey(item.key);
    const isForm = form && (item.singular || (stem && places.singular === undefined));
    const name = isForm ? JSON.stringify([stem, item.singular]) : item;
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return [...groups.values()];
}

function pluralOf(group: readonly [Item, ...Item[]]): SourceText {
  const { stem } = splitKey(group[0].key);
  const sourceOf = (name: string) => group.find(({ key }) => splitKey(key).form === name)?.source;
  const msgid = group[0].singular || sourceOf('one') || sourceOf('other') || stem;
  const differing = group.findLast(({ source }) => source && source !== msgid)?.source;
  return { context: contextOfKey(stem), msgid, plural: sourceOf('other') || differing || msgid };
}

function read(text: SourceText, items: RowEntry['items'], places: Places): RowEntry {
  const given = items.filter((item) => item !== undefined);
  const cell = (column: number | undefined) =>
    given.map(({ row }) => cellOf(row, column)).find(Boolean) ?? '';
  const message: Entry = {
    ...text,
    translations: [],
    comments: linesOf(cell(places.comments)),
    notes: linesOf(cell(places.notes)),
    references: linesOf(cell(places.references)),
    flags: cell(places.flags)
      .split(/[,\r\n]/)
      .flatMap((flag) => flag.trim() || []),
  };
  return rowEntryOf(
    message,
    items,
    given.some(({ needsReview }) => needsReview),
  );
}

function withoutRepeats(rowEntries: readonly RowEntry[], { warn }: Setting): RowEntry[] {
  const firsts = new Map<string, RowEntry>();
  for (const rowEntry of rowEntries) {
    const { entry, items } = rowEntry;
    const first = firsts.get(keyOf(entry))?.entry;
    const item = items.find((one) => one?.translation);
    if (!first || (item && !first.translations.some(Boolean))) firsts.set(keyOf(entry), rowEntry);
    else if (item && first.translations.join('\0') !== entry.translations.join('\0')) {
      warn(
        item,
        'repeated-key',
        `${quoted(entry.context ?? entry.msgid)} is also in row ${first.line}, which counts`,
      );
    }
  }
  return [...firsts.values()];
}

/** A grid of cells as a file of translations. */
import type { Catalog } from '../../catalog/catalog';
import { usualRuleOf } from '../../catalog/plurals/usual';
import { Failure } from '../../diagnostics/diagnostic';
import type { BilingualFile, Input } from '../format';
import { withRepeatsNumbered } from './arrays';
import { Draft } from './draft';
import { applyChanges, type Origins } from './edit';
import { type CellEdit, isBlank, type Row } from './grid';
import { type Header, localesIn, type Places, placesOf, sourceLocaleIn } from './header';
import { itemOf } from './items';
import { knownEntries } from './known-entries';
import { held, type Limit } from './losses';
import { ownEntries } from './own-entries';
import type { Setting } from './row-entry';
import { signatureOf } from './slots';

export interface Sheet {
  readonly rows: readonly Row[];
  readonly header: Header;
  readonly limit: Limit;
  /** The file's bytes with these cells changed. */
  write(edits: readonly CellEdit[]): Buffer;
}

export function openSheet({ rows, header, limit, write }: Sheet, input: Input): BilingualFile {
  const locales = localesIn(header);
  const body = rows.filter((row) => row.number > header.row.number && (!isBlank(row) || row.spoilt?.size));
  const itemsAt = (places: Places) => body.map((row) => itemOf(row, places));
  const itemsOf: Origins['itemsOf'] = new WeakMap();

  function catalogOf(asked: string | undefined, known?: Catalog): Catalog {
    const locale = asked ?? locales[0] ?? known?.locale;
    const places = placesOf(header, locale);
    const warn: Setting['warn'] = ({ row }, code, message, remedy) =>
      input.warn({ code, message, remedy, file: input.name, line: row.number });
    const setting = { places, isShared: locales.length > 1 || places.translation === undefined, warn };
    const items = itemsAt(places).filter((item) => {
      for (const column of [places.key, places.source, places.translation]) {
        const fault = item.row.spoilt?.get(column ?? -1);
        if (fault)
          warn(item, 'not-text', `${fault}, so it counts as empty`, 'format it as text, and type it again');
      }
      if (!item.key && !item.source && item.translation)
        warn(item, 'unknown-key', 'this row has no key and no source text, so it is not read');
      return item.key || item.source;
    });
    const rule = known?.rule ?? usualRuleOf(locale);
    // In a sheet of ours, which has a column for review, a key repeats where messages share a context.
    const isLit = locales.length > 0 && !header.columns.some(({ role }) => role === 'review');
    const rowEntries = known
      ? knownEntries(items, { ...known, locale: locale ?? known.locale }, setting)
      : ownEntries(isLit ? withRepeatsNumbered(items) : items, { locale, rule }, setting);
    for (const { entry, items } of rowEntries) itemsOf.set(entry, items);
    const sourceLocale = sourceLocaleIn(header) ?? known?.sourceLocale;
    return { locale, sourceLocale, rule, entries: rowEntries.map(({ entry }) => entry) };
  }

  const edit: BilingualFile['edit'] = (changes, choice = {}) => {
    if (changes.length > 1 && locales.length === 0) throw oneLocaleOnly(input.name, header);
    const draft = new Draft(rows, header);
    const existing = itemsAt(placesOf(header, undefined)).map(
      (item) => [signatureOf(item), item.row.number] as const,
    );
    const origins = { itemsOf, rows: new Map(existing.reverse()) };
    for (const change of changes) applyChanges(draft, change, origins, choice);
    const edits = draft.edits.map(({ row, column, text }) => {
      const name = draft.get(row, 'key', undefined) || draft.get(row, 'source', undefined);
      return { row, column, text: held(text, name, row, limit, input.warn) };
    });
    return edits.length > 0 ? write(edits) : input.bytes;
  };

  return { locales, catalogOf, edit };
}

function oneLocaleOnly(file: string, { row }: Header): Failure {
  const remedy = 'head that column with its locale, or write to a new file';
  return new Failure({
    code: 'one-locale',
    message: 'several locales cannot share the column "translation"',
    remedy,
    file,
    line: row.number,
  });
}

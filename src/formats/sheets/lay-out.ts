/** Catalogs as the rows of a new sheet. */
import type { Catalog } from '../../catalog/catalog';
import { isSameLocale } from '../../catalog/locale';
import { CATEGORIES } from '../../catalog/plurals/categories';
import type { Target, WriteOptions } from '../format';
import { cellsOf, needsWork } from './cells';
import { headingOf, type Role } from './headings';
import { held, type Limit, warnOfValues } from './losses';
import { type Slot, signatureOf, slotsOf, splitKey } from './slots';

export interface Table {
  readonly roles: readonly Role[];
  /** The header comes first. */
  readonly rows: readonly (readonly string[])[];
}

/** A row: for each catalog, its slot, if it has that text. */
type Line = (Slot | undefined)[];

interface Plan {
  readonly role: Role;
  readonly heading: string;
  /** The catalog that fills it. Otherwise the first with the row does. */
  readonly owner?: number;
}

const EVEN_IF_EMPTY: readonly Role[] = ['key', 'source', 'translation', 'notes', 'review'];

export function layOut(
  given: readonly Catalog[],
  { untranslatedOnly, warn }: Target & WriteOptions,
  limit: Limit,
): Table {
  if (!untranslatedOnly) warnOfValues(given, warn);
  const catalogs = withoutCopyOfSource(given);
  const lines = linesOf(catalogs).filter(
    (line) => !untranslatedOnly || line.some((slot) => slot && needsWork(slot)),
  );
  const filled = lines.map((line) => catalogs.map((catalog, at) => line[at] && cellsOf(line[at], catalog)));
  const textIn = (row: (typeof filled)[number], { role, owner }: Plan) =>
    (owner === undefined ? row.find((cells) => cells?.[role]) : row[owner])?.[role] ?? '';
  const columns = plansOf(catalogs, given.length > 1).filter(
    (plan) => EVEN_IF_EMPTY.includes(plan.role) || filled.some((row) => textIn(row, plan)),
  );
  return {
    roles: columns.map(({ role }) => role),
    rows: [
      columns.map(({ heading }) => heading),
      ...filled.map((row, at) => {
        const texts = columns.map((plan) => textIn(row, plan));
        return texts.map((text) => held(text, texts[0] || texts[1] || '', at + 2, limit, warn));
      }),
    ],
  };
}

/** The source language's own catalog would only repeat the source column. */
function withoutCopyOfSource(catalogs: readonly Catalog[]): readonly Catalog[] {
  const repeats = ({ entry, form, source }: Slot) => [source, ''].includes(entry.translations[form] ?? '');
  const others = catalogs.filter((one) => !isIn(one.sourceLocale, [one]) || !slotsOf(one).every(repeats));
  return others.length > 0 ? others : catalogs;
}

function plansOf(catalogs: readonly Catalog[], namesLocales: boolean): Plan[] {
  const shared = (role: Role) => ({ role, heading: role });
  const own = (role: Role) =>
    catalogs.map(({ locale }, owner) => ({
      role,
      owner,
      heading: headingOf(role, namesLocales ? locale : undefined),
    }));
  return [
    shared('key'),
    { role: 'source', heading: namesLocales ? sourceHeading(catalogs) : 'source' },
    ...own('translation'),
    shared('notes'),
    ...(['review', 'comments', 'numbers'] as const).flatMap(own),
    ...(['singular', 'references', 'flags'] as const).map(shared),
  ];
}

/** A reader takes `en` for the source, or else the first locale; where that would mislead, the heading says more. */
function sourceHeading(catalogs: readonly Catalog[]): string {
  const locale = catalogs[0]?.sourceLocale;
  if (locale === undefined) return 'source';
  return isIn(locale, catalogs) || isIn('en', catalogs)
    ? headingOf('source', locale)
    : headingOf('translation', locale);
}

function isIn(locale: string | undefined, catalogs: readonly Catalog[]): boolean {
  return catalogs.some((one) => locale && one.locale && isSameLocale(one.locale, locale));
}

/** In the catalogs' order, with the rows of a plural together, from `zero` to `other`. */
function linesOf(catalogs: readonly Catalog[]): Line[] {
  const groups = new Map<string, { rank: number; signature: string; line: Line }[]>();
  for (const [at, catalog] of catalogs.entries()) {
    for (const slot of slotsOf(catalog)) {
      const [signature, { stem, form }] = [signatureOf(slot), splitKey(slot.key)];
      const name = slot.singular ? JSON.stringify([stem, slot.singular]) : signature;
      const group = groups.get(name) ?? [];
      const shared = group.find((row) => row.signature === signature && !row.line[at]);
      const row = shared ?? { signature, rank: (CATEGORIES as readonly unknown[]).indexOf(form), line: [] };
      row.line[at] = slot;
      if (!shared) group.push(row);
      groups.set(name, group);
    }
  }
  return [...groups.values()].flatMap((group) =>
    group.sort((a, b) => a.rank - b.rank).map(({ line }) => line),
  );
}

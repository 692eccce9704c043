import { isSameLocale } from '../../catalog/locale';
import { Failure } from '../../diagnostics/diagnostic';
import type { Row } from './grid';
import { type Heading, type Role, readHeading, SHARED } from './headings';

export interface Column extends Heading {
  readonly role: Role;
  readonly index: number;
}

export interface Header {
  readonly row: Row;
  readonly columns: readonly Column[];
}

/** Where each thing stands for one locale. */
export type Places = Partial<Record<Role, number>>;

/** How many rows a title and the like may take up. */
export const HEADER_WITHIN = 100;

/** The first row that heads a key or a source, and a translation. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  for (const row of rows.slice(0, HEADER_WITHIN)) {
    const columns = columnsOf(row);
    const has = (role: Role) => columns.some((column) => column.role === role);
    if ((has('key') || has('source')) && has('translation')) return { row, columns };
  }
  return undefined;
}

export function noHeader(file: string): Failure {
  return new Failure({
    code: 'no-header',
    message: 'no row names the columns',
    remedy: 'head them key, source and translation; or key, and a locale for each language',
    file,
    line: 1,
  });
}

export function localesIn({ columns }: Header): string[] {
  return columns.flatMap(({ role, locale }) => (role === 'translation' && locale ? [locale] : []));
}

export function sourceLocaleIn({ columns }: Header): string | undefined {
  return columns.find(({ role }) => role === 'source')?.locale;
}

/** The source language may be asked for as any other. A column that names no locale serves whichever is asked for. */
export function placesOf(header: Header, locale: string | undefined): Places {
  const isAsked = (column: Column) => !!column.locale && !!locale && isSameLocale(column.locale, locale);
  const all = (role: Role) => header.columns.filter((column) => column.role === role);
  const translations = all('translation');
  const translation =
    translations.find(isAsked) ??
    translations.find((one) => !one.locale || !locale) ??
    all('source').find(isAsked);
  const isOnly = translations.length === 1 && translation === translations[0];
  const places: Places = translation ? { translation: translation.index } : {};
  for (const column of header.columns) {
    const isShared = SHARED.some((role) => role === column.role);
    const serves = isShared || isAsked(column) || (!column.locale && (isOnly || !translation?.locale));
    if (serves && column.role !== 'translation') places[column.role] ??= column.index;
  }
  return places;
}

function columnsOf({ cells }: Row): Column[] {
  const headed = cells.flatMap((cell, index) => {
    const heading = cell && readHeading(cell);
    return heading ? [{ ...heading, index }] : [];
  });
  const has = (role: Role) => headed.some((column) => column.role === role);
  // `id` is also Indonesian.
  const key = has('key') ? undefined : headed.find(({ role, locale }) => !role && locale === 'id');
  const bare = headed.filter((column) => !column.role && column !== key);
  const hasSpareLocale = !has('source') && bare.length > (has('translation') ? 0 : 1);
  const source = hasSpareLocale ? (bare.find(({ locale }) => locale === 'en') ?? bare[0]) : undefined;
  const isOneLocale = headed.some(({ role, locale }) => role === 'translation' && !locale);
  return headed.flatMap((column): Column[] => {
    if (column === key) return [{ role: 'key', index: column.index }];
    if (column === source) return [{ ...column, role: 'source' }];
    return !column.role && isOneLocale ? [] : [{ ...column, role: column.role ?? 'translation' }];
  });
}

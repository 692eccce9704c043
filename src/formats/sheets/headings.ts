/** What the cells of a header mean. */
import { pluralFormsFor } from '../../catalog/plurals/languages';

/** Columns that serve all the locales of a sheet. */
export const SHARED = ['key', 'source', 'notes', 'singular', 'references', 'flags'] as const;
/** Columns that each locale has for itself. */
export const OWN = ['translation', 'review', 'comments', 'numbers'] as const;

export type Role = (typeof SHARED)[number] | (typeof OWN)[number];

export interface Heading {
  /** A bare locale has none: it may head the source or a translation. */
  readonly role?: Role | undefined;
  readonly locale?: string | undefined;
}

const ROLES = new Map<string, Role>([
  ...[...SHARED, ...OWN].map((role) => [role, role] as const),
  ['context', 'key'],
  ['msgctxt', 'key'],
  ['msgid', 'source'],
  ['msgstr', 'translation'],
  ['target', 'translation'],
  ['fuzzy', 'review'],
]);

const LONGEST_HEADING = 60;
const WITH_LOCALE = /^(?<name>[^(]+)\((?<locale>[^()]+)\)$/;
const LOCALE_SHAPE = /^(?<language>[a-z]{2,3})(?:[-_@][a-z\d]+)*$/;
const SCRIPT = /(?<=[-_])[a-z](?=[a-z]{3}(?![a-z\d]))/;
const REGION = /(?<=[-_])[a-z]{2}(?![a-z\d])/;

/** `Key`, `pt-BR`, `review (de)` or `German (de)`. Nothing for a column of the user's own. */
export function readHeading(cell: string): Heading | undefined {
  const text = cell.trim();
  if (text.length > LONGEST_HEADING) return undefined;
  const { name = text, locale: stated } = WITH_LOCALE.exec(text)?.groups ?? {};
  const role = ROLES.get(name.trim().toLowerCase());
  if (role) return { role, locale: stated && spelt(stated.trim()) };
  const locale = stated?.trim() ?? text;
  return isLocale(locale) ? { locale: spelt(locale) } : undefined;
}

export function headingOf(role: Role, locale?: string): string {
  if (locale === undefined) return role;
  return role === 'translation' && isLocale(locale) ? locale : `${role} (${locale})`;
}

let languageNames: Intl.DisplayNames | undefined;

/** By its shape alone, `url` or `max_length` would be one. */
function isLocale(text: string): boolean {
  const language = LOCALE_SHAPE.exec(text.toLowerCase())?.groups?.language;
  if (language === undefined) return false;
  if (pluralFormsFor(language) !== undefined) return true;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(language) !== undefined;
}

/** A locale may come to name a file, so `PT-BR` and `Pt-br` become `pt-BR`. */
function spelt(locale: string): string {
  if (/^[a-z]/.test(locale)) return locale;
  const upper = (letters: string) => letters.toUpperCase();
  return locale.toLowerCase().replace(SCRIPT, upper).replace(REGION, upper);
}

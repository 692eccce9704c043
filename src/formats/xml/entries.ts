/** What Qt's files and XLIFF, which both have source texts beside translations, do alike. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { withField } from '../../catalog/header';
import { type PluralRule, parsePluralForms } from '../../catalog/plurals/rule';
import { headerOf } from '../po/catalog';

/** The rule, with as many forms as the longest of the plurals has. No number chooses the further ones. */
export function ruleForAll(rule: PluralRule, entries: readonly Entry[]): PluralRule {
  const count = entries.reduce((most, { translations }) => Math.max(most, translations.length), 0);
  if (count <= rule.forms.length) return rule;
  const wider = parsePluralForms(rule.text.replace(/\d+/, String(count)));
  return 'forms' in wider ? wider : rule;
}

/** A plural has every form of the rule, as gettext requires. */
export function withAllForms(entry: Entry, { forms }: PluralRule): Entry {
  const { plural, translations } = entry;
  if (plural === undefined || translations.length >= forms.length) return entry;
  return { ...entry, translations: forms.map((_, form) => translations[form] ?? '') };
}

/** The catalog with these fields in the header that it will have as a PO file. */
export function withHeader(catalog: Catalog, fields: Readonly<Record<string, string | undefined>>): Catalog {
  const header = Object.entries(fields).reduce(
    (entry, [name, value]) => withField(entry, name, value?.replace(/\s/g, ' ')),
    headerOf(catalog),
  );
  return { ...catalog, header };
}

/** gettext puts a name with blanks between Unicode's isolates. */
export function referenceTo(file: string, line: string | number | undefined): string {
  const name = file.replace(/[\p{Cc}\u2068\u2069]/gu, '\uFFFD');
  return (name.includes(' ') ? `\u2068${name}\u2069` : name) + (line === undefined ? '' : `:${line}`);
}

export function placeOf(reference: string): { file: string; line: string | undefined } {
  const line = /:(\d+)$/.exec(reference);
  return { file: reference.slice(0, line?.index).replace(/[\u2068\u2069]/g, ''), line: line?.[1] };
}

export function flagsIn(text = ''): string[] {
  return text.split(/[,\n\r]/).flatMap((flag) => flag.trim() || []);
}

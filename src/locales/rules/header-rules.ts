import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { fieldOf, valuesOf } from '../../catalog/header';
import { parseLocale } from '../../catalog/locale';
import { pluralFormsFor } from '../../catalog/plurals/languages';
import { pluralRuleOf, statedPluralForms } from '../../catalog/plurals/rule';
import { languageOf, ruleFor, usualRuleOf } from '../../catalog/plurals/usual';
import { stateOf } from '../../catalog/state';
import { quoted } from '../../diagnostics/wording';
import type { Violation } from './check';

/** What is wrong with the header of a translation into `locale`. */
export function headerViolations(catalog: Catalog, locale: string): Violation[] {
  const { header } = catalog;
  return [languageViolation(header, locale), pluralViolation(catalog, languageOf(header, locale))].filter(
    (one) => one !== undefined,
  );
}

/** Programs go by the file's place, so this only misleads translators' tools. */
function languageViolation(header: Entry | undefined, locale: string): Violation | undefined {
  if (!header)
    return {
      severity: 'warning',
      code: 'header',
      message: 'the file has no header',
      remedy: 'potsmith merge adds one',
    };
  const language = fieldOf(header, 'Language');
  if (language && !areOtherLanguages(language, locale)) return undefined;
  const message = language
    ? `the header's language is ${quoted(language)}, but the file is for ${quoted(locale)}`
    : 'the header names no language';
  return { severity: 'warning', code: 'header', message, remedy: `set "Language: ${locale}\\n"` };
}

/** A rule matters only to translated plurals. With none, other tools take English's. */
function pluralViolation({ header, entries }: Catalog, locale: string): Violation | undefined {
  const usual = pluralFormsFor(locale);
  const violation = (isError: boolean, message: string): Violation => ({
    severity: isError ? 'error' : 'warning',
    code: 'plural-forms',
    message,
    remedy: usual && `the usual rule for ${locale} is ${usual}`,
  });
  const rule = pluralRuleOf(header);
  const hasPlurals = entries.some(
    (entry) => !entry.obsolete && entry.plural !== undefined && stateOf(entry) === 'translated',
  );
  if ('message' in rule) return violation(hasPlurals && 'message' in ruleFor(header, locale), rule.message);
  if (/plurals?\s+=/.test(statedPluralForms(header) ?? ''))
    return violation(
      false,
      "Plural-Forms has a blank before an =, which GNU's and Python's gettext cannot read",
    );
  if (!statedPluralForms(header) && hasPlurals)
    return violation(
      usualRuleOf(locale).forms.join('|') !== rule.forms.join('|'),
      'there are plurals, but no Plural-Forms',
    );
  return valuesOf(header, 'Plural-Forms').length > 1
    ? violation(false, 'the header has Plural-Forms more than once')
    : undefined;
}

/** Regions and scripts may differ, and so may old and new codes for one language. */
function areOtherLanguages(...locales: [string, string]): boolean {
  const [a, b] = locales.map((locale) => {
    const language = parseLocale(locale)?.language;
    return language && new Intl.Locale(language === 'no' ? 'nb' : language).language;
  });
  return a !== undefined && b !== undefined && a !== b;
}

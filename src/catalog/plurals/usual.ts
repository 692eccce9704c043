import { pluralFormsFor } from './languages';
import { type PluralRule, parsePluralForms } from './rule';

const rules = new Map<string | undefined, PluralRule>();

/** The rule of a locale's language, or English's if there is no locale or its rule is not known. */
export function usualRuleOf(locale: string | undefined): PluralRule {
  const rule = rules.get(locale) ?? (parsePluralForms(locale && pluralFormsFor(locale)) as PluralRule);
  rules.set(locale, rule);
  return rule;
}

import type { Problem } from '../../diagnostics/diagnostic';
import type { Entry } from '../entry';
import { fieldOf } from '../header';
import { pluralFormsFor } from './languages';
import { type PluralRule, parsePluralForms, statedPluralForms } from './rule';

/** By their text, as most languages share one of a few. */
const rules = new Map<string | undefined, PluralRule>();

/** The rule of a locale's language, or English's if there is no locale or its rule is not known. */
export function usualRuleOf(locale: string | undefined): PluralRule {
  const text = locale && pluralFormsFor(locale);
  const rule = rules.get(text) ?? (parsePluralForms(text) as PluralRule);
  rules.set(text, rule);
  return rule;
}

/** A catalog's language. Its header tells, where its path has a name such as `german`. */
export function languageOf(header: Entry | undefined, locale: string): string {
  return pluralFormsFor(locale) ? locale : fieldOf(header, 'Language') || locale;
}

/** The rule by which a catalog chooses forms: the one that it states, or else its language's. */
export function ruleFor(header: Entry | undefined, locale: string): PluralRule | Problem {
  const stated = statedPluralForms(header);
  const usual = () => usualRuleOf(languageOf(header, locale));
  // Elixir's gettext states only how many forms there are.
  const [, count] = /^\s*nplurals\s*=\s*(\d+)[;\s]*$/.exec(stated ?? '') ?? [];
  return !stated || (count && Number(count) === usual().forms.length) ? usual() : parsePluralForms(stated);
}

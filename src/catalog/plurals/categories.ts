/** CLDR's plural categories, and how gettext's numbered forms map to them. */
import { parseLocale } from '../locale';
import { type PluralRule, SAMPLES } from './rule';

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

export type Category = (typeof CATEGORIES)[number];

export function isCategory(name: unknown): name is Category {
  return CATEGORIES.includes(name as Category);
}

const cldrRules = new Map<string, Intl.PluralRules | undefined>();

/** Nothing for a language that CLDR lacks, where `Intl` would take the machine's own. */
export function cldrRulesOf(locale: string): Intl.PluralRules | undefined {
  if (!cldrRules.has(locale)) {
    const { language, region } = parseLocale(locale) ?? {};
    const tag = [language, region].filter(Boolean).join('-');
    const isKnown = language !== undefined && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
    cldrRules.set(locale, isKnown ? new Intl.PluralRules(tag) : undefined);
  }
  return cldrRules.get(locale);
}

/** A language's categories, in the usual order. One that CLDR lacks has English's. */
export function categoriesOf(locale: string): Category[] {
  const used = cldrRulesOf(locale)?.resolvedOptions().pluralCategories ?? ['one', 'other'];
  return CATEGORIES.filter((category) => used.includes(category));
}

function ordinalRulesOf(locale: string): Intl.PluralRules {
  return new Intl.PluralRules(cldrRulesOf(locale)?.resolvedOptions().locale ?? 'en', { type: 'ordinal' });
}

/** The categories of a language's ordinal numbers. */
export function ordinalsOf(locale: string): readonly Category[] {
  return ordinalRulesOf(locale).resolvedOptions().pluralCategories;
}

const categoryRules = new Map<string, PluralRule>();
const chosenCategories = new Map<string, (Category | undefined)[]>();

/** A rule with a form for each of a language's categories, as files with keys have them. No header can state it. */
export function cldrRuleOf(locale: string): PluralRule {
  const cldr = cldrRulesOf(locale) ?? cldrRulesOf('en');
  const categories = categoriesOf(locale);
  const rule = categoryRules.get(locale) ?? {
    text: `${locale}: ${categories.join(', ')}`,
    forms: categories.map((category) => SAMPLES.filter((n) => cldr?.select(n) === category)),
  };
  categoryRules.set(locale, rule);
  return rule;
}

/**
 * For each form of the rule, the category of most of its numbers. A form that no whole number chooses
 * is for fractions, and takes a category that no other has, if there is one.
 */
export function categoriesOfForms(rule: PluralRule, locale: string): (Category | undefined)[] {
  if (rule === categoryRules.get(locale)) return categoriesOf(locale);
  const cldr = cldrRulesOf(locale) ?? cldrRulesOf('en');
  const key = `${locale} ${rule.text}`;
  const chosen =
    chosenCategories.get(key) ?? rule.forms.map((numbers) => commonest(numbers, (n) => cldr?.select(n)));
  chosenCategories.set(key, chosen);
  const spare = categoriesOf(locale).filter((category) => !chosen.includes(category));
  return chosen.map((category) => category ?? spare.shift());
}

/** The forms of a plural under another rule: each takes the old form of most of its numbers. */
export function underRule(forms: readonly string[], from: PluralRule, to: PluralRule): readonly string[] {
  if (from.text === to.text) return forms;
  const oldFormOf = new Map(from.forms.flatMap((numbers, form) => numbers.map((n) => [n, form] as const)));
  const unchosen = (rule: PluralRule) => rule.forms.findIndex(({ length }) => length === 0);
  return to.forms.map(
    (numbers) => forms[commonest(numbers, (n) => oldFormOf.get(n)) ?? unchosen(from)] ?? '',
  );
}

/** The first whole numbers of a category, to show a translator. */
export function examplesOf(category: Category, locale: string, count = 3, type?: 'ordinal'): number[] {
  const cldr = type ? ordinalRulesOf(locale) : (cldrRulesOf(locale) ?? cldrRulesOf('en'));
  return SAMPLES.filter((n) => cldr?.select(n) === category).slice(0, count);
}

/** What most of the numbers give. In a tie, 0 counts least: a form for 0 and 1 is the singular. */
function commonest<T>(numbers: readonly number[], give: (n: number) => T): T | undefined {
  const counts = new Map<T, number>();
  for (const n of numbers) counts.set(give(n), (counts.get(give(n)) ?? 0) + (n === 0 ? 0.5 : 1));
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

import type * as PluralForms from 'plural-forms';
import { parseLocale } from '../locale';
import { ENGLISH, type PluralRule, parsePluralForms, SAMPLES } from './rule';

const FRENCH = 'nplurals=2; plural=(n > 1);';

/** Where the plural-forms package has a rule that gettext cannot parse, or that GNU's table or CLDR refutes. */
const CORRECTIONS = new Map([
  ...['cgg', 'ka', 'ky', 'tr', 'ug', 'uz'].map((language) => [language, ENGLISH] as const),
  ...['fa', 'fr', 'pt_BR'].map((language) => [language, FRENCH] as const),
  ['jv', 'nplurals=1; plural=0;'],
  ['mk', 'nplurals=2; plural=(n%10==1 && n%100!=11 ? 0 : 1);'],
  ['sl', 'nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);'],
]);

const CATEGORIES: readonly Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** The Plural-Forms header of a locale's language, if it is known. */
export function pluralFormsFor(locale: string): string | undefined {
  const { language, region } = parseLocale(locale) ?? {};
  if (language === undefined) return undefined;
  return CORRECTIONS.get(`${language}_${region}`) ?? (listedRule(language) ?? likeRule(language))?.text;
}

function listedRule(language: string): PluralRule | undefined {
  if (!data().getAvailLangs().includes(language)) return undefined;
  const rule = parsePluralForms(
    CORRECTIONS.get(language) ?? compacted(data().getPluralFormsHeader(language)),
  );
  return 'forms' in rule ? rule : undefined;
}

/** For a language that only Node's copy of CLDR knows: a listed rule that sorts numbers in the same way. */
function likeRule(language: string): PluralRule | undefined {
  if (Intl.PluralRules.supportedLocalesOf(language).length === 0) return undefined;
  const cldr = new Intl.PluralRules(language);
  const chosen = SAMPLES.map((n) => cldr.select(n));
  const forms = CATEGORIES.map((category) => SAMPLES.filter((_, index) => chosen[index] === category));
  const wanted = JSON.stringify(forms.filter((numbers) => numbers.length > 0));
  const like = data()
    .getAvailLangs()
    .find((other) => JSON.stringify(listedRule(other)?.forms) === wanted);
  return like === undefined ? undefined : listedRule(like);
}

/** A rule with several branches, spaced as in GNU's manual, where translators know it from. */
function compacted(rule: string): string {
  return rule.includes('?') ? rule.replace(/ (%|[=!]=|[<>]=?) /g, '$1') : rule;
}

function data(): typeof PluralForms {
  return require('plural-forms');
}

/** Qt has plural rules of its own, which a file does not state. */
import { parseLocale } from '../../catalog/locale';
import { ENGLISH, type PluralRule, parsePluralForms } from '../../catalog/plurals/rule';
import { usualRuleOf } from '../../catalog/plurals/usual';

const ENDS_IN_1 = 'n%10==1 && n%100!=11';
const NO_TEEN = '(n%100<10 || n%100>=20)';
const PAUCAL = `n%10>=2 && n%10<=4 && ${NO_TEEN}`;

/** Languages, and the condition of each of their forms but the last. */
const RULES: readonly (readonly [languages: string, ...conditions: string[]])[] = [
  ['bi bo dz fa fj gn hu id in ja jv ko ms my na om su th tr tt vi yo za zh'],
  ['br fil fr hy pt_BR ti tl wa', 'n<=1'],
  ['is', ENDS_IN_1],
  ['lv', ENDS_IN_1, 'n!=0'],
  ['lt', ENDS_IN_1, `n%10!=0 && ${NO_TEEN}`],
  ['be bs hr ru sr uk', ENDS_IN_1, PAUCAL],
  ['pl', 'n==1', PAUCAL],
  ['dv ga gv ik iu mi sa se sm', 'n==1', 'n==2'],
  ['cs sk', 'n==1', 'n>=2 && n<=4'],
  ['mk', 'n%10==1', 'n%10==2'],
  ['ro', 'n==1', 'n==0 || (n%100>=1 && n%100<=19)'],
  ['gd', 'n==1 || n==11', 'n==2 || n==12', 'n>=3 && n<=19'],
  ['sl', 'n%100==1', 'n%100==2', 'n%100==3 || n%100==4'],
  ['mt', 'n==1', 'n==0 || (n%100>=1 && n%100<=10)', 'n%100>=11 && n%100<=19'],
  ['cy', 'n==0', 'n==1', 'n>=2 && n<=5', 'n==6'],
  ['ar', 'n==0', 'n==1', 'n==2', 'n%100>=3 && n%100<=10', 'n%100>=11'],
];

/** Qt gives these English's rule, though gettext or CLDR does not. */
const LIKE_ENGLISH = 'am as ay bn gu he hi kk km kn kw ln lo mg nso oc pa pt si tg to wo zu';

/** In gettext's usual words, where the two agree. A language that Qt does not list has gettext's rule. */
export function qtRuleOf(locale: string | undefined): PluralRule {
  // Qt 6 takes a language with no region for that of its likeliest one.
  const { language, region = language === 'pt' ? 'BR' : undefined } = parseLocale(locale ?? '') ?? {};
  const usual = usualRuleOf(locale);
  const isIn = (languages: string) =>
    languages.split(' ').some((one) => one === language || one === `${language}_${region}`);
  const [languages, ...conditions] = RULES.find(([some]) => isIn(some)) ?? [];
  if (!languages && !isIn(LIKE_ENGLISH)) return usual;
  const branches = conditions.map((condition, form) => `${condition} ? ${form} : `).join('');
  const text = `nplurals=${conditions.length + 1}; plural=(${branches}${conditions.length});`;
  const own = parsePluralForms(languages ? text : ENGLISH) as PluralRule;
  return own.forms.length === usual.forms.length && choosesAlike(own, usual) ? usual : own;
}

/** Either may have further forms, which no number chooses. */
export function choosesAlike(a: PluralRule, b: PluralRule): boolean {
  const [ours, theirs] = [a, b].map(({ forms }) => forms.join(';').replace(/;+$/, ''));
  return ours === theirs;
}

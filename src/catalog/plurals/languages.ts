import type * as PluralForms from 'plural-forms';
import { parseLocale } from '../locale';
import { ENGLISH } from './rule';

const FRENCH = 'nplurals=2; plural=(n > 1);';
const ONE_FORM = 'nplurals=1; plural=0;';
const SLOVENE = 'nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);';

type Rules = readonly (readonly [locales: string, rule: string])[];

/** Where the plural-forms package has a rule that gettext cannot parse, or that GNU's table or CLDR refutes. */
const CORRECTED: Rules = [
  ['cgg ka ky tr ug uz', ENGLISH],
  ['fa fr pt_BR', FRENCH],
  ['ga', 'nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4);'],
  ['jv', ONE_FORM],
  ['mk', 'nplurals=2; plural=(n%10==1 && n%100!=11 ? 0 : 1);'],
  ['sl', SLOVENE],
];

/** The languages of CLDR that the package lacks. As is gettext's custom, fractions and millions have no form. */
const ADDED: Rules = [
  ['bm hnj ig ii jw kde kea lkt nqo osa ses sg to tpi yue', ONE_FORM],
  ['asa bal bem bez ce chr ckb dv ee gsw haw ia ie io jgo jmc kaj kcg kkj kl ks ksb lg lij lld', ENGLISH],
  ['mas mgo nd nnh nr ny nyn om os rof rwk saq sc scn sdh seh sn ss ssy st syr teo tig tn ts', ENGLISH],
  ['ve vec vo vun wae xh xog yi', ENGLISH],
  ['as bho csw guw kok pcm zu', FRENCH],
  ['blo cv ksh lag', 'nplurals=3; plural=(n==0 ? 0 : n==1 ? 1 : 2);'],
  ['ceb tl', 'nplurals=2; plural=(n%10==4 || n%10==6 || n%10==9);'],
  ['dsb hsb', SLOVENE],
  ['gv', 'nplurals=4; plural=(n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3);'],
  ['iu naq sma smi smj smn sms', 'nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);'],
  ['prg', 'nplurals=3; plural=(n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2);'],
  [
    'sgs',
    'nplurals=4; plural=(n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n%10>=2 && (n%100<10 || n%100>=20) ? 2 : 3);',
  ],
  ['shi', 'nplurals=3; plural=(n<=1 ? 0 : n<=10 ? 1 : 2);'],
  ['tzm', 'nplurals=2; plural=(n>=2 && (n<11 || n>99));'],
];

/** Old codes, and dialects, that count as another language does. */
const ALIASES: Readonly<Record<string, string>> = {
  ars: 'ar',
  in: 'id',
  iw: 'he',
  ji: 'yi',
  mo: 'ro',
  sh: 'sr',
};

const OWN = new Map(
  [...CORRECTED, ...ADDED].flatMap(([locales, rule]) =>
    locales.split(' ').map((one) => [one, rule] as const),
  ),
);

/** The Plural-Forms header of a locale's language, if it is known. */
export function pluralFormsFor(locale: string): string | undefined {
  const { language: written, region } = parseLocale(locale) ?? {};
  if (written === undefined) return undefined;
  const language = ALIASES[written] ?? written;
  return OWN.get(`${language}_${region}`) ?? OWN.get(language) ?? listedRule(language);
}

function listedRule(language: string): string | undefined {
  const data: typeof PluralForms = require('plural-forms');
  if (!data.getAvailLangs().includes(language)) return undefined;
  const rule = data
    .getPluralFormsHeader(language)
    .replace(/ = /g, '=')
    .replace(/;?\s*$/, ';');
  // A rule with several branches is spaced as in GNU's manual, where translators know it from.
  return rule.includes('?') ? rule.replace(/ (%|[=!]=|[<>]=?) /g, '$1') : rule;
}

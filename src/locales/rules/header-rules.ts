import type { Entry } from '../../catalog/entry';
import { fieldOf } from '../../catalog/header';
import { parseLocale } from '../../catalog/locale';
import { pluralFormsFor } from '../../catalog/plurals/languages';
import { pluralRuleOf, statedPluralForms } from '../../catalog/plurals/rule';
import { hasText } from '../../catalog/state';
import type { Diagnostic, Problem } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { Loaded } from '../load';

const CHARSET = /charset=(?!CHARSET\b)[\w.:-]/i;

type HeaderProblem = Problem & Partial<Pick<Diagnostic, 'severity'>>;

/** What is wrong with the header of a translation into `locale`. */
export function headerProblems(catalog: Loaded, locale: string): HeaderProblem[] {
  const { header } = catalog;
  if (!header)
    return [{ code: 'header', message: 'the file has no header', remedy: 'potsmith merge adds one' }];
  const problems = [charsetProblem(header), languageProblem(header, locale), pluralProblem(catalog, locale)];
  return problems.filter((problem) => problem !== undefined);
}

function charsetProblem(header: Entry): Problem | undefined {
  if (CHARSET.test(fieldOf(header, 'Content-Type') ?? '')) return undefined;
  const remedy = 'set "Content-Type: text/plain; charset=UTF-8\\n"';
  return { code: 'header', message: 'the header names no charset', remedy };
}

/** Programs go by the file's place, so this only misleads translators' tools. */
function languageProblem(header: Entry, locale: string): HeaderProblem | undefined {
  const language = fieldOf(header, 'Language');
  if (language && !areOtherLanguages(language, locale)) return undefined;
  const message = language
    ? `the header's language is ${quoted(language)}, but the file is for ${quoted(locale)}`
    : 'the header names no language';
  return { severity: 'warning', code: 'header', message, remedy: `set "Language: ${locale}\\n"` };
}

function pluralProblem({ header, messages }: Loaded, locale: string): Problem | undefined {
  const rule = pluralRuleOf(header);
  const isLacking =
    !statedPluralForms(header) && messages.some((entry) => entry.plural !== undefined && hasText(entry));
  if ('forms' in rule && !isLacking) return undefined;
  const usual = pluralFormsFor(locale);
  return {
    code: 'plural-forms',
    message: 'message' in rule ? rule.message : 'there are plurals, but no Plural-Forms',
    remedy: usual && `the usual rule for ${locale} is ${usual}`,
  };
}

/** Regions and scripts may differ, and so may old and new codes for one language. */
function areOtherLanguages(...locales: [string, string]): boolean {
  const [a, b] = locales.map((locale) => {
    const language = parseLocale(locale)?.language;
    return language && new Intl.Locale(language === 'no' ? 'nb' : language).language;
  });
  return a !== undefined && b !== undefined && a !== b;
}

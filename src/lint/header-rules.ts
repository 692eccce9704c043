import { fieldOf } from '../catalog/header';
import type { Problem } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';
import type { Loaded } from '../locales/load';
import { parseLocale } from '../locales/name';
import { hasText } from '../locales/state';
import { pluralFormsFor } from '../plurals/languages';
import { pluralRuleOf, statedPluralForms } from '../plurals/rule';

const CHARSET = /charset=(?!CHARSET\b)[\w.:-]/i;

/** What is wrong with the header of a translation into `locale`. */
export function headerProblems({ header, messages }: Loaded, locale: string): Problem[] {
  const problem = (message: string, remedy: string): Problem => ({ code: 'header', message, remedy });
  if (!header) return [problem('the file has no header', 'potsmith merge adds one')];

  const problems: Problem[] = [];
  const add = (line: string) => `add "${line}\\n"`;
  if (!CHARSET.test(fieldOf(header, 'Content-Type') ?? '')) {
    problems.push(problem('the header names no charset', add('Content-Type: text/plain; charset=UTF-8')));
  }
  const language = fieldOf(header, 'Language');
  if (!language) problems.push(problem('the header names no language', add(`Language: ${locale}`)));
  else if (areOtherLanguages(language, locale)) {
    const message = `the header's language is ${quoted(language)}, but the file is for ${quoted(locale)}`;
    problems.push(problem(message, 'correct the header, or move the file'));
  }

  const rule = pluralRuleOf(header);
  const usual = () => {
    const known = pluralFormsFor(locale);
    return known && `the usual rule for ${locale} is ${known}`;
  };
  if ('code' in rule) problems.push({ ...rule, remedy: usual() });
  else if (
    !statedPluralForms(header) &&
    messages.some((entry) => entry.plural !== undefined && hasText(entry))
  ) {
    problems.push({
      code: 'plural-forms',
      message: 'there are plurals, but no Plural-Forms',
      remedy: usual(),
    });
  }
  return problems;
}

/** Regions and scripts may differ, and so may old and new codes for one language. */
function areOtherLanguages(...locales: [string, string]): boolean {
  const [a, b] = locales.map((locale) => {
    const language = parseLocale(locale)?.language;
    return language && new Intl.Locale(language === 'no' ? 'nb' : language).language;
  });
  return a !== undefined && b !== undefined && a !== b;
}

import { describeId } from '../../catalog/describe';
import type { Entry } from '../../catalog/entry';
import type { PluralRule } from '../../catalog/plurals/rule';
import { hasText, isFuzzy } from '../../catalog/state';
import type { Problem } from '../../diagnostics/diagnostic';

/** What becomes of a plural that is partly translated. As in msgfmt, its first form decides whether it ships. */
export function emptyFormProblem(entry: Entry, rule: PluralRule): Problem | undefined {
  if (entry.plural === undefined || isFuzzy(entry) || !hasText(entry)) return undefined;
  // Some tools add a form for fractions, which no number chooses.
  const form = rule.forms.findIndex((numbers, at) => !entry.translations[at] && (at === 0 || numbers.length));
  if (form === -1) return undefined;
  const result =
    form === 0 ? 'the message is left out' : `there may be no text for n = ${rule.forms[form]?.[0]}`;
  return {
    code: 'empty-form',
    message: `${describeId(entry)} has nothing in msgstr[${form}], so ${result}`,
    remedy: 'translate every form, or mark the entry fuzzy',
  };
}

import type { Diagnostic } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { Catalog } from '../catalog';
import type { MessageId } from '../entry';
import { underRule } from './categories';
import type { PluralRule } from './rule';

/** A warning for each plural with a text that another rule has no form for, as Qt's Turkish has no singular. */
export function formsLostUnder(to: PluralRule, { entries, rule }: Catalog): Omit<Diagnostic, 'severity'>[] {
  if (to.text === rule.text) return [];
  const kept = underRule(
    rule.forms.map((_, form) => String(form)),
    rule,
    to,
  ).flatMap((form) => (form === '' ? [] : Number(form)));
  return entries.flatMap((entry) => {
    const { plural, translations, obsolete } = entry;
    const lost = translations.filter((text) => text && !kept.some((form) => translations[form] === text));
    return plural === undefined || obsolete || lost.length === 0 ? [] : lostForms(entry, lost);
  });
}

export function lostForms(
  { context, msgid }: MessageId,
  lost: readonly string[],
): Omit<Diagnostic, 'severity'> {
  const name = context ? `${quoted(msgid)} in ${quoted(context)}` : quoted(msgid);
  const message = `a form of ${name} is left out, as this file's plural rule has no place for it`;
  return { code: 'not-held', message, details: lost.map(quoted) };
}

/** The rules for an entry of a file with keys. */

import type { Entry } from '../../catalog/entry';
import { ENGLISH, neededForms, type PluralRule, parsePluralForms } from '../../catalog/plurals/rule';
import { COMPARING_RULES, type EntryRule, type EntryRules, GETTEXT_RULES } from './entry-rules';
import { placeholderFaults } from './placeholder-rules';

/** Rails and i18next give a plural its count, whether or not the source language shows it. */
const COUNT = /%\{count\}|\{\{\s*count\b[^{}]*\}\}/g;
/** The key of a form that its language's rule lacks. */
const SMALL_FORM = /[._](?:zero|one|two)$/;

/** Every runtime falls back on `other`, which is the last form. */
const missingCategory: EntryRule = ({ plural, translations }, rule) => {
  if (plural === undefined || !rule) return [];
  const forms = new Set([...neededForms(rule), rule.forms.length - 1]);
  return [...forms].flatMap((form) => (translations[form] ? [] : [{ text: 'is missing', form }]));
};

const placeholders: EntryRule = (entry, rule) => {
  if (entry.plural === undefined && SMALL_FORM.test(entry.context ?? ''))
    return placeholderFaults(
      withFreeCount({ ...entry, plural: entry.msgid }),
      parsePluralForms(ENGLISH) as PluralRule,
    );
  return placeholderFaults(entry.plural === undefined ? entry : withFreeCount(entry), rule);
};

function withFreeCount(entry: Entry): Entry {
  if (`${entry.msgid}${entry.plural}`.match(COUNT)) return entry;
  return { ...entry, translations: entry.translations.map((text) => text.replace(COUNT, '#')) };
}

export const KEYED_COMPARING_RULES: EntryRules = { ...COMPARING_RULES, placeholders };

export const KEYED_RULES: EntryRules = {
  'missing-category': missingCategory,
  'angle-brackets': GETTEXT_RULES['angle-brackets'],
};

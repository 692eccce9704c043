import { describeId } from '../../catalog/describe';
import type { Entry } from '../../catalog/entry';
import type { PluralRule } from '../../catalog/plurals/rule';
import { counted, quoted } from '../../diagnostics/wording';
import type { RuleName } from '../../options/rule-names';
import { describeForm, formsOf, sourcesOf } from './forms';
import { foreignTags } from './markup';
import { keptNamespace } from './namespace';
import { placeholderProblems, unnamedIn } from './placeholder-rules';

/** Says what is wrong with an entry. `rule` is the catalog's, if it states a sound one. */
export type EntryRule = (entry: Entry, rule: PluralRule | undefined) => readonly string[];

export type EntryRules = Readonly<Partial<Record<RuleName, EntryRule>>>;

/** Says what is wrong with one text of an entry, as the end of a sentence about it. */
type TextRule = (text: string, entry: Entry) => string | undefined;

const TYPED_PLACEHOLDER = /%<\w+>/g;

const markup: TextRule = (text, entry) => {
  const tags = foreignTags(text, sourcesOf(entry));
  return tags.length > 0 ? `has markup that the source does not: ${tags.map(quoted).join(', ')}` : undefined;
};

const namespace: TextRule = (text, { msgid }) => {
  const kept = keptNamespace(text, msgid);
  return kept && `keeps the namespace ${quoted(kept)}`;
};

/** GNU's msgfmt refuses such a file. */
const newlines: TextRule = (text, { msgid }) => {
  if (text.startsWith('\n') !== msgid.startsWith('\n')) return 'differs from it in a newline at the start';
  return text.endsWith('\n') === msgid.endsWith('\n') ? undefined : 'differs from it in a newline at the end';
};

const angleBrackets: TextRule = (text) =>
  /[<>]/.test(text.replace(TYPED_PLACEHOLDER, '')) ? 'has an angle bracket' : undefined;

const pluralCount: EntryRule = (entry, rule) => {
  const { plural, translations } = entry;
  if (plural === undefined || !rule) return [];
  if (translations.length !== rule.forms.length) {
    const has = counted(translations.length, 'form');
    return [`${describeId(entry)} has ${has}, but nplurals is ${rule.forms.length}`];
  }
  // Some tools add a form for fractions, which no number chooses.
  return translations.flatMap((text, index) =>
    text === '' && rule.forms[index]?.length ? [`${describeForm(entry, { text, index })} is empty`] : [],
  );
};

/** The rules for an entry that will ship. */
export const TRANSLATION_RULES: EntryRules = {
  'plural-count': pluralCount,
  placeholders: placeholderProblems,
  'unnamed-placeholders': inEachForm(unnamedIn),
  markup: inEachForm(markup),
  namespace: inEachForm(namespace),
  newlines: inEachForm(newlines),
  'angle-brackets': inEachForm(angleBrackets),
};

/** What a programmer must mend is said once, of the template. */
export const TEMPLATE_RULES: EntryRules = {
  'unnamed-placeholders': inSource(unnamedIn),
  'angle-brackets': inSource(angleBrackets),
};

function inEachForm(check: TextRule): EntryRule {
  return (entry) =>
    formsOf(entry).flatMap((form) => {
      const fault = check(form.text, entry);
      return fault ? [`${describeForm(entry, form)} ${fault}`] : [];
    });
}

function inSource(check: TextRule): EntryRule {
  return (entry) => {
    const fault = sourcesOf(entry)
      .map((text) => check(text, entry))
      .find(Boolean);
    return fault ? [`${describeId(entry)} ${fault}`] : [];
  };
}

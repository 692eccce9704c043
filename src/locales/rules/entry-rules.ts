import type { Entry } from '../../catalog/entry';
import { sourcesOf } from '../../catalog/entry';
import type { PluralRule } from '../../catalog/plurals/rule';
import { counted, quoted } from '../../diagnostics/wording';
import type { RuleName } from '../../options/rule-names';
import { type Fault, formsOf } from './forms';
import { markupFault } from './markup';
import { keptNamespace } from './namespace';
import { placeholderFaults, unnamedIn } from './placeholder-rules';

/** Says what is wrong with an entry. `rule` is the catalog's, if it has a sound one. */
export type EntryRule = (entry: Entry, rule: PluralRule | undefined) => readonly Fault[];

export type EntryRules = Readonly<Partial<Record<RuleName, EntryRule>>>;

/** Says what is wrong with one text of an entry. */
type TextRule = (text: string, entry: Entry) => Fault | undefined;

const TYPED_PLACEHOLDER = /%<\w+>/g;
/** GNOME's and KDE's messages whose "translation" is the translators' names and addresses. */
const CREDITS = /^(?:translator[-_]credits|Your (?:names|emails))$/;

const markup: TextRule = (text, entry) =>
  CREDITS.test(entry.msgid) ? undefined : markupFault(text, sourcesOf(entry));

const namespace: TextRule = (text, { msgid }) => {
  const kept = keptNamespace(text, msgid);
  return kept ? { text: `keeps the namespace ${quoted(kept)}` } : undefined;
};

/** GNU's msgfmt refuses such a file. */
const newlines: TextRule = (text, { msgid }) => {
  if (text.startsWith('\n') !== msgid.startsWith('\n'))
    return { text: 'differs from it in a newline at the start' };
  return text.endsWith('\n') === msgid.endsWith('\n')
    ? undefined
    : { text: 'differs from it in a newline at the end' };
};

const angleBrackets: TextRule = (text) =>
  /[<>]/.test(text.replace(TYPED_PLACEHOLDER, '')) ? { text: 'has an angle bracket' } : undefined;

const unnamed: TextRule = (source, entry) => {
  const text = unnamedIn(source, entry);
  return text ? { text, isHarmless: true } : undefined;
};

const pluralCount: EntryRule = ({ plural, translations }, rule) => {
  if (plural === undefined || !rule) return [];
  if (translations.length !== rule.forms.length)
    return [{ text: `has ${counted(translations.length, 'form')}, but nplurals is ${rule.forms.length}` }];
  // Some tools add a form for fractions, which no number chooses.
  const empty = [...translations.keys()].filter(
    (form) => translations[form] === '' && rule.forms[form]?.length,
  );
  if (empty.length === 0) return [];
  const text = `has nothing in ${empty.map((form) => `msgstr[${form}]`).join(', ')}`;
  // As in msgfmt, the first form decides whether the message ships.
  return [translations[0] === '' ? { text: `${text}, so it is left out`, isHarmless: true } : { text }];
};

/** The rules that compare a translation with its source text, in any format. */
export const COMPARING_RULES: EntryRules = { placeholders: placeholderFaults, markup: inEachForm(markup) };

/** The rules that go by an entry of a bilingual file as it stands, even if its msgid is a key. */
export const NUMBERED_RULES: EntryRules = {
  'plural-count': pluralCount,
  'angle-brackets': inEachForm(angleBrackets),
};

/** Gettext has more of those. */
export const GETTEXT_RULES: EntryRules = {
  'plural-count': pluralCount,
  namespace: inEachForm(namespace),
  newlines: inEachForm(newlines),
  'angle-brackets': inEachForm(angleBrackets),
};

/** What a programmer must mend is said once, of the template. */
export const TEMPLATE_RULES: EntryRules = {
  'unnamed-placeholders': inSource(unnamed),
  'angle-brackets': inSource(angleBrackets),
};

function inEachForm(check: TextRule): EntryRule {
  return (entry) =>
    formsOf(entry).flatMap(({ text, index }) => {
      const fault = check(text, entry);
      return fault ? [{ ...fault, form: index }] : [];
    });
}

function inSource(check: TextRule): EntryRule {
  return (entry) =>
    sourcesOf(entry)
      .flatMap((text) => check(text, entry) ?? [])
      .slice(0, 1);
}

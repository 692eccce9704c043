import type { Entry } from '../../catalog/entry';
import { sourcesOf } from '../../catalog/entry';
import { argumentsIn, type FormatterName, type Placeholder } from '../../catalog/placeholders/arguments';
import {
  type Dialect,
  dialectOf,
  mayHavePlaceholders,
  placeholdersIn,
} from '../../catalog/placeholders/find';
import { withBranchesOf } from '../../catalog/placeholders/icu';
import type { PluralRule } from '../../catalog/plurals/rule';
import { isNamedAsCount, likelyCounts } from './count';
import { type Fault, type Form, formsOf } from './forms';
import { icuFault } from './icu-rules';

/** A form for at most this many numbers, such as 0 and 1 in French, can say the number in words. */
const FEW_NUMBERS = 2;

/** What is wrong with the placeholders of each form. */
export function placeholderFaults(entry: Entry, rule: PluralRule | undefined): Fault[] {
  if (!mayHavePlaceholders(entry)) return [];
  const dialect = dialectOf(entry);
  return formsOf(entry).flatMap((form) => {
    const invalid =
      icuFault(form.text, entry.plural ?? entry.msgid) ?? formatFault(entry, form.text, dialect);
    const fault = difference(entry, form, dialect, rule);
    const text = invalid
      ? [invalid, ...(fault && !dialect.icu ? [`it ${fault.text}`] : [])].join('; ')
      : fault?.text;
    const isHarmless = (!invalid && fault?.isHarmless) || isProse(entry, dialect);
    return text ? [{ text, form: form.index, isHarmless }] : [];
  });
}

function difference(
  entry: Entry,
  form: Form,
  dialect: Dialect,
  rule: PluralRule | undefined,
): Fault | undefined {
  const [singular = [], plural] = sourcesOf(entry).map((text) => placeholdersIn(text, dialect));
  const present = placeholdersIn(form.text, dialect);
  const added = without(present, [...singular, ...(plural ?? [])]);
  const numbers = rule?.forms[form.index] ?? [];
  const isForFew = rule ? numbers.length <= FEW_NUMBERS : form.index === 0;
  const isForOne = rule ? numbers.includes(1) : form.index === 0;
  const dropped =
    plural && isForFew
      ? [
          ...without(plural, present).filter(({ isRequired }) => isRequired),
          ...droppedBesideCount(entry, singular, plural, present),
          ...(isForOne ? droppedOfSingular(singular, plural, present) : []),
        ]
      : without(
          dialect.icu
            ? placeholdersIn(withBranchesOf(form.text, entry.plural ?? entry.msgid), dialect)
            : (plural ?? singular),
          present,
        );
  const text = [...listed('drops', dropped), ...listed('adds', added)].join(' and ');
  // In Russian, the form that looks like a singular is also that of 21.
  const looksSingular = plural && !isForFew && dropped.length > 0 && isForOne;
  const reason = looksSingular ? `; this form is also for n = ${numbers.find((n) => n > 1)}` : '';
  const isQuoted = dialect.formatters.includes('java') && dropped.some((one) => form.text.includes(one.text));
  const hint = isQuoted ? "; an apostrophe starts a quotation in MessageFormat, so write '' or ’" : reason;
  return text
    ? {
        text: text + hint,
        isHarmless: dialect.formatters.every((name) => name === 'java-printf') && onlyLoosens(dropped, added),
      }
    : undefined;
}

/** Outside C, `%s` prints a number as well as `%d` does. */
function onlyLoosens(dropped: readonly Placeholder[], added: readonly Placeholder[]): boolean {
  const asText = dropped.map((one) => ({ ...one, key: one.key.replace(/d$/, 's') }));
  return without(asText, added).length + without(added, asText).length === 0;
}

/** An extractor takes the `% c` of `100% complete` for a directive, and flags a text that is never formatted. */
function isProse(entry: Entry, { formatters }: Dialect): boolean {
  const directives = formatters.flatMap((name) =>
    sourcesOf(entry).flatMap((text) => argumentsIn(text, name).directives),
  );
  return directives.length > 0 && directives.every(({ doubtful }) => doubtful);
}

/** The unnamed placeholders of a text, if it has several: their order then binds every translator. */
export function unnamedIn(text: string, entry: Entry): string | undefined {
  if (!mayHavePlaceholders(entry)) return undefined;
  const unnamed = placeholdersIn(text, dialectOf(entry)).filter((placeholder) => placeholder.unnamed);
  if (unnamed.length < 2) return undefined;
  return `has more than one unnamed placeholder: ${unnamed.map(({ text }) => text).join(', ')}`;
}

/** What a form that may leave out the count lacks besides. */
function droppedBesideCount(
  entry: Entry,
  singular: readonly Placeholder[],
  plural: readonly Placeholder[],
  present: readonly Placeholder[],
): Placeholder[] {
  const onlyInPlural = without(plural, singular);
  const dropped = without(without(plural, onlyInPlural), present);
  if (onlyInPlural.length > 0) return dropped;
  const counts = likelyCounts(entry, singular, plural);
  const count = dropped.find(({ key }) => counts.some((one) => one.key === key));
  return count ? without(dropped, [count]) : dropped;
}

/** What only the singular has, as in `Delete %{name}?` beside `Delete %{count} files?`. A form may follow either. */
function droppedOfSingular(
  singular: readonly Placeholder[],
  plural: readonly Placeholder[],
  present: readonly Placeholder[],
): Placeholder[] {
  const followsPlural = without(present, singular).length > 0;
  return followsPlural
    ? []
    : without(singular, [...plural, ...present]).filter((one) => !isNamedAsCount(one));
}

/** A stray `%` or `{` can make a formatter throw. A text with `%s` in a PHP file goes through `sprintf`, flagged or not. */
function formatFault(entry: Entry, text: string, dialect: Dialect): string | undefined {
  const isForSprintf = () =>
    entry.references.some((one) => /\.php(?::|$)/.test(one)) &&
    sourcesOf(entry).every((source) => argumentsIn(source, 'php').valid) &&
    placeholdersIn(entry.plural ?? entry.msgid, dialect).some(({ key }) => /^%\d+\$/.test(key));
  const formatters: readonly FormatterName[] =
    dialect.formatters.length === 0 && isForSprintf() ? ['php'] : dialect.formatters;
  const refusing = formatters.find((name) => !argumentsIn(text, name).valid);
  return refusing && `is not a valid ${refusing}-format string`;
}

function without(some: readonly Placeholder[], others: readonly Placeholder[]): Placeholder[] {
  const keys = new Set(others.map(({ key }) => key));
  return some.filter(({ key }) => !keys.has(key));
}

function listed(verb: string, placeholders: readonly Placeholder[]): string[] {
  const texts = new Set(placeholders.map(({ text }) => text));
  return texts.size > 0 ? [`${verb} ${[...texts].join(', ')}`] : [];
}

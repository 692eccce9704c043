import type { Entry } from '../../catalog/entry';
import {
  dialectOf,
  mayHavePlaceholders,
  type Placeholder,
  placeholdersIn,
} from '../../catalog/placeholders/find';
import { formatOf } from '../../catalog/placeholders/flags';
import { parseFormat } from '../../catalog/placeholders/grammar';
import { GRAMMARS } from '../../catalog/placeholders/grammars';
import type { PluralRule } from '../../catalog/plurals/rule';
import { isNamedAsCount, likelyCounts } from './count';
import { describeForm, formsOf, sourcesOf } from './forms';

/** A form for at most this many numbers, such as 0 and 1 in French, can say the number in words. */
const FEW_NUMBERS = 2;

/** What is wrong with the placeholders of each form, in words. */
export function placeholderProblems(entry: Entry, rule: PluralRule | undefined): string[] {
  if (!mayHavePlaceholders(entry)) return [];
  const dialect = dialectOf(entry);
  const [singular = [], plural] = sourcesOf(entry).map((text) => placeholdersIn(text, dialect));
  return formsOf(entry).flatMap((form) => {
    const present = placeholdersIn(form.text, dialect);
    const added = without(present, [...singular, ...(plural ?? [])]);
    const numbers = rule?.forms[form.index] ?? [];
    const isForFew = rule ? numbers.length <= FEW_NUMBERS : form.index === 0;
    const isForOne = rule ? numbers.includes(1) : form.index === 0;
    const dropped =
      plural && isForFew
        ? [
            ...droppedBesideCount(entry, singular, plural, present),
            ...(isForOne ? droppedOfSingular(singular, plural, present) : []),
          ]
        : without(plural ?? singular, present);
    const faults = [...listed('drops', dropped), ...listed('adds', added)];
    const fault = faults.length > 0 ? faults.join(' and ') : formatFault(entry, form.text);
    // In Russian, the form that looks like a singular is also that of 21.
    const looksSingular = plural && !isForFew && dropped.length > 0 && isForOne;
    const reason = looksSingular ? `; this form is also for n = ${numbers.find((n) => n > 1)}` : '';
    return fault ? [`${describeForm(entry, form)} ${fault}${reason}`] : [];
  });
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

/** Under a format flag the text goes through that formatter, which a stray `%` or `{` can make throw. */
function formatFault(entry: Entry, text: string): string | undefined {
  const format = formatOf(entry.flags);
  if (!format) return undefined;
  const isValid = (one: string) => parseFormat(one, GRAMMARS[format]).valid;
  return isValid(text) || !sourcesOf(entry).every(isValid)
    ? undefined
    : `is not a valid ${format}-format string`;
}

function without(some: readonly Placeholder[], others: readonly Placeholder[]): Placeholder[] {
  const keys = new Set(others.map(({ key }) => key));
  return some.filter(({ key }) => !keys.has(key));
}

function listed(verb: string, placeholders: readonly Placeholder[]): string[] {
  const texts = new Set(placeholders.map(({ text }) => text));
  return texts.size > 0 ? [`${verb} ${[...texts].join(', ')}`] : [];
}

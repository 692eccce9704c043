import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Catalog } from '../catalog';
import type { Entry } from '../entry';
import type { Category } from '../plurals/categories';
import { CATEGORIES, categoriesOf, categoriesOfForms, cldrRuleOf, underRule } from '../plurals/categories';
import { lostForms } from '../plurals/lost-forms';
import type { PluralRule } from '../plurals/rule';
import { isFuzzy, isMessage } from '../state';
import { dottedKey, type Leaf } from './leaf';
import { type Place, placesFor } from './places';

/** Files that know the paths of a catalog's keys. */
export interface Guides {
  /** The file that the leaves are for. */
  readonly existing: readonly Leaf[];
  readonly source: readonly Leaf[];
}

/** The file that a catalog's plurals are written to. */
export interface PluralTarget {
  /** Those that its program can ask for. One that no form stands for gets the form that its numbers choose. */
  readonly categories: readonly Category[];
  warn(warning: Omit<Diagnostic, 'severity'>): void;
}

/** Tells the entries whose context is a key from those of plain gettext, which go by their msgid. */
export function keyTest(entries: readonly Entry[]): (entry: Entry) => boolean {
  const counts = new Map<string | undefined, number>();
  for (const { context, obsolete } of entries)
    if (!obsolete) counts.set(context, (counts.get(context) ?? 0) + 1);
  // Qt's `Dialog|` is no key, though a small file may have only one message in each such context.
  const isQt = entries.some(({ context }) => context?.endsWith('|'));
  const hasKeys = !isQt && counts.size - Number(counts.has(undefined)) > entries.filter(isMessage).length / 2;
  return ({ context }) => hasKeys && context !== undefined && counts.get(context) === 1;
}

/** The key that a message of plain gettext gets. */
export function plainNameOf({ context, msgid }: Entry): string {
  return context ? `${context}|${msgid}` : msgid;
}

/** A leaf for each text of a catalog, empty ones too, in its order. */
export function leavesOfCatalog(
  { entries, locale = 'en', rule, skeleton = [], header }: Catalog,
  { existing, source }: Guides,
  target?: PluralTarget,
): Leaf[] {
  const messages = entries.filter(isMessage);
  const hasKey = keyTest(messages);
  const keys = new Map(messages.map(({ context = '', plural }) => [context, plural !== undefined]));
  const places = placesFor(keys, [existing, skeleton, source]);
  const categories = categoriesOfForms(rule, locale);
  const donors = donorsFor(target?.categories ?? [], rule, locale);
  const olds = new Map(donors.size > 0 ? existing.map((leaf) => [dottedKey(leaf), leaf.text]) : []);
  // A PO file has all the flags of its texts. What comes from a spreadsheet has none.
  const isComplete =
    header !== undefined && skeleton.length + entries.filter(({ flags }) => flags.length > 0).length > 0;
  const flagsAt = new Map(
    [...source, ...existing].flatMap((leaf) => (leaf.flags ? [[dottedKey(leaf), leaf.flags]] : [])),
  );

  const leavesOf = (entry: Entry): Leaf[] => {
    const { context, msgid, plural, translations, notes } = entry;
    const key = context !== undefined && (hasKey(entry) || places.known(context)) ? context : undefined;
    const name = plainNameOf(entry);
    const flags = entry.flags.filter((flag) => flag !== 'fuzzy');
    const leafAt = (place: Place, text = ''): Leaf => ({
      ...place,
      text,
      notes,
      flags: flags.length > 0 || isComplete ? flags : flagsAt.get(dottedKey(place)),
      isFuzzy: isFuzzy(entry),
      ...(key !== undefined &&
        msgid !== key && { madeFor: plural && place.category !== 'one' ? plural : msgid }),
    });
    if (plural === undefined)
      return [
        leafAt(
          key === undefined ? (places.known(name) ?? { path: [name] }) : places.ofText(key),
          translations[0],
        ),
      ];
    const path = key === undefined ? [name] : places.ofPlural(key);
    const texts = textsByCategory(translations, rule, categories);
    const lost = translations.filter(
      (text, form) => text && rule.forms[form]?.length && ![...texts.values()].includes(text),
    );
    if (lost.length > 0) target?.warn(lostForms(entry, lost));
    const derived = [...donors].flatMap(([category, donor]) => {
      const [old, oldDonor] = [category, donor].map((one) => olds.get(dottedKey({ path, category: one })));
      // An entry of its own comes first, and so does a wording that the file has for this category alone.
      return keys.has(`${context}.${category}`) || (old && old !== oldDonor)
        ? []
        : [[category, texts.get(donor)] as const];
    });
    const all = new Map([...texts, ...derived]);
    return (derived.length > 0 ? CATEGORIES.filter((one) => all.has(one)) : [...all.keys()]).map((category) =>
      leafAt({ path, category }, all.get(category)),
    );
  };
  return messages.flatMap(leavesOf);
}

/** Of two forms with one category, the one for more numbers counts, if it has a text. */
function textsByCategory(
  translations: readonly string[],
  { forms }: PluralRule,
  categories: readonly (Category | undefined)[],
): Map<Category, string> {
  const texts = new Map(
    categories.flatMap((category) => (category ? [[category, ''] as [Category, string]] : [])),
  );
  for (const form of [...forms.keys()].sort((a, b) => (forms[b]?.length ?? 0) - (forms[a]?.length ?? 0))) {
    const category = categories[form];
    if (category) texts.set(category, texts.get(category) || translations[form] || '');
  }
  return texts;
}

/** For each category that no form stands for, that of the form which most of its numbers choose. Fractions take the last. */
function donorsFor(wanted: readonly Category[], rule: PluralRule, locale: string): Map<Category, Category> {
  const ofForms = categoriesOfForms(rule, locale);
  const lacking = wanted.filter((category) => !ofForms.includes(category));
  const chosen =
    lacking.length > 0
      ? underRule(
          ofForms.map((one) => one ?? ''),
          rule,
          cldrRuleOf(locale),
        )
      : [];
  return new Map(
    lacking.map((category) => [
      category,
      (chosen[categoriesOf(locale).indexOf(category)] || ofForms.findLast(Boolean)) as Category,
    ]),
  );
}

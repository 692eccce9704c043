import type { Catalog } from '../catalog';
import type { Entry } from '../entry';
import { categoriesOfForms } from '../plurals/categories';
import { isFuzzy, isMessage } from '../state';
import { dottedKey, type Leaf } from './leaf';
import { type Place, placesFor } from './places';

/** Files that know the paths of a catalog's keys. */
export interface Guides {
  /** The file that the leaves are for. */
  readonly existing: readonly Leaf[];
  readonly source: readonly Leaf[];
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
): Leaf[] {
  const messages = entries.filter(isMessage);
  const hasKey = keyTest(messages);
  const keys = new Map(messages.map(({ context = '', plural }) => [context, plural !== undefined]));
  const places = placesFor(keys, [existing, skeleton, source]);
  const categories = categoriesOfForms(rule, locale);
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
    // Of two forms with one category, the first that has a text counts.
    return [...new Set(categories)].flatMap((category) => {
      const text = translations.find((one, form) => one !== '' && categories[form] === category);
      return category ? [leafAt({ path, category }, text)] : [];
    });
  };
  return messages.flatMap(leavesOf);
}

import type { Catalog } from '../catalog';
import type { Entry } from '../entry';
import { groupedBy } from '../grouped';
import {
  CATEGORIES,
  type Category,
  categoriesOf,
  categoriesOfForms,
  ordinalsOf,
} from '../plurals/categories';
import type { PluralRule } from '../plurals/rule';
import { type LeafGroup, leafGroupsOf } from './groups';
import type { Leaf } from './leaf';
import { placeKey } from './leaf';
import { skeletonOf } from './skeleton';

/** Transdifflation fills a new file with the source's texts behind this. */
const NOT_TRANSLATED = '**NOT_TRANSLATED**';

export const ORDINAL = /_ordinal_(?:zero|one|two|few|many|other)$/;

interface Plurals {
  /** The category of each form. */
  readonly ofForms: readonly (Category | undefined)[];
  readonly ofLanguage: readonly Category[];
}

/** A file's texts beside the source language's, in the source's order. With no `locale`, it is the source's template. */
export function catalogOfLeaves(
  leaves: readonly Leaf[],
  sourceLeaves: readonly Leaf[],
  locale: string | undefined,
  rule: PluralRule,
): Catalog {
  const source = withOrdinalsOf(locale, withoutChancePlurals(sourceLeaves), leaves);
  const own = withPluralsOfSource(leaves, source);
  const [sources = new Map(), groups = new Map()] = leafGroupsOf(source, own);
  const plurals = {
    ofForms: categoriesOfForms(rule, locale ?? 'en'),
    ofLanguage: categoriesOf(locale ?? 'en'),
  };
  const keys = new Set<string>([...sources.keys(), ...groups.keys()]);
  const entries = [...keys].flatMap((key) =>
    entriesOf(key, sources.get(key), groups.get(key), plurals).filter(
      ({ context = '' }) => context === key || !keys.has(context),
    ),
  );
  return { locale, rule, entries, skeleton: skeletonOf(own, groups, entries, source, locale ?? 'en') };
}

/** Whether a form of the source shows that its map is a plural. `kinds: { other: Other }` is none. */
export function provesPlural({ category, text }: Pick<Leaf, 'category' | 'text'>): boolean {
  return !!category && (category !== 'other' || /count|%d/.test(text ?? ''));
}

function withoutChancePlurals(source: readonly Leaf[]): readonly Leaf[] {
  const plurals = new Set(source.filter(provesPlural).map(({ path }) => path.join('\0')));
  return source.map((leaf) =>
    leaf.category && !plurals.has(leaf.path.join('\0'))
      ? { ...leaf, path: [...leaf.path, leaf.category], category: undefined }
      : leaf,
  );
}

/** i18next's ordinals, such as `place_ordinal_two`, are keys of their own. Each language needs those of its own categories. */
function withOrdinalsOf(
  locale: string | undefined,
  source: readonly Leaf[],
  own: readonly Leaf[],
): readonly Leaf[] {
  const familyOf = ({ path }: Leaf) =>
    ORDINAL.test(String(path.at(-1))) ? path.join('\0').replace(ORDINAL, '') : undefined;
  const families = groupedBy(source, familyOf);
  if (locale === undefined || families.size === Number(families.has(undefined))) return source;
  const present = new Set(own.flatMap((leaf) => (leaf.text ? placeKey(leaf) : [])));
  const wanted = ordinalsOf(locale);
  return source.flatMap((leaf) => {
    const family = families.get(familyOf(leaf) ?? '');
    const formOf = (category: Category) =>
      family?.find(({ path }) => String(path.at(-1)).endsWith(`_${category}`));
    const other = formOf('other');
    if (!other) return leaf;
    return (leaf === other ? CATEGORIES : []).flatMap((category) => {
      const path = other.path.with(-1, String(other.path.at(-1)).replace(/other$/, category));
      return wanted.includes(category) || present.has(placeKey({ path }))
        ? { ...(formOf(category) ?? other), path }
        : [];
    });
  });
}

/** A map that has only its key `one` so far is no plural if the source's has others. A lone form is one if the source's is. */
function withPluralsOfSource(leaves: readonly Leaf[], source: readonly Leaf[]): readonly Leaf[] {
  const plain = new Set(source.flatMap(({ path, category }) => (category ? [] : [path.join('\0')])));
  const plurals = new Set(source.flatMap(({ path, category }) => (category ? [path.join('\0')] : [])));
  return leaves.map((leaf) => {
    if (leaf.asForm && plurals.has(leaf.asForm.path.join('\0'))) return { ...leaf, ...leaf.asForm };
    const path = leaf.category && [...leaf.path, leaf.category];
    return path && plain.has(path.join('\0')) ? { ...leaf, path, category: undefined } : leaf;
  });
}

function entriesOf(
  key: string,
  source: LeafGroup | undefined,
  own: LeafGroup | undefined,
  plurals: Plurals,
): Entry[] {
  const sourceText = (...wanted: Category[]) =>
    source?.forms
      ? [...wanted, ...CATEGORIES].map((one) => source.forms?.get(one)?.text).find(Boolean)
      : source?.leaf.text;
  const hasText = own?.forms ? [...own.forms.values()].some(textOf) : textOf(own?.leaf);
  if (!hasText && !sourceText()) return [];
  // A link to another key, or any other value, stands for a translation.
  if (!own?.forms && own?.leaf.value && own.leaf.value.type !== 'null' && own.leaf.value.type !== 'empty-map')
    return [];
  const many = sourceText('other') || key;
  if (!(hasText ? own : source)?.forms)
    return [entryOf(key, many, [own?.forms ? undefined : own?.leaf], source)];

  const { ofForms, ofLanguage } = plurals;
  const formOf = (category: Category | undefined) => category && own?.forms?.get(category);
  const isWanted = (one: Category) =>
    textOf(formOf(one)) || ofLanguage.includes(one) || (one === 'zero' && source?.forms?.has(one));
  const leftOver = CATEGORIES.filter((one) => !ofForms.includes(one) && isWanted(one));
  return [
    {
      ...entryOf(key, sourceText('one', 'other') || key, ofForms.map(formOf), source),
      plural: many,
      line: own?.leaf.line,
    },
    ...leftOver.map((one) =>
      entryOf(`${key}.${one}`, sourceText(one, 'other') || `${key}.${one}`, [formOf(one)], source),
    ),
  ];
}

function entryOf(
  context: string,
  msgid: string,
  leaves: readonly (Leaf | undefined)[],
  source: LeafGroup | undefined,
): Entry {
  const present = leaves.filter((leaf) => leaf !== undefined);
  const madeFor = leaves.length === 1 && textOf(present[0]) ? present[0]?.madeFor : undefined;
  const isStale = !!madeFor && madeFor !== msgid && source !== undefined;
  // Only these two forms have their source texts in the entry.
  const hasStaleForm = present.some(({ category, madeFor, text }) => {
    const now = category === 'one' || category === 'other' ? source?.forms?.get(category)?.text : undefined;
    return !!text && !!madeFor && !!now && madeFor !== now;
  });
  const flags = new Set(
    (present.some(textOf) ? present : [source?.leaf]).flatMap((leaf) => leaf?.flags ?? []),
  );
  return {
    context,
    msgid,
    translations: leaves.map(textOf),
    comments: [],
    notes: source?.leaf.notes?.length ? source.leaf.notes : (present[0]?.notes ?? []),
    references: [],
    flags:
      isStale || hasStaleForm || present.some(({ isFuzzy }) => isFuzzy) ? ['fuzzy', ...flags] : [...flags],
    previous: isStale ? { context, msgid: madeFor } : undefined,
    line: present[0]?.line,
  };
}

function textOf(leaf: Leaf | undefined): string {
  return leaf?.text?.startsWith(NOT_TRANSLATED) ? '' : (leaf?.text ?? '');
}

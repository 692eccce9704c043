import { groupedBy } from '../../catalog/grouped';
import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import { CATEGORIES, isCategory } from '../../catalog/plurals/categories';
import { quoted } from '../../diagnostics/wording';
import type { Target } from '../format';
import { leftOut } from '../xml/not-held';
import { piecesOfText } from '../xml/tagged-text';
import { type Block, element, escaped, parent } from '../xml/write';
import { idOf, type Kind } from './read';
import { hasLoosePlaceholders, PAIRS, TAGS, writeText } from './text';

export const XLIFF_NAMESPACE = 'urn:oasis:names:tc:xliff:document:1.2';

/** A leaf as XML, and where it goes. */
export interface Item {
  readonly kind: Kind;
  readonly key: string;
  /** Its index in an array, or its quantity. */
  readonly slot: number | string | undefined;
  readonly content: string;
  readonly leaf: Leaf;
}

/** The items of one resource. */
export type Items = readonly [Item, ...Item[]];

const KEY = /^(?<name>[\p{XID_Start}_][\p{XID_Continue}.-]*)(?:\[product=(?<product>.+)\])?$/u;

/** aapt2 makes a field of each name. */
const JAVA_KEYWORDS =
  `abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new null package
  private protected public return short static strictfp super switch synchronized this throw throws transient true try
  void volatile while`.split(/\s+/);

/** By `idOf`. What Android cannot hold is left out with a warning. */
export function resourcesOf(leaves: readonly Leaf[], target: Target): Map<string, Items> {
  return groupedBy(
    leaves.flatMap((leaf) => itemsOf(leaf, target)),
    ({ kind, key }) => idOf(kind, key),
  );
}

function itemsOf(leaf: Leaf, target: Target): Item[] {
  const { path, text, value, flags } = leaf;
  // A value in a plural comes with its quantity as its last step.
  const last = path.length > 1 && !leaf.category ? path.at(-1) : undefined;
  const step =
    typeof last === 'number' || (text === undefined || text === '' ? isCategory(last) : false)
      ? last
      : undefined;
  const slot = leaf.category ?? step;
  const key = (step === undefined ? path : path.slice(0, -1)).join('.');
  const kind = slot === undefined ? 'string' : typeof slot === 'number' ? 'string-array' : 'plurals';
  const refuse = (reason: string) => leftOut(dottedKey(leaf), reason, target);
  if (text === undefined && (!value || value.type === 'null') && kind !== 'string-array') return [];
  if (!KEY.test(key))
    return refuse('a name in Android starts with a letter, and has only letters, digits, _ . and -');
  if (JAVA_KEYWORDS.includes(key))
    return refuse('it is a keyword of Java, which Android cannot have as a name');
  if (text === undefined) {
    if (value && value.type !== 'null' && value.type !== 'reference') return refuse('it is not a text');
    return [{ kind, key, slot, leaf, content: value?.type === 'reference' ? escaped(value.source) : '' }];
  }
  if (!text.isWellFormed()) return refuse('its text is not Unicode');
  const pieces = piecesOfText(text, { key: dottedKey(leaf), flags, flag: TAGS }, target);
  return [{ kind, key, slot, leaf, content: writeText(pieces, !!flags?.includes(PAIRS)) }];
}

export function needsNamespace({ content }: Item): boolean {
  return /<[^<>]*\bxliff:/.test(content);
}

export function isUnformatted({ kind, leaf }: Item): boolean {
  return kind === 'string' && hasLoosePlaceholders(leaf.text ?? '');
}

export function resourceBlock(items: Items, target: Target): Block {
  const last = items.at(-1) as Item;
  const attributes = { ...KEY.exec(last.key)?.groups, formatted: isUnformatted(last) && 'false' };
  if (last.kind === 'string') return element('string', attributes, last.content);
  return parent(
    last.kind,
    attributes,
    last.kind === 'plurals' ? quantityBlocks(items) : arrayBlocks(items, 0, target),
  );
}

export function quantityBlocks(items: readonly Item[]): Block[] {
  return CATEGORIES.flatMap((quantity) => {
    const item = items.findLast(({ slot }) => slot === quantity);
    return item ? element('item', { quantity }, item.content) : [];
  });
}

/** The items from index `first` on. An array has no gaps, and its items do not fall back to the source's. */
export function arrayBlocks(items: readonly Item[], first: number, { warn }: Target): Block[] {
  const contents = new Map(items.map(({ slot, content }) => [Number(slot), content]));
  const end = [...contents.keys()].reduce((most, index) => Math.max(most, index + 1), first);
  const all = Array.from({ length: end - first }, (_, at) => contents.get(first + at));
  if (all.includes(undefined))
    warn({
      code: 'not-held',
      message: `the array ${quoted(items[0]?.key ?? '')} lacks the translation of some items, which are left empty`,
    });
  return all.map((content) => element('item', {}, content ?? ''));
}

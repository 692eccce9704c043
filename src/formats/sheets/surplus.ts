/** Rows that no known message has a place for. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { PLURAL_MARK } from '../../catalog/keyed/groups';
import { dottedKey } from '../../catalog/keyed/leaf';
import { keyTest } from '../../catalog/keyed/to-leaves';
import { isCategory } from '../../catalog/plurals/categories';
import { isMessage } from '../../catalog/state';
import { type Item, nameOf } from './items';
import { twinFinder } from './match';
import { ownEntries } from './own-entries';
import type { RowEntry, Setting } from './row-entry';
import { type Slot, splitKey } from './slots';

/** The entries of those that are no mistake. The others are warned of. */
export function surplusEntries(
  items: readonly Item[],
  pairs: ReadonlyMap<Item, Slot>,
  translated: ReadonlySet<Entry>,
  known: Catalog,
  setting: Setting,
): RowEntry[] {
  if (pairs.size === items.length) return [];
  const { isShared, warn } = setting;
  const [twinOf, isOtherShape] = [twinFinder(pairs.keys()), otherShapeTest(known, translated)];
  const values = new Map(
    known.skeleton?.flatMap((leaf) => (leaf.value ? [[dottedKey(leaf), leaf.value]] : [])),
  );
  const contexts = new Set(known.entries.map(({ context }) => context));
  const kept: Item[] = [];
  for (const item of items.filter((one) => !pairs.has(one))) {
    const { key, translation } = item;
    const [twin, value] = [twinOf(item), values.get(key)];
    if (twin) {
      if (translation && translation !== twin.translation)
        warn(item, 'repeated-key', `${nameOf(item)} is also in row ${twin.row.number}, which counts`);
    } else if (value) {
      if (translation && translation.replace(/^:/, '').toLowerCase() !== value.source.toLowerCase())
        warn(item, 'not-text', `the value of ${nameOf(item)} is not a text, so its row is not read`);
    } else if (isOtherShape(item)) {
      if (translation) kept.push(item);
    } else if (translation && known.skeleton && isSourceless(item) && !contexts.has(key)) {
      warn(item, 'unknown-key', `${nameOf(item)} is not in the source language, but its translation is kept`);
      kept.push(item);
    } else if (translation || !isShared) {
      warn(item, 'unknown-key', `${nameOf(item)} is not known, so its row is not read`);
    }
  }
  return ownEntries(kept, known, setting);
}

/**
 * A translation may have a category that the source lacks, or be a plural where the source has one text, or
 * the reverse, or have both under one name.
 */
function otherShapeTest({ entries }: Catalog, translated: ReadonlySet<Entry>): (item: Item) => boolean {
  const messages = entries.filter(isMessage);
  const byKey = new Map(messages.filter(keyTest(messages)).map((entry) => [entry.context, entry]));
  return ({ key, source, singular }) => {
    const { stem, form } = splitKey(key);
    const whole = byKey.get(key);
    const name = stem.endsWith(PLURAL_MARK) ? stem.slice(0, -PLURAL_MARK.length) : stem;
    const message = whole ?? (isCategory(form) ? (byKey.get(stem) ?? byKey.get(name)) : undefined);
    if (!message || !['', key, stem, message.msgid, message.plural].includes(source)) return false;
    const isPlural = message.plural !== undefined;
    if (whole) return isPlural && !translated.has(message);
    return isPlural || (singular !== '' && (name !== stem || !translated.has(message)));
  };
}

/** The key stands for the source text, so the source lacked it already when the sheet was made. */
function isSourceless({ key, source, singular }: Item): boolean {
  return key !== '' && (source === key || (singular !== '' && singular === splitKey(key).stem));
}

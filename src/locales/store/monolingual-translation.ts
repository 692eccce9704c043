/** One locale of a file with keys, beside the source language's texts. Its plurals have a form for each category. */

import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { withoutGaps } from '../../catalog/keyed/gaps';
import type { Leaf, Step } from '../../catalog/keyed/leaf';
import { dottedKey, listOf, NULL_VALUE, placeKey, removalOf } from '../../catalog/keyed/leaf';
import { catalogOfLeaves } from '../../catalog/keyed/to-catalog';
import type { Guides } from '../../catalog/keyed/to-leaves';
import { leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import { cldrRuleOf } from '../../catalog/plurals/categories';
import { hasText } from '../../catalog/state';
import { Failure } from '../../diagnostics/diagnostic';
import { counted, quoted } from '../../diagnostics/wording';
import type { TranslationFile } from '../folder';
import { unitsIn } from './monolingual-units';
import type { Source, Store, Translation } from './store';

interface OpenMonolingual {
  readonly store: Store;
  /** The file's bytes with these leaves. */
  put(leaves: readonly Leaf[], locale: string): Buffer;
  reopen(bytes: Buffer): Store;
}

export function monolingualTranslation(
  file: TranslationFile,
  folder: Source,
  open: OpenMonolingual,
): Translation {
  const { store, put, reopen } = open;
  const { locale } = file;
  const existing = store.leavesOf(locale);
  const origins = folder.leavesFor(existing);
  const source = [...origins.keys()];
  const catalog = catalogOfLeaves(existing, source, locale, cldrRuleOf(locale));
  const units = unitsIn(catalog, existing, origins, folder.exists);
  // Only the leaves of i18n-translators-tools have a place for the mark.
  const reviewable = new Set(
    existing.flatMap((leaf) => (leaf.madeFor || leaf.isFuzzy ? [dottedKey(leaf)] : [])),
  );
  const guides = { existing, source };
  return {
    file,
    store,
    catalog: { ...catalog, sourceLocale: folder.locale },
    messages: units.flatMap(({ entry, isSurplus }) => (isSurplus ? [] : entry)),
    units: () => units,
    sourceTextOf: (entry) => (entry.msgid === entry.context ? undefined : entry),
    canReview: ({ context = '' }) => reviewable.has(context),
    edit(replacements) {
      const { kept, withheld } = withoutGaps(
        editedLeaves(replacements, catalog, guides),
        guides,
        locale,
        store.holds,
      );
      if (withheld[0]) throw new Failure({ ...withheld[0], file: file.name });
      const edited = reopen(put(kept, locale)).translationOf(file, folder);
      needAll(replacements.values(), edited);
      return edited;
    },
    update() {
      const missing = units.flatMap(({ entry, isMissing }) => (isMissing ? entry : []));
      const nulls = store.holds.nullFallsBack ? nullsFor({ ...catalog, entries: missing }, guides) : [];
      const message = `the file lacks ${counted(missing.length, 'key')} of the source language`;
      return {
        outdated: () =>
          nulls.length > 0 ? { message, details: missing.map(({ context }) => `+ ${context}`) } : undefined,
        bytes: () => put(nulls, locale),
      };
    },
    find(entries, bytes, other) {
      const stems = entries.map(
        ({ context = '' }) => `${context.replace(/\[plural\]$/, '').replaceAll('\\.', '.')}.`,
      );
      const isNear = ({ path }: Leaf) => stems.some((stem) => `${path.join('.')}.`.startsWith(stem));
      const leaves = reopen(bytes).leavesOf(other.locale).filter(isNear);
      const found = catalogOfLeaves(leaves, source.filter(isNear), other.locale, cldrRuleOf(other.locale));
      return entries.flatMap((entry) => found.entries.filter(({ context }) => context === entry.context));
    },
  };
}

/** A text that was taken away takes its key with it, so that the program falls back. */
function editedLeaves(replacements: ReadonlyMap<Entry, Entry>, catalog: Catalog, guides: Guides): Leaf[] {
  const leavesOf = (entry: Entry) => leavesOfCatalog({ ...catalog, entries: [entry] }, guides);
  const leaves = [...replacements].flatMap(([old, entry]) => {
    const before = new Map(leavesOf(old).map((leaf) => [dottedKey(leaf), leaf]));
    const after = leavesOf(entry);
    const changed = after.filter((leaf) => {
      const was = before.get(dottedKey(leaf));
      return leaf.text !== (was?.text ?? '') || (leaf.text && leaf.isFuzzy !== was?.isFuzzy);
    });
    const isEmptiedText = old.plural === undefined && entry.plural !== undefined && !hasText(entry);
    return (isEmptiedText ? [...before.values()].map(removalOf) : changed).map(({ notes: _, ...leaf }) =>
      leaf.text ? { ...leaf, madeFor: entry.msgid } : removalOf(leaf),
    );
  });
  return [...obstaclesTo(leaves, guides).map(removalOf), ...leaves];
}

/** What the file has in the way of these leaves, in a shape that the source language no longer has. */
function obstaclesTo(leaves: readonly Leaf[], { existing, source }: Guides): Leaf[] {
  const wanted = new Set(source.map(({ path }) => path.join('\0')));
  const startsWith = (path: readonly Step[], start: readonly Step[]) =>
    path.length > start.length && start.every((step, at) => step === path[at]);
  return existing.filter(
    ({ path }) =>
      !wanted.has(path.join('\0')) &&
      leaves.some(
        (leaf) =>
          leaf.text && (startsWith(leaf.path, path) || (!leaf.category && startsWith(path, leaf.path))),
      ),
  );
}

/** Throws `Failure` unless the file, read again, has each text as it was typed. */
function needAll(entries: Iterable<Entry>, { catalog, file }: Translation): void {
  const written = new Map(catalog.entries.map((entry) => [entry.context, entry]));
  const textOf = (entry: Entry | undefined) => entry?.translations.filter(Boolean).join('\0') ?? '';
  const lost = [...entries].find((entry) => textOf(entry) !== textOf(written.get(entry.context)));
  if (!lost) return;
  const message = `this kind of file cannot hold ${textOf(lost) ? 'that text' : 'an empty text'} for ${quoted(lost.context ?? '')}`;
  throw new Failure({ code: 'not-held', file: file.name, message });
}

/** A null for each message of the catalog. A value of another shape in the way is the translator's, and stays. */
function nullsFor(missing: Catalog, guides: Guides): Leaf[] {
  const { existing } = guides;
  const texts = new Set(
    existing.flatMap(({ path, value }) => (value?.type === 'empty-map' ? [] : [path.join('\0')])),
  );
  const maps = new Set(existing.flatMap(({ path }) => path.map((_, at) => path.slice(0, at + 1).join('\0'))));
  const isFree = ({ path }: Leaf) =>
    !maps.has(path.join('\0')) && !path.some((_, at) => texts.has(path.slice(0, at).join('\0')));
  // A list of nulls would hide the source language's list, so the whole list is one.
  const nulls = leavesOfCatalog(missing, guides).map(({ path, category }): Leaf => {
    const list = listOf(path);
    return { ...(list ? { path: list } : { path, category }), value: NULL_VALUE };
  });
  return [...new Map(nulls.map((leaf) => [placeKey(leaf), leaf])).values()].filter(isFree);
}

/** A file with keys, beside the source language's. */
import type { Entry } from '../../catalog/entry';
import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import { catalogOfLeaves } from '../../catalog/keyed/to-catalog';
import { leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import { idOf } from '../../catalog/marks';
import { cldrRuleOf, isCategory } from '../../catalog/plurals/categories';
import { Failure } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import { leavesIn } from '../../locales/carrying/carry';
import { statedAs } from '../../locales/carrying/locale-file';
import type { TranslationFile } from '../../locales/folder';
import { keyedStateOf } from '../../locales/keyed/gaps';
import { type KeyedCatalog, KeyedReader } from '../../locales/keyed/reader';
import { sourcesOf } from '../../locales/rules/forms';
import { keyedJudge, rulesTurnedOff } from '../../locales/rules/judge';
import type { Settings } from '../../options/settings';
import {
  type Contents,
  type Document,
  indexOf,
  type Kind,
  type Place,
  type Revisions,
  type Unit,
} from './document';

export const keyed: Kind = {
  filesOf: ({ file, folder: { whole } }) => [
    file,
    ...whole.templates,
    ...whole.translations.filter(({ locale }) => locale === file.locale),
  ],
  open,
};

function open(place: Place, contents: Contents, settings: Settings): Document {
  const { file, folder } = place;
  const read = new KeyedReader(folder, [], ({ path }) => contents.get(path)).catalogOf(file);
  const { opened, source, catalog } = read;
  const units = unitsOf(read);
  const placeOf = indexOf(units);
  const own = leavesIn(opened, file.locale);
  // Only the leaves of i18n-translators-tools have a place for the mark.
  const reviewable = new Set(own.flatMap((leaf) => (leaf.madeFor || leaf.isFuzzy ? [dottedKey(leaf)] : [])));
  return {
    place,
    bytes: opened.bytes,
    units,
    catalog: { ...catalog, sourceLocale: settings.sourceLocale, entries: [], skeleton: undefined },
    source,
    judge: keyedJudge(read, rulesTurnedOff(settings)),
    unitWith: (id) => units[placeOf(id)],
    stateOf: (entry) => keyedStateOf(entry, catalog.rule),
    canReview: ({ context = '' }) => reviewable.has(context),
    sourcesOf,
    peek: (unit, bytes, other) => entriesIn(read, unit, bytes, other),
    revised(revisions) {
      const document = open(place, new Map(contents).set(file.path, edited(read, own, revisions)), settings);
      needAll(revisions, document);
      return document;
    },
  };
}

function unitsOf({ messages, source, originOf }: KeyedCatalog): Unit[] {
  const lists = new Map(
    source.flatMap(({ path }) =>
      typeof path.at(-1) === 'number' ? [[path.join('.'), path.slice(0, -1).join('.')]] : [],
    ),
  );
  const units = new Map<string, Unit>();
  for (const entry of messages) {
    const key = entry.context ?? '';
    const dot = key.lastIndexOf('.');
    const list = entry.plural === undefined ? lists.get(key) : undefined;
    const isExtraForm = isCategory(key.slice(dot + 1)) && units.get(key.slice(0, dot))?.kind === 'plural';
    const context = list ?? (isExtraForm ? key.slice(0, dot) : key);
    const unit = units.get(context);
    const kind = list !== undefined ? 'list' : entry.plural === undefined ? 'text' : 'plural';
    const { file, line } = (!unit && originOf(entry)) || {};
    const origin = { ...entry, references: file ? [`${file}:${line}`] : [] };
    units.set(
      context,
      unit
        ? { ...unit, entries: [...unit.entries, entry] }
        : { id: idOf(context), kind, context, entries: [entry], origin },
    );
  }
  return [...units.values()];
}

/** A text that was taken away becomes a null, so that the program falls back. */
function edited(
  { file, opened, source, catalog }: KeyedCatalog,
  existing: readonly Leaf[],
  revisions: Revisions,
): Buffer {
  const leavesOf = (entry: Entry) => leavesOfCatalog({ ...catalog, entries: [entry] }, { existing, source });
  const leaves = [...revisions].flatMap(([old, entry]) => {
    const before = leavesOf(old);
    return leavesOf(entry)
      .filter(
        ({ text, isFuzzy }, at) => text !== before[at]?.text || (text && isFuzzy !== before[at]?.isFuzzy),
      )
      .map(
        ({ notes: _, ...leaf }): Leaf =>
          leaf.text
            ? { ...leaf, madeFor: entry.msgid }
            : { path: leaf.path, category: leaf.category, value: { type: 'null', source: 'null' } },
      );
  });
  const locale = statedAs(file.locale, opened) ?? file.locale;
  return opened.content ? opened.content.edit(leaves, locale) : opened.format.create(locale, leaves, opened);
}

/** Throws `Failure` unless the file, read again, has each text as it was typed. */
function needAll(revisions: Revisions, { units, place }: Document): void {
  const written = new Map(units.flatMap(({ entries }) => entries).map((entry) => [entry.context, entry]));
  const textOf = (entry: Entry | undefined) => entry?.translations.filter(Boolean).join('\0') ?? '';
  const lost = [...revisions.values()].find((entry) => textOf(entry) !== textOf(written.get(entry.context)));
  if (!lost) return;
  const message = `this kind of file cannot hold ${textOf(lost) ? 'that text' : 'an empty text'} for ${quoted(lost.context ?? '')}`;
  throw new Failure({ code: 'not-held', file: place.file.name, message });
}

function entriesIn(
  { opened, source }: KeyedCatalog,
  { context = '', entries }: Unit,
  bytes: Buffer,
  { name, locale }: TranslationFile,
): Entry[] {
  const stem = context.replace(/\[plural\]$/, '').replaceAll('\\.', '.');
  const isNear = ({ path }: Leaf) => `${path.join('.')}.`.startsWith(`${stem}.`);
  const leaves = leavesIn({ ...opened, content: opened.format.open({ bytes, name, warn() {} }) }, locale);
  const found = catalogOfLeaves(
    leaves.filter(isNear),
    source.filter(isNear),
    locale,
    cldrRuleOf(locale),
  ).entries;
  return entries.flatMap((entry) => found.filter((one) => one.context === entry.context));
}

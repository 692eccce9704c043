/** A translation as the editor shows it: in the source language's order, and with the parts of a message together. */

import type { Entry } from '../../catalog/entry';
import { sourcesOf } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { idOf } from '../../catalog/marks';
import { Failure } from '../../diagnostics/diagnostic';
import { duplicatesIn } from '../../locales/duplicates';
import type { LocaleFolder, TranslationFile } from '../../locales/folder';
import type { Check } from '../../locales/rules/check';
import { rulesTurnedOff, translationCheck } from '../../locales/rules/check';
import type { Translation, Unit } from '../../locales/store/store';
import { once } from '../../system/once';
import type { CatalogInfo, Message } from '../api';

export interface Place {
  readonly info: CatalogInfo;
  readonly file: TranslationFile;
  readonly folder: LocaleFolder;
}

/** What a translator works on at once: a message, a plural with its extra categories, or the items of a list. */
export interface Group {
  readonly id: string;
  readonly kind: Message['kind'];
  readonly context: string | undefined;
  readonly units: readonly [Unit, ...Unit[]];
  /** Those of its units, in the shape that the source language has. */
  readonly entries: readonly [Entry, ...Entry[]];
}

/** Never changes. An edit gives another. */
export interface Document {
  readonly place: Place;
  readonly translation: Translation;
  readonly groups: readonly Group[];
  readonly check: Check;
  groupWith(id: string): Group | undefined;
  /** The source texts to show, which are not the msgid if that is a key. */
  sourcesOf(entry: Entry): string[];
}

/** The groups of units that are as they were in `earlier` stay the same objects. Throws `Failure`. */
export function openDocument(place: Place, translation: Translation, earlier?: Document): Document {
  const [duplicate] = earlier ? [] : duplicatesIn(translation.catalog, place.file.name);
  if (duplicate) throw new Failure(duplicate);
  const groups = (earlier && patchedGroups(earlier, translation.units())) ?? groupsOf(translation.units());
  const byId = once(() => new Map(groups.map((group) => [group.id, group])));
  return {
    place,
    translation,
    groups,
    check: translationCheck(translation, rulesTurnedOff(place.folder.settings)),
    // A save asks for one group, which is not worth an index.
    groupWith: (id) => (earlier ? groups.find((group) => group.id === id) : byId().get(id)),
    sourcesOf: (entry) => sourcesOf(translation.sourceTextOf(entry) ?? entry),
  };
}

function groupsOf(units: readonly Unit[]): Group[] {
  const rankOf = ({ origin }: Unit) => origin?.index ?? Number.MAX_SAFE_INTEGER;
  const ordered = units.toSorted((a, b) => rankOf(a) - rankOf(b));
  return [...groupedBy(ordered, ({ key, parent }) => parent?.key ?? key)].map(([key, own]) =>
    groupOf(key, own),
  );
}

function groupOf(key: string, units: Group['units']): Group {
  const entries = units.map(({ entry, asPlural }) => asPlural ?? entry) as [Entry];
  const [{ parent }] = units;
  const kind = parent?.kind === 'list' ? 'list' : entries[0].plural === undefined ? 'text' : 'plural';
  return { id: idOf(key), kind, context: parent?.key ?? entries[0].context, units, entries };
}

/** The earlier groups with one of them replaced, if only its one unit has changed. */
function patchedGroups({ translation, groups }: Document, units: readonly Unit[]): Group[] | undefined {
  const olds = translation.units();
  const [unit, other] = units.length === olds.length ? units.filter((one, at) => one !== olds[at]) : [];
  const at =
    unit && !other ? groups.findIndex(({ units: [first, second] }) => first.key === unit.key && !second) : -1;
  return unit && at !== -1 ? groups.with(at, groupOf(unit.key, [unit])) : undefined;
}

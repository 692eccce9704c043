/** The units of a file with keys: which messages it has, and where the source language has them. */

import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import type { LeafGroup } from '../../catalog/keyed/groups';
import { leafGroupsOf } from '../../catalog/keyed/groups';
import type { Leaf } from '../../catalog/keyed/leaf';
import { ORDINAL, provesPlural } from '../../catalog/keyed/to-catalog';
import { isCategory } from '../../catalog/plurals/categories';
import type { PluralRule } from '../../catalog/plurals/rule';
import { neededForms } from '../../catalog/plurals/rule';
import { hasText, isFuzzy } from '../../catalog/state';
import type { Unit } from './store';

export function unitsIn(
  { entries, rule }: Catalog,
  own: readonly Leaf[],
  origins: ReadonlyMap<Leaf, string>,
  hasSource: boolean,
): Unit[] {
  const [sources = new Map(), owns = new Map()] = leafGroupsOf([...origins.keys()], own);
  const plurals = new Set(entries.flatMap(({ context, plural }) => (plural === undefined ? [] : context)));
  const needed = neededForms(rule);
  return entries.map((entry, index) => {
    const { context: key = '', plural, translations, notes } = entry;
    const [stem, last] = splitLast(key);
    const source =
      leafOf(key, sources) ??
      (sources.get(stem)?.forms && sources.get(stem)?.leaf) ??
      ordinalOf(key, sources);
    const file = source && origins.get(source);
    const isItem = plural === undefined && typeof source?.path.at(-1) === 'number';
    const isWhole = plural === undefined ? hasText(entry) : needed.every((form) => translations[form]);
    return {
      key,
      entry,
      state: !isWhole ? 'untranslated' : isFuzzy(entry) ? 'fuzzy' : 'translated',
      isMissing: !!source && !hasText(entry) && !leafOf(key, owns) && !isBelowNull(key, owns),
      isSurplus: hasSource && !source,
      origin: file
        ? {
            file,
            index,
            zero: sources.get(key)?.forms?.get('zero')?.text,
            line: source.line,
            notes,
            references: [`${file}:${source.line}`],
          }
        : undefined,
      parent: isItem
        ? { key: stem, kind: 'list' }
        : isCategory(last) && plurals.has(stem)
          ? { key: stem, kind: 'plural' }
          : undefined,
      asPlural: plural === undefined ? pluralLike(entry, sources.get(key), rule) : undefined,
    };
  });
}

function splitLast(key: string): [stem: string, last: string] {
  const dot = key.lastIndexOf('.');
  return [key.slice(0, Math.max(dot, 0)), key.slice(dot + 1)];
}

/** A category that the language's rule lacks, such as Rails' `zero`, is an entry of its own. */
function leafOf(key: string, groups: ReadonlyMap<string, LeafGroup>): Leaf | undefined {
  const [stem, last] = splitLast(key);
  return groups.get(key)?.leaf ?? (isCategory(last) ? groups.get(stem)?.forms?.get(last) : undefined);
}

/** A language has ordinals that the source language lacks. */
function ordinalOf(key: string, groups: ReadonlyMap<string, LeafGroup>): Leaf | undefined {
  return ORDINAL.test(key) ? groups.get(key.replace(ORDINAL, '_ordinal_other'))?.leaf : undefined;
}

/** A whole list that is still to be translated is one null. */
function isBelowNull(key: string, groups: ReadonlyMap<string, LeafGroup>): boolean {
  return groups.get(key.replace(/\.\d+(?:\..*)?$/, ''))?.leaf.value?.type === 'null';
}

function pluralLike(entry: Entry, source: LeafGroup | undefined, { forms }: PluralRule): Entry | undefined {
  if (!source?.forms || ![...source.forms.values()].some(provesPlural)) return undefined;
  const msgid = source.forms.get('one')?.text || entry.msgid;
  return { ...entry, msgid, plural: entry.msgid, translations: forms.map(() => entry.translations[0] ?? '') };
}

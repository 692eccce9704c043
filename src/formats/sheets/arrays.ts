/** Other tools put an array under one key. Its items get the keys that they have here: `key.0`, `key.1`. */
import type { Catalog } from '../../catalog/catalog';
import { dottedKey } from '../../catalog/keyed/leaf';
import { quoted } from '../../diagnostics/wording';
import { elementsOf } from './array-cell';
import type { Item } from './items';
import type { WarnOfRow } from './row-entry';

const INDEX = /\.\d+$/;

/** Only `known` can say that a key is an array's: a text may look like one. */
export function withArraysSpread(items: readonly Item[], known: Catalog, warn: WarnOfRow): Item[] {
  const keys = new Set(known.entries.map(({ context }) => context ?? ''));
  const indexed = [...keys, ...(known.skeleton ?? []).map(dottedKey)].filter((key) => INDEX.test(key));
  const arrays = new Set(indexed.map((key) => key.replace(INDEX, '')));
  return sameKeyRuns(items).flatMap((run) => {
    if (keys.has(run[0].key) || !arrays.has(run[0].key)) return run;
    const isOneCell = run.length === 1 && (elementsOf(run[0].source) ?? elementsOf(run[0].translation));
    // A nil, such as the one before the months, is no text.
    return (isOneCell ? spreadCell(run[0], warn) : numbered(run)).filter(
      ({ key, source, translation }) => keys.has(key) || source || translation,
    );
  });
}

/** Lit gives an array a row for each item, all with one key. */
export function withRepeatsNumbered(items: readonly Item[]): Item[] {
  return sameKeyRuns(items).flatMap((run) => (run.length > 1 && run[0].key ? numbered(run) : run));
}

function sameKeyRuns(items: readonly Item[]): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run?.[0].key === item.key) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function numbered(run: readonly Item[]): Item[] {
  return run.map((item, index) => ({ ...item, key: `${item.key}.${index}` }));
}

function spreadCell(item: Item, warn: WarnOfRow): Item[] {
  const [sources = [], translations] = [elementsOf(item.source), elementsOf(item.translation)];
  if (!translations && item.translation.trim()) {
    warn(
      item,
      'not-an-array',
      `${quoted(item.key)} is an array, but its translation is not`,
      'write it as ["one", "two"]',
    );
    return [];
  }
  return Array.from({ length: Math.max(sources.length, translations?.length ?? 0) }, (_, element) => ({
    ...item,
    element,
    key: `${item.key}.${element}`,
    source: sources[element]?.text ?? '',
    translation: translations?.[element]?.text ?? '',
  }));
}

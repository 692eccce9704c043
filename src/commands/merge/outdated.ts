import { countDifference, listDifference } from '../../catalog/describe';
import { type Aspect, difference, isEmpty } from '../../catalog/difference';
import type { Entry } from '../../catalog/entry';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { OUTDATED } from '../../diagnostics/diagnostic';
import { isSameEntry } from '../../formats/po/parts';
import { detached } from '../../locales/load';

/** Whether two catalogs say the same. Layout is no difference: each translator's editor has its own. */
export function isSameCatalog(
  before: readonly Entry[],
  after: readonly Entry[],
  ignoreReferences = false,
): boolean {
  const isSame = (a: Entry, b: Entry) =>
    isSameEntry(a, ignoreReferences ? { ...b, references: a.references } : b);
  return before.length === after.length && before.every((entry, at) => isSame(entry, after[at] as Entry));
}

/** What `--check` says of a file that merging would change. */
export function outdated(
  file: string,
  before: readonly Entry[],
  after: readonly Entry[],
  ignoreReferences = false,
): Diagnostic {
  const aspects: Aspect[] = ['plural', 'notes', 'flags'];
  const found = difference(before, after, ignoreReferences ? aspects : [...aspects, 'references']);
  const message = isEmpty(found)
    ? 'the messages are current, but not their order, the header or the obsolete entries'
    : `the file is behind its template: ${countDifference(found)}`;
  return detached({ severity: 'error', code: OUTDATED, file, message, details: listDifference(found) });
}

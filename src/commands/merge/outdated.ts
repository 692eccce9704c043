import { countDifference, listDifference } from '../../catalog/describe';
import { type Aspect, difference, isEmpty } from '../../catalog/difference';
import type { Entry, SourceText } from '../../catalog/entry';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { OUTDATED } from '../../diagnostics/diagnostic';
import { detached } from '../../locales/load';

const LISTS = ['translations', 'comments', 'notes'] as const;
const FLAG_LISTS = ['flags', 'stickyFlags'] as const;

/** Whether two catalogs say the same. Layout is no difference: each translator's editor has its own. */
export function isSameCatalog(
  before: readonly Entry[],
  after: readonly Entry[],
  ignoreReferences = false,
): boolean {
  const isSameEntry = (a: Entry, b: Entry) =>
    isSameSource(a, b) &&
    isSameSource(a.previous, b.previous) &&
    !a.obsolete === !b.obsolete &&
    LISTS.every((list) => isSameList(a[list], b[list])) &&
    FLAG_LISTS.every((list) => isSameList(a[list]?.toSorted(), b[list]?.toSorted())) &&
    (ignoreReferences || isSameList(a.references, b.references));
  return (
    before.length === after.length && before.every((entry, at) => isSameEntry(entry, after[at] as Entry))
  );
}

function isSameSource(a: Partial<SourceText> = {}, b: Partial<SourceText> = {}): boolean {
  return a.msgid === b.msgid && a.context === b.context && a.plural === b.plural;
}

function isSameList(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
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
    ? 'the messages are current, but not their order, their empty forms, the header or the obsolete entries'
    : `the file is behind its template: ${countDifference(found)}`;
  return detached({ severity: 'error', code: OUTDATED, file, message, details: listDifference(found) });
}

import { compareIds, type Entry } from '../../catalog/entry';
import { placeOf, withLocations } from '../../catalog/references';
import { compareText } from '../../diagnostics/order';
import type { TemplateOptions } from '../../options/options';

/** Sorts entries and trims their references, in that order: lines decide the order even when they are not written. */
export function arrange(entries: readonly Entry[], { sort, addLocation }: TemplateOptions): readonly Entry[] {
  const sorted =
    sort === 'msgid' ? entries.toSorted(compareIds) : sort === 'file' ? sortedByFile(entries) : entries;
  const ordered = sorted.toSorted((a, b) => Number(a.obsolete ?? false) - Number(b.obsolete ?? false));
  return ordered.map((entry) => withLocations(entry, addLocation ?? 'never'));
}

function sortedByFile(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry) => ({ ...entry, references: entry.references.toSorted(compareReferences) }))
    .sort((a, b) => compareReferences(a.references[0] ?? '', b.references[0] ?? '') || compareIds(a, b));
}

function compareReferences(a: string, b: string): number {
  const [first, second] = [placeOf(a), placeOf(b)];
  return compareText(first.file, second.file) || first.line - second.line;
}

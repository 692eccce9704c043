import { compareIds, type Entry } from '../../catalog/entry';
import { compareText } from '../../diagnostics/order';
import type { TemplateOptions } from '../../options/options';

const LINE = /:(\d+)$/;

/** Sorts entries and trims their references, in that order: lines decide the order even when they are not written. */
export function arrange(entries: readonly Entry[], { sort, addLocation }: TemplateOptions): readonly Entry[] {
  const sorted =
    sort === 'msgid' ? entries.toSorted(compareIds) : sort === 'file' ? sortedByFile(entries) : entries;
  const ordered = sorted.toSorted((a, b) => Number(a.obsolete ?? false) - Number(b.obsolete ?? false));
  if (addLocation === 'full') return ordered;
  const files = ({ references }: Entry) => [
    ...new Set(references.map((reference) => reference.replace(LINE, ''))),
  ];
  return ordered.map((entry) => ({ ...entry, references: addLocation === 'file' ? files(entry) : [] }));
}

function sortedByFile(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry) => ({ ...entry, references: entry.references.toSorted(compareReferences) }))
    .sort((a, b) => compareReferences(a.references[0] ?? '', b.references[0] ?? '') || compareIds(a, b));
}

function compareReferences(a: string, b: string): number {
  const file = (reference: string) => reference.replace(LINE, '').replace(/[\u2068\u2069]/g, '');
  const line = (reference: string) => Number(LINE.exec(reference)?.[1] ?? 0);
  return compareText(file(a), file(b)) || line(a) - line(b);
}

import type { Catalog } from '../catalog/catalog';
import { describeId } from '../catalog/describe';
import type { Entry } from '../catalog/entry';
import { isHeader } from '../catalog/entry';
import { identityOf } from '../catalog/lingui';
import type { Diagnostic, Problem } from '../diagnostics/diagnostic';

/** Only a person can say which of two translations is meant. */
export function duplicatesIn(
  { header, entries }: Catalog,
  file: string,
  { withObsolete = false } = {},
): Diagnostic[] {
  const firsts = new Map<string, Entry>(header ? [['', header]] : []);
  const duplicates: Diagnostic[] = [];
  for (const entry of entries) {
    // An obsolete entry competes with none, and merge can often join it with its twin.
    if (entry.obsolete && !withObsolete) continue;
    const first = firsts.get(identityOf(entry));
    if (first) {
      const message = `${isHeader(entry) ? 'the header' : describeId(entry)} is already on line ${first.line}`;
      const remedy =
        first.obsolete || entry.obsolete
          ? 'GNU gettext counts obsolete entries too; run potsmith merge, and keep one if both remain'
          : 'keep one of the two';
      duplicates.push(errorAt(file, entry, { code: 'duplicate', message, remedy }));
    } else firsts.set(identityOf(entry), entry);
  }
  return duplicates;
}

export function errorAt(file: string, entry: Entry | undefined, problem: Problem): Diagnostic {
  return structuredClone({ severity: 'error', ...problem, file, line: entry?.line ?? 1, column: 1 });
}

import { describeId } from '../catalog/describe';
import { type Entry, isHeader, keyOf } from '../catalog/entry';
import { isMessage } from '../catalog/state';
import { type Diagnostic, diagnosticOf, type Problem } from '../diagnostics/diagnostic';
import { type PoFile, readPo } from '../formats/po/read';
import { readBytes } from '../system/read';
import type { CatalogFile } from './folder';

export interface Loaded extends PoFile {
  readonly header: Entry | undefined;
  /** The entries without the header and the obsolete ones. */
  readonly messages: readonly Entry[];
}

/** Throws `Failure`. */
export function readCatalog({ path, name }: CatalogFile): Loaded {
  const bytes = readBytes(path, name);
  const po = readPo(bytes, name);
  return { ...po, header: po.entries.find(isHeader), messages: po.entries.filter(isMessage) };
}

/** A catalog that can be worked on. For any other, errors are added to `diagnostics`. */
export function loadCatalog(file: CatalogFile, diagnostics: Diagnostic[]): Loaded | undefined {
  try {
    const catalog = readCatalog(file);
    // An obsolete entry competes with none, and merge can often join it with its twin.
    const duplicates = duplicatesIn(
      catalog.entries.filter(({ obsolete }) => !obsolete),
      file,
    );
    for (const duplicate of duplicates) diagnostics.push(duplicate);
    return duplicates.length === 0 ? catalog : undefined;
  } catch (thrown) {
    diagnostics.push(diagnosticOf(thrown));
    return undefined;
  }
}

/** A translation that serves as a template keeps its translator's comments to itself. */
export function loadTemplate(file: CatalogFile, diagnostics: Diagnostic[]): Loaded | undefined {
  const template = loadCatalog(file, diagnostics);
  if (!template || file.path.endsWith('.pot')) return template;
  return { ...template, messages: template.messages.map((entry) => ({ ...entry, comments: [] })) };
}

/** Only a person can say which of two translations is meant. */
export function duplicatesIn(entries: readonly Entry[], file: CatalogFile): Diagnostic[] {
  const firsts = new Map<string, Entry>();
  const duplicates: Diagnostic[] = [];
  for (const entry of entries) {
    const first = firsts.get(keyOf(entry));
    if (first) {
      const message = `${isHeader(entry) ? 'the header' : describeId(entry)} is already on line ${first.line}`;
      const remedy =
        first.obsolete || entry.obsolete
          ? 'GNU gettext counts obsolete entries too; run potsmith merge, and keep one if both remain'
          : 'keep one of the two';
      duplicates.push(errorAt(file, entry, { code: 'duplicate', message, remedy }));
    } else firsts.set(keyOf(entry), entry);
  }
  return duplicates;
}

export function errorAt(file: CatalogFile, entry: Entry | undefined, problem: Problem): Diagnostic {
  return detached({ severity: 'error', ...problem, file: file.name, line: entry?.line ?? 1, column: 1 });
}

/** A copy to keep. V8 holds on to a file's whole text for as long as any slice of it lives. */
export function detached<T>(value: T): T {
  return structuredClone(value);
}

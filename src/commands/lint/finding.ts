import type { Entry } from '../../catalog/entry';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { CatalogFile } from '../../locales/folder';
import type { Violation } from '../../locales/rules/check';

export interface Finding {
  readonly diagnostic: Diagnostic;
  /** What it is about. A file that cannot be parsed has none, and no baseline excuses that. */
  readonly about?: Pick<Entry, 'context' | 'msgid' | 'translations'> | undefined;
}

/** The findings of one file. */
export interface FileFindings {
  readonly file: CatalogFile;
  readonly findings: readonly Finding[];
}

export function findingAt(
  file: string,
  entry: Entry | undefined,
  { form: _, text: __, ...violation }: Violation,
): Finding {
  const { context, msgid = '', translations = [], line = 1 } = entry ?? {};
  // A header changes with every save, and its fault does not.
  const about = { context, msgid, translations: msgid === '' ? [violation.message] : translations };
  return structuredClone({ diagnostic: { ...violation, file, line, column: 1 }, about });
}

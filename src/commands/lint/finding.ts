import type { Entry } from '../../catalog/entry';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { CatalogFile } from '../../locales/folder';
import { detached } from '../../locales/load';
import type { Verdict } from '../../locales/rules/judge';

export interface Finding {
  readonly diagnostic: Diagnostic;
  /** What it is about. A file that cannot be parsed has none, and no baseline excuses that. */
  readonly about?: Pick<Entry, 'context' | 'msgid' | 'translations'> | undefined;
}

/** The findings of one file. */
export interface Report {
  readonly file: CatalogFile;
  readonly findings: readonly Finding[];
}

export function findingAt(
  file: string,
  entry: Entry | undefined,
  { form: _, text: __, ...verdict }: Verdict,
): Finding {
  const { context, msgid = '', translations = [], line = 1 } = entry ?? {};
  // A header changes with every save, and its fault does not.
  const about = { context, msgid, translations: msgid === '' ? [verdict.message] : translations };
  return detached({ diagnostic: { ...verdict, file, line, column: 1 }, about });
}

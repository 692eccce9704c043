import { type Diagnostic, diagnosticOf } from '../../diagnostics/diagnostic';
import type { Settings } from '../../options/settings';
import { filesAt } from '../../system/git/past-files';
import type { LocaleFolder, TranslationFile } from '../folder';
import { changesSince, readerAt, type Since } from './past';
import { type KeyedCatalog, KeyedReader } from './reader';

export interface Visit extends KeyedCatalog {
  /** Only with the option `since`. */
  readonly since: Since | undefined;
}

/** Each translation of a folder, and then those that its locales lack. One that cannot be read adds an error instead. */
export async function* keyedCatalogsIn(
  folder: LocaleFolder,
  { since, cwd }: Settings,
  diagnostics: Diagnostic[],
): AsyncGenerator<Visit> {
  const reader = new KeyedReader(folder, diagnostics);
  const past = since === undefined ? undefined : await readerAt(await filesAt(since, cwd), folder);
  const faults = new Set<string>();
  const attempt = <T>(work: () => T[]): T[] => {
    try {
      return work();
    } catch (thrown) {
      // A broken source file fails each translation in the same way.
      const fault = diagnosticOf(thrown);
      if (faults.size < faults.add(JSON.stringify(fault)).size) diagnostics.push(fault);
      return [];
    }
  };
  const visit = (file: TranslationFile) =>
    attempt(() => {
      const keyed = reader.catalogOf(file);
      // Android's `dimens.xml` has a locale too, and no texts.
      return keyed.catalog.entries.length > 0 ? [{ ...keyed, since: past && changesSince(past, keyed) }] : [];
    });
  for (const file of folder.translations) yield* visit(file);
  for (const file of attempt(() => reader.unstarted(cwd))) yield* visit(file);
}

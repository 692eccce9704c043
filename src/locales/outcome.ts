import { existsSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Diagnostic, diagnosticOf, Failure, hasErrors, type Outcome } from '../diagnostics/diagnostic';
import { inReadingOrder } from '../diagnostics/order';
import type { Settings } from '../options/settings';
import { type Output, writeAll } from '../system/write';
import { type LocaleFolder, listFolder, localeFolderOf } from './folder';

/** What a command has to say as it goes. */
export interface Remarks {
  /** Warnings, and errors that keep it from its work. */
  readonly diagnostics: Diagnostic[];
  /** What a check found. */
  readonly findings: Diagnostic[];
}

/** Does some work on the locale folder. A `Failure` ends it as an error; only a missing option is thrown. */
export function inLocaleFolder(
  settings: Settings,
  work: (folder: LocaleFolder, remarks: Remarks) => void,
): Outcome {
  const path = localeFolderOf(settings);
  const { diagnostics, findings }: Remarks = { diagnostics: [], findings: [] };
  try {
    work(listFolder(path, settings), { diagnostics, findings });
  } catch (thrown) {
    diagnostics.push(diagnosticOf(thrown));
  }
  return {
    status: hasErrors(diagnostics) ? 2 : findings.length > 0 ? 1 : 0,
    diagnostics: inReadingOrder([...diagnostics, ...findings]),
  };
}

/**
 * Writes all the outputs or, if making them has added errors to `diagnostics`, none. Each goes to disk
 * as a draft before the next is made, so one is in memory at a time. Returns their names.
 */
export function writeUnlessErrors(outputs: Iterable<Output>, diagnostics: readonly Diagnostic[]): string[] {
  const abandoned = new Failure({ code: 'abandoned', message: 'nothing is written after an error' });
  const names: string[] = [];
  const newFolders: string[] = [];
  function* guarded() {
    for (const output of outputs) {
      if (hasErrors(diagnostics)) continue;
      names.push(output.name);
      newFolders.unshift(...absentFolders(dirname(output.path)));
      yield output;
    }
    if (hasErrors(diagnostics)) throw abandoned;
  }
  try {
    writeAll(guarded());
    return names;
  } catch (thrown) {
    if (thrown !== abandoned) throw thrown;
    for (const folder of newFolders) rmdirSync(folder);
    return [];
  }
}

/** Innermost first. */
function absentFolders(folder: string): string[] {
  return existsSync(folder) || dirname(folder) === folder ? [] : [folder, ...absentFolders(dirname(folder))];
}

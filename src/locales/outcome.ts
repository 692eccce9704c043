import { type Diagnostic, diagnosticOf, distinct, hasErrors, type Outcome } from '../diagnostics/diagnostic';
import { inReadingOrder } from '../diagnostics/order';
import type { Settings } from '../options/settings';
import { writeOrStage } from '../system/writing/staged';
import type { Output, Staged } from '../system/writing/write';
import { finderOf } from './finding/find';
import type { LocaleFolder } from './folder';

/** What a command has to say as it goes. */
export interface Report {
  /** Warnings, and errors that keep it from its work. */
  readonly diagnostics: Diagnostic[];
  /** What a check found. */
  readonly findings: Diagnostic[];
}

/** Does some work on the locale folders. A `Failure` ends it as an error; only a missing option is thrown. */
export async function inLocaleFolders(
  settings: Settings,
  work: (folders: readonly LocaleFolder[], remarks: Report) => void | Promise<void>,
): Promise<Outcome> {
  const find = finderOf(settings);
  const { diagnostics, findings }: Report = { diagnostics: [], findings: [] };
  try {
    await work(find(diagnostics), { diagnostics, findings });
  } catch (thrown) {
    diagnostics.push(diagnosticOf(thrown));
  }
  return {
    status: hasErrors(diagnostics) ? 2 : findings.length > 0 ? 1 : 0,
    diagnostics: inReadingOrder([...distinct(diagnostics), ...findings]),
  };
}

/** Writes all the outputs or, if making them has added errors to `diagnostics`, none. Returns their names. */
export async function writeUnlessErrors(
  outputs: Iterable<Output> | AsyncIterable<Output>,
  diagnostics: Diagnostic[],
  staged?: Staged,
): Promise<string[]> {
  const { changed, failure } = await writeOrStage(outputs, staged, () => !hasErrors(diagnostics));
  if (failure) diagnostics.push(failure);
  return changed;
}

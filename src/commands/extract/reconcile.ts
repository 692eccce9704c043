import { asErrors, type Diagnostic, diagnosticOf, hasErrors } from '../../diagnostics/diagnostic';
import { inReadingOrder } from '../../diagnostics/order';
import type { Settings } from '../../options/settings';
import type { Built, ExtractRun } from './catalogs';
import { applyChanges, type Change, changesIn, type Outputs } from './changes';
import { checkChange } from './check';

/** Brings the output folder up to the templates, or under `--check` says how it differs from them. */
export async function reconcile(built: Built, outputs: Outputs, settings: Settings): Promise<ExtractRun> {
  const { outputFolder, cwd, strict, check, keepGoing } = settings;
  const judged = (some: readonly Diagnostic[]) => (strict ? asErrors(some) : some);
  const diagnostics = inReadingOrder(judged(built.diagnostics));
  const mayGoOn = () => built.fileCount > 0 && (keepGoing || !hasErrors(diagnostics));

  let outdated: Diagnostic[] = [];
  let applied: Change[] = [];
  try {
    const all =
      outputFolder !== undefined && mayGoOn()
        ? await changesIn(outputFolder, built.templates, outputs, cwd)
        : [];
    // After an error, a domain may only seem to be gone.
    const gone = hasErrors(diagnostics) ? [] : all.filter(({ template }) => !template);
    const changes = [...all.filter(({ template }) => template), ...(settings.prune ? gone : [])];
    if (!settings.prune) diagnostics.push(...judged(gone.map(staleWarning)));
    if (check) outdated = changes.flatMap((change) => checkChange(change, settings.ignoreReferences) ?? []);
    else if (outputFolder !== undefined && mayGoOn()) {
      const { changed, failure } = await applyChanges(changes, outputFolder);
      if (failure) diagnostics.push(failure);
      applied = changes.filter(({ name }) => changed.includes(name));
    }
  } catch (thrown) {
    diagnostics.push(diagnosticOf(thrown));
  }
  return {
    ...built,
    status: hasErrors(diagnostics) ? 2 : outdated.length > 0 ? 1 : 0,
    diagnostics: [...diagnostics, ...outdated],
    written: applied.flatMap(({ name, template }) => (template ? [name] : [])),
    deleted: applied.flatMap(({ name, template }) => (template ? [] : [name])),
  };
}

function staleWarning({ name }: Change): Diagnostic {
  const remedy = 'delete the file, or let --prune do so';
  return {
    severity: 'warning',
    code: 'stale-template',
    file: name,
    message: 'no source uses this domain any more',
    remedy,
  };
}

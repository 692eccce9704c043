import {
  asErrors,
  type Diagnostic,
  diagnosticOf,
  hasErrors,
  type Outcome,
} from '../../diagnostics/diagnostic';
import { inReadingOrder } from '../../diagnostics/order';
import type {
  ProjectOptions,
  RunOptions,
  SourceOptions,
  TemplateOptions,
  Written,
} from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { type Observer, readSources } from '../../sources/read-sources';
import { type Catalog, type Template, templatesOf } from './catalogs';
import { applyChanges, type Change, changesIn } from './changes';
import { checkChange } from './check';

export type ExtractOptions = Written<SourceOptions & TemplateOptions & RunOptions & ProjectOptions>;

export interface ExtractResult extends Outcome {
  readonly catalogs: readonly Catalog[];
  /** How many source files were read. */
  readonly fileCount: number;
  /** The files that were created or replaced. */
  readonly written: readonly string[];
  /** The files that `prune` removed. */
  readonly deleted: readonly string[];
}

/** The result as the command line needs it, which is without the text. */
export type ExtractRun = Omit<ExtractResult, 'catalogs'> & { readonly templates: readonly Template[] };

const NO_SOURCES: Diagnostic = {
  severity: 'error',
  code: 'no-sources',
  message: 'no source file found',
  remedy: 'check the paths, --exclude and .gitignore, or name a language with --language',
};

/** Does the work of `potsmith extract`. With no `outputFolder`, it writes nothing. Rejects only for bad options. */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  const { templates, ...rest } = await extractWith(await resolveSettings(options));
  const catalogs = templates.map(({ bytes, ...catalog }) => ({
    ...catalog,
    text: new TextDecoder().decode(bytes),
  }));
  return { ...rest, catalogs };
}

export async function extractWith(settings: Settings, observer?: Observer): Promise<ExtractRun> {
  const { outputFolder, cwd, strict, check, keepGoing } = settings;
  const { sources, fileCount, diagnostics: found } = await readSources(settings, observer);
  if (fileCount === 0 && !hasErrors(found)) found.push(NO_SOURCES);
  const templates = templatesOf(sources, settings, found);
  const judged = (some: readonly Diagnostic[]) => (strict ? asErrors(some) : some);
  const diagnostics = inReadingOrder(judged(found));
  const mayGoOn = () => fileCount > 0 && (keepGoing || !hasErrors(diagnostics));

  let outdated: Diagnostic[] = [];
  let applied: Change[] = [];
  try {
    const all = outputFolder !== undefined && mayGoOn() ? changesIn(outputFolder, templates, cwd) : [];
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
    status: hasErrors(diagnostics) ? 2 : outdated.length > 0 ? 1 : 0,
    diagnostics: [...diagnostics, ...outdated],
    templates,
    fileCount,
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

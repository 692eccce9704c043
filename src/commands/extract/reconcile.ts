import { groupedBy } from '../../catalog/grouped';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { asErrors, diagnosticOf, distinct, hasErrors } from '../../diagnostics/diagnostic';
import { inReadingOrder } from '../../diagnostics/order';
import type { Settings } from '../../options/settings';
import { pathFrom } from '../../system/paths';
import { clearLeftovers } from '../../system/writing/leftovers';
import { writeOrStage } from '../../system/writing/staged';
import type { Built, ExtractRun, Template } from './catalogs';
import type { Change, Outputs } from './changes';
import { changesIn, placed } from './changes';
import { checkChange } from './check';

export interface BuiltProject extends Built {
  readonly settings: Settings;
}

/** Brings the output folders up to the templates, or under `--check` says how they differ from them. */
export async function reconcile(
  all: readonly BuiltProject[],
  outputs: Outputs,
  whole: Settings,
): Promise<ExtractRun> {
  const { check, keepGoing, staged } = whole;
  const projects = all.map((built) => ({
    ...built,
    templates: built.fileCount > 0 || !whole.projects ? placed(built.templates, built.settings) : [],
  }));
  const templates = projects.flatMap((project) => project.templates);
  const fileCount = projects.reduce((sum, project) => sum + project.fileCount, 0);
  const found = projects.flatMap(({ diagnostics, settings }) => asStrict(diagnostics, settings));
  const diagnostics = inReadingOrder([
    ...(whole.projects ? distinct(found) : found),
    ...sharedFiles(templates, whole.cwd),
  ]);
  if (fileCount === 0 && !hasErrors(diagnostics)) diagnostics.push(NO_SOURCES);
  const mayGoOn = () =>
    fileCount > 0 &&
    (keepGoing || !hasErrors(diagnostics)) &&
    !diagnostics.some(({ code }) => code === 'same-output');

  let [outdated, applied]: [Diagnostic[], Change[]] = [[], []];
  try {
    const changes = mayGoOn() ? await changesOf(projects, outputs, whole, diagnostics) : [];
    const kept = changes.filter(({ isKept }) => isKept);
    if (check) outdated = kept.flatMap((change) => checkChange(change, whole.ignoreReferences) ?? []);
    if (mayGoOn() && (staged || !check)) {
      if (!staged && kept.length === 0)
        for (const { settings } of projects) if (settings.outputFolder) clearLeftovers(settings.outputFolder);
      const files = (staged ? changes : kept).map(({ path, name, current, template, isKept }) => ({
        path,
        name,
        was: current,
        content: template?.bytes,
        isKept,
      }));
      const { changed, failure } = await writeOrStage(files, staged);
      if (failure) diagnostics.push(failure);
      applied = kept.filter(({ name }) => changed.includes(name));
    }
  } catch (thrown) {
    diagnostics.push(diagnosticOf(thrown));
  }
  return {
    templates,
    fileCount,
    hint: projects.every(({ hint }) => hint) ? projects[0]?.hint : undefined,
    status: hasErrors(diagnostics) ? 2 : outdated.length > 0 ? 1 : 0,
    diagnostics: [...diagnostics, ...outdated],
    written: applied.flatMap(({ name, template }) => (template ? [name] : [])),
    deleted: applied.flatMap(({ name, template }) => (template ? [] : [name])),
  };
}

function asStrict(diagnostics: readonly Diagnostic[], { strict }: Settings): readonly Diagnostic[] {
  return strict ? asErrors(diagnostics) : diagnostics;
}

/** Throws `Failure`. */
async function changesOf(
  projects: readonly BuiltProject[],
  outputs: Outputs,
  whole: Settings,
  diagnostics: Diagnostic[],
) {
  const inUse = new Set(projects.flatMap(({ templates }) => templates.flatMap(({ path }) => path ?? [])));
  // After an error, or among some of the projects, a domain may only seem to be gone.
  const isComplete = !hasErrors(diagnostics) && !whole.project?.length;
  const changes = new Map<string, Change & { readonly isKept: boolean }>();
  for (const { templates, settings } of projects) {
    if (settings.outputFolder === undefined) continue;
    for (const change of await changesIn(templates, inUse, outputs, settings)) {
      if (change.template || (isComplete && settings.prune))
        changes.set(change.path, { ...change, isKept: settings.templateName !== 'none' });
      else if (isComplete) diagnostics.push(...asStrict([staleWarning(change)], settings));
    }
  }
  return [...changes.values()];
}

function sharedFiles(templates: readonly Template[], cwd: string): Diagnostic[] {
  return [...groupedBy(templates, ({ path }) => path)].flatMap(([path, [first, second]]) => {
    if (path === undefined || !second) return [];
    const [kind, names] =
      first.domain === second.domain
        ? ['projects', [first.project, second.project]]
        : ['domains', [first.domain, second.domain]];
    const remedy =
      kind === 'projects'
        ? 'give each its own outputFolder or defaultDomain'
        : 'put {domain} in templateName, or choose one with onlyDomain';
    return {
      severity: 'error',
      code: 'same-output',
      file: pathFrom(cwd, path),
      message: `the ${kind} ${names.join(' and ')} would both write this file`,
      remedy,
    };
  });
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

const NO_SOURCES: Diagnostic = {
  severity: 'error',
  code: 'no-sources',
  message: 'no source file found',
  remedy: 'check the paths, --exclude and .gitignore, or name a language with --language',
};

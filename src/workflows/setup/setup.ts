/** Works out the configuration that a person who knew potsmith would write for a repository. */

import { keyOf } from '../../catalog/entry';
import type { Outcome } from '../../diagnostics/diagnostic';
import { diagnosticOf, distinct } from '../../diagnostics/diagnostic';
import type { Config, Options, Written } from '../../options/options';
import type { Settings } from '../../options/settings';
import { resolveSettings } from '../../options/settings';
import type { OnProgress } from '../../sources/pool/pool';
import { isBelow } from '../../system/paths';
import { writeAll } from '../../system/writing/write';
import { configurationOf, configurationText } from './configuration';
import type { Proposal } from './files';
import { proposeConfiguration, proposeScripts } from './files';
import type { LinguiPlan } from './from-lingui';
import { plansFromLingui } from './from-lingui';
import { planFromModel, rootOf } from './from-model';
import { plansFromSources } from './from-sources';
import { proposeHooks } from './hooks';
import { keyedFoldersIn } from './keyed';
import { linguiSettingsIn } from './lingui-settings';
import type { Model } from './models';
import { modelsIn } from './models';
import type { ProjectPlan } from './project';
import type { Repo } from './repository';
import { openRepo } from './repository';
import type { TemplateReport } from './template-report';
import { statedIn } from './tool-settings';

export type SetupOptions = Written<Pick<Options, 'yes' | 'dryRun' | 'hooks' | 'cwd'>>;

const GIT_SETTINGS = '.git/config';

export interface SetupPlan {
  readonly configuration: Config;
  /** The names of those that were recognised. */
  readonly frameworks: readonly string[];
  readonly templates: readonly TemplateReport[];
  /** What the user should know or do, in whole sentences. */
  readonly notes: readonly string[];
  /** The files that it would create or add to. */
  readonly files: readonly string[];
}

export interface SetupResult extends Outcome, SetupPlan {
  readonly written: readonly string[];
}

/** Does the work of `potsmith setup`. It writes only with `yes`. Rejects only for bad options. */
export async function setup(options: SetupOptions = {}): Promise<SetupResult> {
  return setupWith(await resolveSettings('setup', { ...options, config: false }));
}

export interface SetupObserver {
  readonly onProgress?: OnProgress | undefined;
  /** Is shown the plan, and says whether to write it although there is no `yes`. */
  onPlan?(plan: SetupPlan): Promise<boolean>;
}

export async function setupWith(
  { cwd, yes, dryRun, hooks }: Settings,
  { onProgress, onPlan }: SetupObserver = {},
): Promise<SetupResult> {
  const repo = await openRepo(cwd, onProgress);
  const proposal: Proposal = { outputs: [], notes: [], steps: [] };
  const plans = await projectsIn(repo, proposal);
  const configuration = configurationOf([...plans, ...keyedProjectsIn(repo, plans, proposal)]);
  if (Object.keys(configuration).length > 0) {
    proposeConfiguration(configurationText(configuration), repo, proposal);
    proposeScripts(repo, proposal);
    if (hooks)
      await proposeHooks(
        repo,
        plans.length > 0 && plans.every(({ options }) => options.templateName !== 'none'),
        proposal,
      );
  }
  const { outputs, notes, steps } = proposal;
  const frameworks = [
    ...new Set(repo.frameworks.flatMap(({ name, hasKeys }) => (hasKeys && plans.length > 0 ? [] : name))),
  ];
  const plan = {
    configuration,
    frameworks,
    templates: plans.map(({ report }) => report),
    notes,
    files: [...outputs.map(({ name }) => name), ...(steps.length > 0 ? [GIT_SETTINGS] : [])],
  };
  const isAgreed = (await onPlan?.(plan)) || yes;
  const mayWrite = isAgreed && !dryRun;
  let { changed: written, failure } = await writeAll(mayWrite ? outputs : []);
  if (mayWrite && !failure && steps.length > 0) {
    failure = await Promise.all(steps.map((step) => step())).then(() => undefined, diagnosticOf);
    if (!failure) written = [...written, GIT_SETTINGS];
  }
  return {
    ...plan,
    written,
    status: failure ? 2 : 0,
    diagnostics: distinct([...repo.diagnostics, ...(failure ? [failure] : [])]),
  };
}

async function projectsIn(repo: Repo, { notes }: Proposal): Promise<ProjectPlan[]> {
  const [stated, found, linguis] = [statedIn(repo), modelsIn(repo), linguiSettingsIn(repo)];
  for (const model of found)
    for (const path of model.messages.flatMap(model.filesOf)) repo.bundles.delete(path);
  const linguiPlans: LinguiPlan[] = [];
  for (const settings of linguis) {
    const { file, otherFormat } = settings;
    if (otherFormat)
      notes.push(
        `${file} asks for catalogs in the format ${otherFormat}, which potsmith does not support. It supports Lingui's usual PO.`,
      );
    else linguiPlans.push(...(await plansFromLingui(settings, found, repo)));
  }
  const linguiOf = ({ path }: Model) =>
    linguis
      .filter(({ folder }) => isBelow(folder, path))
      .sort((a, b) => b.folder.length - a.folder.length)[0];
  const models = found.filter(
    (model) => !linguiOf(model)?.otherFormat && !linguiPlans.some((plan) => plan.model === model),
  );
  const roots = models.map((model) => rootOf(model, repo));
  const plans = new Map<Model, ProjectPlan>();
  // The deepest come first, as only a catalog that gets a project takes files from those above it.
  for (const [model, root] of models
    .map((one, at) => [one, roots[at] ?? '.'] as const)
    .sort((a, b) => b[1].length - a[1].length)) {
    const foreign = new Set(models.flatMap((other) => (other === model ? [] : other.messages.map(keyOf))));
    const plan = await planFromModel(
      model,
      root,
      { stated, foreign, lingui: linguiOf(model), roots: [...plans.values()].map((one) => one.root) },
      repo,
    );
    if (plan) plans.set(model, plan);
  }
  const all = [...linguiPlans, ...models.flatMap((model) => plans.get(model) ?? [])];
  return all.length > 0 || linguis.some(({ otherFormat }) => otherFormat)
    ? all
    : plansFromSources(stated, repo);
}

function keyedProjectsIn(repo: Repo, plans: readonly ProjectPlan[], { notes }: Proposal) {
  const names = [...new Set(repo.frameworks.flatMap(({ name, hasKeys }) => (hasKeys ? name : [])))];
  // Rails has such files even where all its messages are gettext's.
  if (
    names.length === 0 ||
    (plans.length > 0 && repo.frameworks.some(({ name }) => name === 'gettext_i18n_rails'))
  )
    return [];
  const folders = plans.length > 0 ? [] : keyedFoldersIn(repo);
  notes.push(
    `With ${names.join(' and ')}, messages are looked up by key, and potsmith does not extract those.`,
    folders.length > 0
      ? 'Its lint, stats and edit work on your translations.'
      : 'To lint, count or edit their files, give the folder, as in: potsmith lint locales',
  );
  return folders.length > 0 ? [{ root: '.', options: { localeFolder: folders } }] : [];
}

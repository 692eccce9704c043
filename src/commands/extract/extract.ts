import { diagnosticOf, type Outcome } from '../../diagnostics/diagnostic';
import { badOption } from '../../options/checks';
import type {
  Options,
  ProjectOptions,
  RevisionOptions,
  RunOptions,
  SourceOptions,
  TemplateOptions,
  Written,
} from '../../options/options';
import { projectsOf } from '../../options/projects';
import { resolveSettings, type Settings } from '../../options/settings';
import { fileConfigLookup } from '../../sources/file-config';
import { scanContextsFor } from '../../sources/read-sources';
import type { Observer, ScanContext, TreeScan } from '../../sources/scan';
import { scanTree } from '../../sources/scan';
import { commitTree, recodedFiles, repositoryOf } from '../../sources/trees/commit-tree';
import { recording } from '../../sources/trees/recording';
import type { Tree } from '../../sources/trees/tree';
import { workingTree } from '../../sources/trees/working-tree';
import { filesOfId } from '../../system/git/past-files';
import { commitOf } from '../../system/git/revisions';
import { git } from '../../system/git/run';
import { once } from '../../system/once';
import { build } from './build';
import type { Built, Catalog, ExtractRun } from './catalogs';
import { filesOnDisk } from './changes';
import type * as NeedsSetup from './needs-setup';
import { checkPushed } from './pre-push';
import { reconcile } from './reconcile';
import type { BuiltTree } from './tree-cache';
import { treeCacheFor } from './tree-cache';

export type ExtractOptions = Written<
  SourceOptions & TemplateOptions & RunOptions & RevisionOptions & ProjectOptions
>;

export interface ExtractResult extends Outcome {
  readonly catalogs: readonly Catalog[];
  /** How many source files were read. */
  readonly fileCount: number;
  /** The files that were created or replaced. */
  readonly written: readonly string[];
  /** The files that `prune` removed. */
  readonly deleted: readonly string[];
}

/** Does the work of `potsmith extract`. With no `outputFolder`, it writes nothing. Rejects only for bad options. */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  const { templates, hint, ...rest } = await extractWith(await resolveSettings('extract', options), {}, true);
  const catalogs = templates.map(({ domain, project, entries = [], bytes }) => ({
    domain,
    ...(project !== undefined && { project }),
    entries,
    text: new TextDecoder().decode(bytes),
  }));
  return { ...rest, catalogs };
}

export async function extractWith(
  settings: Settings,
  observer?: Observer,
  needsEntries = false,
): Promise<ExtractRun> {
  const { ref, prePush } = revisionOptions(settings);
  const contexts = once(() => scanContextsFor(settings, observer));
  const mayRecall =
    settings.cache !== false &&
    !needsEntries &&
    !observer?.onFolder &&
    !projectsOf(settings).some(({ plugins }) => plugins?.length);
  // A wrong configuration is the caller's to report.
  for (const project of projectsOf(settings)) fileConfigLookup(project);
  const runOn = (revision?: string) => extractFrom(revision, { settings, contexts, needsEntries, mayRecall });
  return prePush ? checkPushed(runOn) : runOn(ref);
}

interface Work {
  readonly settings: Settings;
  contexts(): readonly ScanContext[];
  readonly needsEntries: boolean;
  /** A tree that is known may be taken from the cache, without a look at its folders. */
  readonly mayRecall: boolean;
}

/** Whoever has named keywords, a preset or inputs has set potsmith up by hand. */
function isUnconfigured({
  configFile,
  config,
  projects,
  keyword,
  defaultKeywords,
  preset,
  files,
  path,
}: Settings): boolean {
  return [configFile, config, projects, keyword, defaultKeywords, preset, files, path].every(
    (one) => one === undefined,
  );
}

export function lacksOutputFolder({ outputFolder }: Options): boolean {
  return outputFolder === undefined;
}

/** Throws `Failure`. */
function revisionOptions({ ref, prePush, check, watch }: Settings): RevisionOptions {
  if (prePush && !check) throw badOption('--pre-push only checks', 'add --check');
  if (prePush && ref !== undefined) throw badOption('--pre-push and --ref exclude each other');
  if (watch && (prePush || ref !== undefined))
    throw badOption('--watch cannot follow a commit, which never changes');
  return { ref, prePush };
}

/** With no revision, from the working tree. */
async function extractFrom(revision: string | undefined, work: Work): Promise<ExtractRun> {
  const { settings, mayRecall } = work;
  try {
    const repository = revision ? repositoryOf(settings) : undefined;
    const commit = repository && (await commitOf(revision ?? '', repository));
    const outputs = commit && settings.check ? filesOfId(commit, settings.cwd) : filesOnDisk(settings.cwd);
    const disk = mayRecall ? recording(workingTree(settings), settings.cwd) : undefined;
    const content =
      disk && commit
        ? await git(repository, ['rev-parse', '--show-prefix', `${commit}^{tree}`], { cwd: settings.cwd })
        : '';
    const known = disk && treeCacheFor(disk, content, settings);
    const recalled = await known?.load();
    const now = disk ?? workingTree(settings);
    const built =
      recalled ??
      (await builtFrom(
        commit ? commitTree(commit, settings, now) : now,
        !commit && isUnconfigured(settings),
        work,
      ));
    const projects = projectsOf(settings).map((own, at) => ({
      ...(built.projects[at] as Built),
      settings: own,
    }));
    const reconciled = await reconcile(projects, outputs, settings);
    // A template that is written changes the tree, which is then not met again.
    if (!recalled && (commit || reconciled.written.length === 0)) await known?.save(built);
    const run = { ...reconciled, diagnostics: [...reconciled.diagnostics, ...built.warnings] };
    // A check that passes has shown that there is no difference.
    const mayDiffer = commit && !(settings.check && run.status === 0);
    return mayDiffer
      ? { ...run, diagnostics: [...run.diagnostics, ...(await recodedFiles(commit, settings))] }
      : run;
  } catch (thrown) {
    return {
      status: 2,
      diagnostics: [diagnosticOf(thrown)],
      templates: [],
      fileCount: 0,
      written: [],
      deleted: [],
    };
  }
}

async function builtFrom(
  tree: Tree,
  isBare: boolean,
  { settings, contexts, needsEntries }: Work,
): Promise<BuiltTree> {
  const paths: string[] = [];
  const all = contexts().map((context) =>
    isBare ? { ...context, onPath: (path: string) => paths.push(path) } : context,
  );
  const scans = await scanTree(tree, all);
  const projects = await Promise.all(
    all.map((context, at) => build(scans[at] as TreeScan, context, needsEntries, all.length)),
  );
  await all[0]?.cache?.save();
  const warnings = isBare
    ? (require('./needs-setup') as typeof NeedsSetup).setupWarnings(projects[0] as Built, paths, settings)
    : [];
  return { projects, warnings };
}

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
import { resolveSettings, type Settings } from '../../options/settings';
import { scanContextsFor } from '../../sources/read-sources';
import type { Observer, ScanContext, TreeScan } from '../../sources/scan';
import { scanTree } from '../../sources/scan';
import { commitTree, recodedFiles, repositoryOf } from '../../sources/trees/commit-tree';
import { workingTree } from '../../sources/trees/working-tree';
import { filesAt } from '../../system/git/past-files';
import { commitOf } from '../../system/git/revisions';
import { build } from './build';
import type { Catalog, ExtractRun } from './catalogs';
import { filesOnDisk } from './changes';
import type * as NeedsSetup from './needs-setup';
import { checkPushed } from './pre-push';
import { reconcile } from './reconcile';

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
  const paths: string[] = [];
  const isBare = ref === undefined && !prePush && isUnconfigured(settings);
  const contexts = scanContextsFor(settings, {
    ...observer,
    onPath: isBare ? (path) => paths.push(path) : undefined,
  });
  const runOn = (revision?: string) => extractFrom(revision, settings, contexts, needsEntries);
  const run = await (prePush ? checkPushed(runOn) : runOn(ref));
  await contexts[0]?.cache?.save();
  const warnings = isBare
    ? (require('./needs-setup') as typeof NeedsSetup).setupWarnings(run, paths, settings)
    : [];
  return { ...run, diagnostics: [...run.diagnostics, ...warnings] };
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
async function extractFrom(
  revision: string | undefined,
  settings: Settings,
  contexts: readonly ScanContext[],
  needsEntries: boolean,
): Promise<ExtractRun> {
  try {
    const commit = revision && (await commitOf(revision, repositoryOf(settings)));
    const tree = commit ? commitTree(commit, settings) : workingTree(settings);
    const [scans, outputs] = await Promise.all([
      scanTree(tree, contexts),
      commit && settings.check ? filesAt(commit, settings.cwd) : filesOnDisk(settings.cwd),
    ]);
    const built = await Promise.all(
      contexts.map(async (context, at) => ({
        ...(await build(scans[at] as TreeScan, context, needsEntries)),
        settings: context.settings,
      })),
    );
    const run = await reconcile(built, outputs, settings);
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

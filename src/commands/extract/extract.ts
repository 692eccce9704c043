import { diagnosticOf, type Outcome } from '../../diagnostics/diagnostic';
import { badOption } from '../../options/checks';
import type {
  ProjectOptions,
  RevisionOptions,
  RunOptions,
  SourceOptions,
  TemplateOptions,
  Written,
} from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { scanContextFor } from '../../sources/read-sources';
import type { Observer, ScanContext } from '../../sources/scan';
import { commitTree, recodedFiles, repositoryOf } from '../../sources/trees/commit-tree';
import { workingTree } from '../../sources/trees/working-tree';
import { filesAt } from '../../system/git/past-files';
import { commitOf } from '../../system/git/revisions';
import { build } from './build';
import type { Catalog, ExtractRun } from './catalogs';
import { filesOnDisk } from './changes';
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
  const catalogs = templates.map(({ domain, entries = [], bytes }) => ({
    domain,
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
  const context = scanContextFor(settings, observer);
  const runOn = (revision?: string) => extractFrom(revision, context, needsEntries);
  const run = await (prePush ? checkPushed(runOn) : runOn(ref));
  await context.cache?.save();
  return run;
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
  context: ScanContext,
  needsEntries: boolean,
): Promise<ExtractRun> {
  const { settings } = context;
  try {
    const commit = revision && (await commitOf(revision, repositoryOf(settings)));
    const tree = commit ? commitTree(commit, settings) : workingTree(settings);
    const [built, outputs] = await Promise.all([
      build(tree, context, needsEntries),
      commit && settings.check ? filesAt(commit, settings.cwd) : filesOnDisk(settings.cwd),
    ]);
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

import type { Settings } from '../../options/settings';
import { filterWarnings } from '../../sources/filters';
import { messagesOfScan, scanContextFor, type TreeMessages } from '../../sources/read-sources';
import { scanTree } from '../../sources/scan';
import { commitTree, repositoryOf } from '../../sources/trees/commit-tree';
import { workingTree } from '../../sources/trees/working-tree';
import { endsOf } from '../../system/git/revisions';

export interface Sides {
  readonly past: TreeMessages;
  /** The working tree, or the end of a range. */
  readonly present: TreeMessages;
}

/**
 * A file that is the same on both sides is read once. Today's settings apply to both: a revision's own
 * configuration may be a script, and is not run. Throws `Failure`.
 */
export async function readBothSides(range: string, given: Settings): Promise<Sides> {
  const settings: Settings = { ...given, referencesRelativeTo: given.cwd };
  const [from, to] = await endsOf(range, repositoryOf(settings));
  const pastTree = commitTree(from, settings);
  const context = scanContextFor(settings);
  const now = await scanTree(to ? commitTree(to, settings) : workingTree(settings), context);
  const then = await scanTree(pastTree, context, now);
  const filtered = filterWarnings(
    then.files.filter(({ isShared }) => !isShared),
    settings.cwd,
  );
  const [past, present] = [messagesOfScan(then, context), messagesOfScan(now, context)];
  present.diagnostics.push(...(await filtered));
  await context.cache?.save();
  return { past, present };
}

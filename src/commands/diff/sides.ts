import type { Settings } from '../../options/settings';
import { settingsFor } from '../../options/settings';
import { filterWarnings } from '../../sources/filters';
import { messagesOfScan, scanContextsFor, type TreeMessages } from '../../sources/read-sources';
import type { TreeScan } from '../../sources/scan';
import { scanTree } from '../../sources/scan';
import { commitTree, repositoryOf } from '../../sources/trees/commit-tree';
import { workingTree } from '../../sources/trees/working-tree';
import { endsOf } from '../../system/git/revisions';

export interface Sides {
  readonly project: string | undefined;
  readonly past: TreeMessages;
  /** The working tree, or the end of a range. */
  readonly present: TreeMessages;
}

/**
 * A file that is the same on both sides is read once. Today's settings apply to both: a revision's own
 * configuration may be a script, and is not run. Throws `Failure`.
 */
export async function readBothSides(range: string, given: Settings): Promise<Sides[]> {
  const settings = settingsFor('diff', given, { ...given.given, referencesRelativeTo: given.cwd });
  const [from, to] = await endsOf(range, repositoryOf(settings));
  const pastTree = commitTree(from, settings);
  const contexts = scanContextsFor(settings);
  const now = await scanTree(to ? commitTree(to, settings) : workingTree(settings), contexts);
  const then = await scanTree(pastTree, contexts, now);
  const sides = contexts.map(async (context, at) => {
    const [before, after] = [then[at], now[at]] as [TreeScan, TreeScan];
    const filtered = filterWarnings(
      before.files.filter(({ isShared }) => !isShared),
      settings.cwd,
    );
    const [past, present] = [messagesOfScan(before, context), messagesOfScan(after, context)];
    present.diagnostics.push(...(await filtered));
    return { project: context.settings.projectName, past, present };
  });
  await contexts[0]?.cache?.save();
  return Promise.all(sides);
}

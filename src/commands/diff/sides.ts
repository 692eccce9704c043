import type { Settings } from '../../options/settings';
import { filterWarnings } from '../../sources/filters';
import { type Reading, readingOf, surveyorFor } from '../../sources/read-sources';
import { surveyOf } from '../../sources/survey';
import { commitTree, repositoryOf } from '../../sources/trees/commit-tree';
import { workingTree } from '../../sources/trees/working-tree';
import { endsOf } from '../../system/git/revisions';

export interface Sides {
  readonly past: Reading;
  /** The working tree, or the end of a range. */
  readonly present: Reading;
}

/**
 * A file that is the same on both sides is read once. Today's settings apply to both: a revision's own
 * configuration may be a script, and is not run. Throws `Failure`.
 */
export async function readBothSides(range: string, given: Settings): Promise<Sides> {
  const settings: Settings = { ...given, referencesRelativeTo: given.cwd };
  const [from, to] = await endsOf(range, repositoryOf(settings));
  const pastTree = commitTree(from, settings);
  const surveyor = surveyorFor(settings);
  const now = await surveyOf(to ? commitTree(to, settings) : workingTree(settings), surveyor);
  const then = await surveyOf(pastTree, surveyor, now);
  const filtered = filterWarnings(
    then.files.filter(({ isShared }) => !isShared),
    settings.cwd,
  );
  const [past, present] = [readingOf(then, surveyor), readingOf(now, surveyor)];
  present.diagnostics.push(...(await filtered));
  await surveyor.cache?.save();
  return { past, present };
}

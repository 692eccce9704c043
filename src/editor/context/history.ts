/** What git knows of a catalog. */

import { realpathSync } from 'node:fs';
import { groupedBy } from '../../catalog/grouped';
import { Failure } from '../../diagnostics/diagnostic';
import { blobsOf } from '../../system/git/blobs';
import type { Repository } from '../../system/git/repository';
import { commitOf } from '../../system/git/revisions';
import { git } from '../../system/git/run';
import { pathFrom } from '../../system/paths';
import type { Difference, History, Wording } from '../api';
import type { Document, Group } from '../project/document';
import { messageOf, versionOf, wordingOf } from '../project/messages';
import type { Project } from '../project/project';

const MOST_COMMITS = 300;
const NO_REPOSITORY = 'this project is not in a git repository';
/** Where work is merged, the likeliest first. */
const MAIN_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop'];
/** A commit with its parents, and then the file's blob before and after it. */
const RECORD = /^\0(\w+)\0([\w ]*)\0(.*)\0(.*)\0(.*)\n+:\d+ \d+ (\w+) (\w+) /gm;

/** The commits that changed one message. A merge counts if its wording is that of none of its parents. */
export async function historyOf(
  { repository }: Project,
  document: Document,
  group: Group,
  signal: AbortSignal,
): Promise<History> {
  if (!repository) return { revisions: [], remark: `There is no history, as ${NO_REPOSITORY}.` };
  const { file } = document.place;
  const format = [
    '--format=%x00%H%x00%P%x00%an%x00%aI%x00%s',
    '--raw',
    '-m',
    '--no-abbrev',
    '--no-show-signature',
    '--root',
  ];
  if (!document.translation.store.bytes) return { revisions: [], remark: 'There is no such file yet.' };
  const path = pathFrom(repository.top, realpathSync.native(file.path));
  const hasCommits = await commitOf('HEAD', repository).then(Boolean, () => false);
  const log = hasCommits
    ? await git(repository, [
        '--literal-pathspecs',
        'log',
        '--follow',
        `--max-count=${MOST_COMMITS}`,
        ...format,
        '--',
        path,
      ])
    : '';
  const commits = [...log.matchAll(RECORD)].map(
    ([, commit = '', parents = '', author = '', date = '', subject = '', before = '', after = '']) => ({
      commit,
      parentCount: parents.split(' ').length,
      author,
      date,
      subject,
      before,
      after,
    }),
  );

  const ids = [...new Set(commits.flatMap(({ before, after }) => [after, before]))].filter((id) =>
    /[^0]/.test(id),
  );
  const wordings = new Map<string, Wording>();
  for await (const bytes of blobsOf(ids, { repository, commit: 'HEAD' })) {
    if (signal.aborted) break;
    wordings.set(ids[wordings.size] ?? '', wordingIn(bytes, document, group));
  }
  const said = (id: string) =>
    wordings.get(id)?.texts.some(Boolean) ? JSON.stringify(wordings.get(id)) : '';
  // A merge has a record for each parent from which its file differs.
  const byCommit = [...groupedBy(commits, ({ commit }) => commit).values()];
  const revisions = byCommit
    .filter(
      (all) =>
        all.length >= all[0].parentCount && all.every(({ before, after }) => said(before) !== said(after)),
    )
    .map(([{ before: _, parentCount: __, after, ...commit }]) => ({
      ...commit,
      ...(wordings.get(after) ?? wordingOf([])),
    }));
  const remark =
    byCommit.length >= MOST_COMMITS
      ? `Only the file's last ${MOST_COMMITS} commits were searched.`
      : revisions.length > 0
        ? undefined
        : `${commits.length > 0 ? 'No translation of this message' : 'No version of this file'} has been committed yet.`;
  return { revisions, remark };
}

/** A version that cannot be parsed has no text. */
function wordingIn(bytes: Buffer, document: Document, group: Group): Wording {
  try {
    return wordingOf(
      bytes.length > 0 ? document.translation.find(group.entries, bytes, document.place.file) : [],
    );
  } catch (thrown) {
    if (thrown instanceof Failure) return wordingOf([]);
    throw thrown;
  }
}

/** A catalog as a commit has it. Throws `Failure`. */
export async function documentAt(project: Project, catalog: string, revision: string): Promise<Document> {
  return project.documentAt(catalog, await commitOf(revision, needRepository(project)));
}

/** A catalog as it was where this branch left the main one, or at `since`. Throws `Failure`. */
export async function documentAtBase(project: Project, catalog: string): Promise<Document> {
  const repository = needRepository(project);
  let base = project.settings.since;
  for (const branch of MAIN_BRANCHES)
    base ??= await git(repository, ['merge-base', 'HEAD', branch]).then(
      (id) => id.trim(),
      () => undefined,
    );
  return documentAt(project, catalog, base ?? 'HEAD');
}

export function differenceOf(before: Document, after: Document): Difference {
  const onlyIn = (one: Document, other: Document) =>
    one.groups.filter(({ id }) => !other.groupWith(id)).map((group) => messageOf(one, group));
  const changed = after.groups.flatMap((group) => {
    const old = before.groupWith(group.id);
    return old && versionOf(old) !== versionOf(group)
      ? [{ before: messageOf(before, old), after: messageOf(after, group) }]
      : [];
  });
  return { added: onlyIn(after, before), removed: onlyIn(before, after), changed };
}

function needRepository({ repository }: Project): Repository {
  if (repository) return repository;
  throw new Failure({
    code: 'no-repository',
    message: `there are no branches or commits, as ${NO_REPOSITORY}`,
  });
}

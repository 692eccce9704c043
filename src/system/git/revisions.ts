import { Failure } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { Repository } from './repository';
import { git } from './run';

/** `A..B` or `A...B`. Dots in `:/text` and `A^{/text}` are part of a pattern. */
const RANGE = /^(?!:\/)((?:[^{]|\{[^}]*\})*?)\.\.(\.?)(.*)$/s;
const SHALLOW = 'a shallow clone may need to fetch it first';

/** The id of the commit that a revision names. Throws `Failure`. */
export async function commitOf(revision: string, repository: Repository): Promise<string> {
  const resolved = async (name: string) =>
    (await git(repository, ['rev-parse', '--verify', '--end-of-options', name])).trim();
  try {
    // A suffix would become part of the pattern in `:/message`.
    const id = await resolved(`${revision.includes(':') ? await resolved(revision) : revision}^{commit}`);
    if (!id.startsWith('^')) return id;
  } catch {
    // With no git or no repository, this is the failure to report.
    await git(repository, ['rev-parse', '--git-dir']);
  }
  const remedy = `name one commit, branch or tag; ${SHALLOW}`;
  throw new Failure({ code: 'unknown-revision', message: `${quoted(revision)} is not a revision`, remedy });
}

/** The two ends of `A..B` or `A...B`, as git's diff takes them. A lone revision has no second. Throws `Failure`. */
export async function endsOf(range: string, repository: Repository): Promise<[from: string, to?: string]> {
  const [, first, isFromBase, second] = RANGE.exec(range) ?? [];
  if (first === undefined) return [await commitOf(range, repository)];
  const from = await commitOf(first || 'HEAD', repository);
  const to = await commitOf(second || 'HEAD', repository);
  if (!isFromBase) return [from, to];
  const base = await git(repository, ['merge-base', from, to]).catch(() => {
    const message = `the two ends of ${quoted(range)} have no commit in common`;
    throw new Failure({ code: 'unknown-revision', message, remedy: `use two dots; ${SHALLOW}` });
  });
  return [base.trim(), to];
}

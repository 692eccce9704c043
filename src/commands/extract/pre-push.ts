import type { Diagnostic, Status } from '../../diagnostics/diagnostic';
import type { ExtractRun } from './catalogs';

/** git's line for a branch: the local name and commit, then the remote's. A deletion's commit is all zeros. */
const PUSHED_BRANCH = /^.* (?!0+ )([\da-f]{40,64}) refs\/heads\/(\S+) [\da-f]{40,64}\r?$/gm;
const NOTHING_PUSHED: ExtractRun = {
  status: 0,
  diagnostics: [],
  templates: [],
  fileCount: 0,
  written: [],
  deleted: [],
};

/** Checks the tip of each branch that git names on standard input, or `HEAD` if it says nothing. */
export async function checkPushed(check: (revision: string) => Promise<ExtractRun>): Promise<ExtractRun> {
  const lines = await standardInput();
  if (lines.trim() === '') return check('HEAD');
  const tips = new Map(
    [...lines.matchAll(PUSHED_BRANCH)].map(([, commit = '', branch = '']) => [commit, branch]),
  );
  let whole = NOTHING_PUSHED;
  for (const [commit, branch] of tips) {
    const run = await check(commit);
    if (lacksProject(run)) continue;
    const named = (one: Diagnostic) => ({ ...one, message: `on ${branch}: ${one.message}` });
    whole = {
      ...run,
      status: Math.max(whole.status, run.status) as Status,
      diagnostics: [...whole.diagnostics, ...run.diagnostics.map(named)],
    };
  }
  return whole;
}

/** A branch such as gh-pages has no sources, and so no template to keep current. */
function lacksProject({ fileCount, diagnostics }: ExtractRun): boolean {
  const absences = ['no-sources', 'missing-path', 'no-match'];
  return (
    fileCount === 0 &&
    diagnostics.every(({ severity, code }) => severity !== 'error' || absences.includes(code))
  );
}

async function standardInput(): Promise<string> {
  let text = '';
  if (!process.stdin.isTTY) for await (const piece of process.stdin.setEncoding('utf8')) text += piece;
  return text;
}

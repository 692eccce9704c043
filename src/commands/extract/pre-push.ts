import { fstatSync } from 'node:fs';
import type { Diagnostic, Status } from '../../diagnostics/diagnostic';
import type { ExtractRun } from './catalogs';

/**
 * git's line for a branch: the local name and commit, then the remote's, which may be a review's such as
 * `refs/for/main`. A deletion's commit is all zeros.
 */
const PUSHED_BRANCH =
  /^.* (?!0+ )([\da-f]{40,64}) refs\/(?!tags\/|notes\/)(?:heads\/)?(\S+) [\da-f]{40,64}\r?$/gm;
const NOTHING_PUSHED: ExtractRun = {
  status: 0,
  diagnostics: [],
  templates: [],
  fileCount: 0,
  written: [],
  deleted: [],
};

/** Checks the tip of each branch that git names on standard input, or `HEAD` if its lines do not arrive. */
export async function checkPushed(check: (revision: string) => Promise<ExtractRun>): Promise<ExtractRun> {
  const lines = await standardInput();
  if (lines.trim() === '') return checkWithoutLines(check);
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

async function checkWithoutLines(check: (revision: string) => Promise<ExtractRun>): Promise<ExtractRun> {
  // The pre-commit framework keeps the lines, and names the commit. Git sets the other variable for its hooks.
  const { PRE_COMMIT_TO_REF: named, GIT_EXEC_PATH: inHook } = process.env;
  const run = await check(named || 'HEAD');
  if (named || !inHook) return run;
  // Git's own pipe is empty if there is nothing to send, or if an earlier command of the hook has read it.
  const isFromGit = fstatSync(0).isFIFO();
  const warning: Diagnostic = {
    severity: 'warning',
    code: 'no-pushed-refs',
    message: isFromGit
      ? 'git names nothing to push, so nothing is refused'
      : "git's lines did not arrive, so HEAD is checked in place of what is pushed",
    remedy: isFromGit
      ? 'if you are pushing commits, let this command be the first to read standard input'
      : 'have the hook manager pass standard input on',
  };
  if (!isFromGit) return { ...run, diagnostics: [...run.diagnostics, warning] };
  const details = run.status === 0 ? undefined : ['the templates of HEAD are not current'];
  return { ...NOTHING_PUSHED, diagnostics: [{ ...warning, details }] };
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

import { spawnSync } from 'node:child_process';
import { describeId } from '../../catalog/describe';
import { attempt, type Diagnostic, Failure, type Outcome } from '../../diagnostics/diagnostic';
import { readBytes } from '../../system/read';
import { writeAll } from '../../system/writing/write';
import { eachOf, type Versions } from './entry';
import { threeWayMerge } from './three-way';

/** Merges into our file. `name` is the path that git knows it by. Throws `Failure`. */
export async function mergeFiles(paths: Versions<string>, name: string): Promise<Outcome> {
  const faults: Diagnostic[] = [];
  const bytes = attempt(() => eachOf(paths, (path) => readBytes(path, name)), faults);
  const merged = bytes && attempt(() => threeWayMerge(bytes, name), faults);
  if (!bytes || !merged) {
    const remedy = 'one version has this fault, so git has merged the file as plain text';
    return {
      status: mergedAsText(paths),
      diagnostics: faults.map((one) => ({ ...one, severity: 'warning', remedy })),
    };
  }
  const { failure } = await writeAll([{ path: paths.ours, name, was: bytes.ours, content: merged.content }]);
  if (failure) throw new Failure(failure);
  const lines = merged.conflicts.length > 0 ? merged.content.toString('latin1').split('\n') : [];
  const marks = lines.flatMap((line, at) => (line.startsWith('<<<<<<<') ? at + 1 : []));
  const diagnostics = merged.conflicts.map(
    (id, at): Diagnostic => ({
      severity: 'error',
      code: 'merge-conflict',
      file: name,
      line: marks[at],
      message:
        id.msgid === '' && id.context === undefined
          ? 'the two sides changed the header differently'
          : `the two sides translated ${describeId(id)} differently`,
    }),
  );
  return { status: diagnostics.length > 0 ? 1 : 0, diagnostics };
}

function mergedAsText({ base, ours, theirs }: Versions<string>): 0 | 1 {
  const labels = ['ours', 'base', 'theirs'].flatMap((label) => ['-L', label]);
  const { status, stderr, error } = spawnSync('git', ['merge-file', ...labels, '--', ours, base, theirs], {
    encoding: 'utf8',
  });
  // It exits with the number of conflicts, up to 127.
  if (status !== null && status < 128) return status === 0 ? 0 : 1;
  throw new Failure({ code: 'git', message: `git failed: ${error?.message ?? stderr.trim()}` });
}

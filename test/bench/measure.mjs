import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const HAS_GNU_TIME = spawnSync('time', ['-f', '%M', 'true']).status === 0;

// Extra certificates cost every Node process tens of milliseconds, which would flatter small runs.
const { NODE_EXTRA_CA_CERTS, ...ENVIRONMENT } = process.env;

export { ENVIRONMENT };
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/**
 * Times whole processes. Contenders take turns, so that a slow moment of the machine falls on all.
 * Each is `{ name, command, output?, before?, status?, cwd? }`, and runs in `folder`.
 */
export function measure(contenders, folder, runs) {
  // The copies that were just made would otherwise be flushed to disk during the runs.
  spawnSync('sync');
  const samples = contenders.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, contender] of contenders.entries()) samples[index].push(runOnce(contender, folder));
  }
  return contenders.map(({ name, output }, index) => {
    const failed = samples[index].find(({ failure }) => failure);
    if (failed) return { name, ...failed };
    return {
      name,
      seconds: median(samples[index].map(({ seconds }) => seconds)),
      megabytes: Math.max(...samples[index].map(({ megabytes }) => megabytes)),
      messages: output && countMessages(join(folder, output)),
    };
  });
}

export function runOnce({ command, before, status = 0, cwd = '.' }, folder) {
  before?.();
  const [program, ...args] = HAS_GNU_TIME ? ['time', '-f', '\n%M', ...command] : command;
  const start = performance.now();
  const run = spawnSync(program, args, {
    cwd: join(folder, cwd),
    env: ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.error || run.status === 127) return { failure: 'not installed' };
  if (run.status !== status) return { failure: `exit ${run.status}: ${run.stderr.trim().slice(0, 300)}` };
  return {
    seconds,
    megabytes: HAS_GNU_TIME ? Math.round(Number(run.stderr.trim().split('\n').at(-1)) / 1024) : 0,
  };
}

/** The entries, but for the header, in a PO file or a folder of them. */
function countMessages(path) {
  if (!existsSync(path)) return 0;
  if (statSync(path).isDirectory()) {
    return readdirSync(path).reduce((sum, name) => sum + countMessages(join(path, name)), 0);
  }
  return (readFileSync(path, 'utf8').match(/^msgid /gm)?.length ?? 1) - 1;
}

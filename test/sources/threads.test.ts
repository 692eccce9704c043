import { expect, test } from 'vitest';
import { generateTree } from '../bench/generate.mjs';
import { bin, project } from '../support/project';
import { THREAD_SPY } from '../support/thread-spy';

function crowded() {
  const app = project({
    '../spy.cjs': THREAD_SPY,
    'z/broken.js': "_('never closed",
    'z/deep.js': `x = ${'['.repeat(900)}(0, _)('Deep')${']'.repeat(900)}`,
    'z/deeper.js': `_(${'('.repeat(20_000)}`,
    'z/plurals.rb': "n_('a', 'b', n); n_('a', 'c', n); _(\"#{x} y\")",
  });
  generateTree(app.root, 400);
  return (jobs, env = {}) => {
    const args = ['--output-folder', `out${jobs}`, '--no-cache', '--keep-going', '--jobs', String(jobs)];
    const { status, stdout, stderr } = app.run('extract', args, {
      env: { NODE_OPTIONS: `--require ${app.home}/spy.cjs`, ...env },
    });
    const outcome = {
      status,
      stderr: stderr.replace(`out${jobs}`, ''),
      template: app.read(`out${jobs}/default.pot`),
    };
    return { outcome, delivered: stdout.includes('delivered') };
  };
}

test('the output and diagnostics do not depend on the number of threads', () => {
  const run = crowded();
  const alone = run(1);
  expect(alone).toMatchObject({
    delivered: false,
    outcome: { status: 2, template: expect.stringContaining('Deep') },
  });
  expect([run(2), run(5)]).toEqual(Array(2).fill({ outcome: alone.outcome, delivered: true }));
});

test('nothing is lost when a worker dies with files in hand', () => {
  const run = crowded();
  expect(run(2, { DIE: '1' })).toEqual(run(1));
});

test('a thread that cannot start means fewer threads', () => {
  const refusing = "require('node:worker_threads').Worker = function () { throw new Error('EAGAIN'); };";
  const app = project({ '../refuse.cjs': refusing });
  generateTree(app.root, 100);
  app.extract('--jobs', '1');
  const env = { NODE_OPTIONS: `--require ${app.home}/refuse.cjs` };
  const run = app.run('extract', ['--output-folder', 'locale', '--check', '--no-cache', '--jobs', '4'], {
    env,
  });
  expect(run.status, run.stderr).toBe(0);
});

test('so does a tight limit on memory', () => {
  const app = project();
  generateTree(app.root, 100);
  app.extract('--jobs', '1');
  const command = 'ulimit -v 2000000; exec "$0" "$1" --output-folder locale --check --no-cache --jobs 8';
  const run = app.spawn('sh', ['-c', command, process.execPath, bin('extract')]);
  expect(run.status, run.stderr).toBe(0);
});

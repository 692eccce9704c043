import { execFile } from 'node:child_process';
import { readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { bin, project } from '../support/project';

/** Logs the files that a run opens. `LATER` moves its clock on, so that new files count as settled. */
const SPY = `
  const fs = require('node:fs');
  const { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    if (/project.\\w+\\.js$/.test(path)) console.log(path.split(/[\\\\/]/).pop());
    return openSync(path, ...rest);
  };
  const { now } = Date;
  Date.now = () => now() + Number(process.env.LATER);
  if (process.env.COARSE) {
    const { statSync } = fs;
    const tick = Number(process.env.COARSE);
    fs.statSync = (...args) => { const stats = statSync(...args); return stats && Object.assign(stats, { mtimeMs: tick, ctimeMs: tick }); };
    Date.now = () => tick + 500;
  }`;

function cached() {
  const app = project({
    'a.js': "_('aaa'); t('t')",
    'b.js': "_('b' + x); _('bbb')",
    'c.js': '',
    '../spy.cjs': SPY,
  });
  const run = (args = [], env = {}) => {
    const options = { env: { NODE_OPTIONS: '--require ../spy.cjs', LATER: '5000', ...env } };
    const { status, stdout, stderr } = app.run(
      'extract',
      ['--output-folder', 'locale', '--cache-dir', '../store', ...args],
      options,
    );
    return {
      status,
      opened: stdout.split('\n').filter(Boolean).sort(),
      warnings: stderr.match(/.*warning:.*/g),
      msgids: app.msgids(),
    };
  };
  const cacheFile = () =>
    app.path(`../store/${app.list('../store').find((name) => name.endsWith('.cache'))}`);
  return { ...app, run, cacheFile };
}

const ALL = ['a.js', 'b.js', 'c.js'];

test('a warm run opens no source, and gives the same messages and warnings', () => {
  const app = cached();
  const cold = app.run();
  expect(cold).toMatchObject({ opened: ALL, warnings: [expect.any(String)] });
  expect(app.run()).toEqual({ ...cold, opened: [] });
  expect(app.run(['--no-cache']).opened).toEqual(ALL);
});

test('an edit that keeps the size and puts the modification time back is seen', async () => {
  const app = cached();
  utimesSync(app.path('a.js'), 1000, 1000);
  app.run();
  await sleep(20);
  app.write({ 'a.js': "_('zzz'); t('t')" });
  utimesSync(app.path('a.js'), 1000, 1000);
  expect(app.run()).toMatchObject({ opened: ['a.js'], msgids: ['bbb', 'zzz'] });
});

test('so is one within the same tick of a coarse clock', () => {
  const app = cached();
  const env = { COARSE: String(Date.now()) };
  app.run([], env);
  app.write({ 'a.js': "_('zzz'); t('t')" });
  expect(app.run([], env).msgids).toEqual(['bbb', 'zzz']);
});

test('renames, swaps and deletions are seen', () => {
  const app = cached();
  app.run();
  for (const [from, to] of [
    ['a.js', 'd.js'],
    ['b.js', 'a.js'],
  ])
    renameSync(app.path(from), app.path(to));
  app.run();
  expect(app.entries().map(({ references }) => references[0])).toEqual(['../d.js:1', '../a.js:1']);
  rmSync(app.path('d.js'));
  expect(app.run().msgids).toEqual(['bbb']);
});

test('a branch switch is seen, both ways', () => {
  const app = cached();
  for (const command of ['init -b main', 'add .', 'commit -m One', 'switch -c other'])
    app.git(...command.split(' '));
  app.write({ 'a.js': "_('zzz'); t('t')" });
  app.git('commit', '-am', 'Two');
  for (const [branch, msgid] of [
    ['other', 'zzz'],
    ['main', 'aaa'],
    ['other', 'zzz'],
  ]) {
    app.git('switch', branch);
    expect(app.run().msgids.toSorted()).toEqual([msgid, 'bbb'].sort());
  }
});

test('other settings do not get the old results', () => {
  const app = cached();
  app.run();
  expect(app.run(['-kt']).msgids).toEqual(['aaa', 'bbb', 't']);
  expect(app.run().msgids).toEqual(['aaa', 'bbb']);
});

test.each([
  ['emptied', () => ''],
  ['cut short', (text) => text.slice(0, -20)],
  ['altered but still JSON', (text) => text.replace('"aaa"', '"zzz"')],
  ["another version's", (text) => text.replace(/ \S+/, ' 0.0.0')],
])('a cache that is %s is set aside and rebuilt', (_, damage) => {
  const app = cached();
  const cold = app.run();
  writeFileSync(app.cacheFile(), damage(readFileSync(app.cacheFile(), 'latin1')), 'latin1');
  expect(app.run()).toEqual(cold);
  expect(app.run().opened).toEqual([]);
});

test('a cache that cannot be written is no error', () => {
  const app = cached();
  app.write({ '../store': 'a file, so no folder can be made here even by root' });
  expect(app.run()).toMatchObject({ status: 0, msgids: ['aaa', 'bbb'] });
});

test('runs at the same time each get their own result, and leave a whole cache', async () => {
  const app = cached();
  const env = { ...app.env, NODE_OPTIONS: '--require ../spy.cjs', LATER: '5000' };
  const start = (keyword, index) =>
    promisify(execFile)(
      process.execPath,
      [bin('extract'), `--output-folder=out${index}`, '--cache-dir=../store', `-k${keyword}`],
      { cwd: app.root, env },
    );
  await Promise.all(['t', 'u', 't', 'u'].map(start));
  expect([0, 1, 2, 3].map((index) => app.msgids(`out${index}/default.pot`).length)).toEqual([3, 2, 3, 2]);
  expect([app.run(['-kt']).msgids.length, app.run(['-kt']).opened]).toEqual([3, []]);
  expect(app.list('../store')).toHaveLength(2);
});

test("by default it lies in node_modules, or else in the user's cache folder, and git never sees it", () => {
  const app = project({ 'a.js': "_('a')" });
  app.extract();
  expect([app.list('.'), app.has('../cache/potsmith')]).toEqual([['a.js', 'locale'], true]);
  app.write({ 'node_modules/.cache/.keep': '' });
  app.git('init');
  app.extract();
  expect(statSync(app.path('node_modules/.cache/potsmith')).isDirectory()).toBe(true);
  expect(app.git('status', '--porcelain', '-uall').stdout).not.toContain('potsmith');
});

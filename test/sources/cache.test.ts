import { execFile } from 'node:child_process';
import { readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { bin, project } from '../support/project';

/** Logs the sources that a run opens. */
const SPY = `
  const fs = require('node:fs');
  const { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    if (/project.\\w+\\.js$/.test(path)) console.log(path.split(/[\\\\/]/).pop());
    return openSync(path, ...rest);
  };`;

const ALL = ['a.js', 'b.js', 'c.js'];

function cached() {
  const app = project({
    'a.js': "_('aaa'); t('t')",
    'b.js': "_('b' + x); _('bbb')",
    'c.js': '',
    '../spy.cjs': SPY,
  });
  const run = (args = [], cwd = app.root) => {
    const { status, stdout, stderr } = app.run(
      'extract',
      ['--output-folder', 'locale', '--cache-dir', app.path('../store'), ...args],
      { cwd, env: { NODE_OPTIONS: `--require ${app.path('../spy.cjs')}` } },
    );
    return {
      status,
      opened: [...new Set(stdout.split('\n').filter(Boolean))].sort(),
      warnings: stderr.match(/.*warning:.*/g),
      msgids: app.msgids(),
    };
  };
  for (const name of ALL) utimesSync(app.path(name), 1000, 1000);
  app.commit();
  const cacheFiles = () =>
    app.list('../store').flatMap((name) => (name.endsWith('.cache') ? app.path(`../store/${name}`) : []));
  return { ...app, run, cacheFiles };
}

test('a warm run opens no source that git vouches for, and gives the same messages and warnings', () => {
  const app = cached();
  const cold = app.run();
  expect(cold).toMatchObject({ opened: ALL, warnings: [expect.any(String)] });
  expect(app.run()).toEqual({ ...cold, opened: [] });
  expect(app.run(['--no-cache']).opened).toEqual(ALL);
  app.write({ 'a.js': "_('zzz')" });
  expect(app.run()).toMatchObject({ opened: ['a.js'], msgids: ['bbb', 'zzz'] });
});

test('nor does the first run in another clone', () => {
  const app = cached();
  app.run();
  app.commit();
  app.git('clone', '.', '../other/project');
  expect(app.run(['--check'], app.path('../other/project'))).toMatchObject({ status: 0, opened: [] });
});

test.each([
  ['under assume-unchanged', (app) => app.git('update-index', '--assume-unchanged', 'a.js')],
  ['under skip-worktree', (app) => app.git('update-index', '--skip-worktree', 'a.js')],
  ['outside a repository', (app) => rmSync(app.path('.git'), { recursive: true })],
  [
    'that a filter hides from git',
    (app) => {
      app.write({ '.gitattributes': 'a.js filter=hide' });
      app.git('config', 'filter.hide.clean', 'sed s/zzz/aaa/');
    },
  ],
  [
    'in the same second as the index',
    (app) => {
      app.git('config', 'core.trustctime', 'false');
      utimesSync(app.path('.git/index'), 1000, 1000);
    },
  ],
])('an edit %s is seen, though it keeps the size and the time', (_, hide) => {
  const app = cached();
  app.run();
  hide(app);
  app.write({ 'a.js': "_('zzz'); t('t')" });
  utimesSync(app.path('a.js'), 1000, 1000);
  expect(app.run().msgids).toEqual(['bbb', 'zzz']);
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
  app.git('switch', '--create', 'other');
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
  ['in another layout', (text) => `potsmith 0.1.0 ${text}`],
])('a cache that is %s is set aside and rebuilt', (_, damage) => {
  const app = cached();
  const cold = app.run();
  for (const file of app.cacheFiles()) writeFileSync(file, damage(readFileSync(file, 'latin1')), 'latin1');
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
  const start = (keyword, index) =>
    promisify(execFile)(
      process.execPath,
      [bin('extract'), `--output-folder=out${index}`, '--cache-dir=../store', `-k${keyword}`],
      { cwd: app.root, env: app.env },
    );
  await Promise.all(['t', 'u', 't', 'u'].map(start));
  expect([0, 1, 2, 3].map((index) => app.msgids(`out${index}/default.pot`).length)).toEqual([3, 2, 3, 2]);
  expect([app.run(['-kt']).msgids.length, app.run(['-kt']).opened]).toEqual([3, []]);
  expect(app.list('../store').filter((name) => !name.endsWith('.cache'))).toEqual(['.gitignore']);
});

test('it stays bounded', () => {
  const app = cached();
  for (let n = 0; n < 12; n++) app.run([`-kt${n}`]);
  expect(app.cacheFiles().filter((file) => file.includes('-result-'))).toHaveLength(8);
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

test('after an edit, the entries that are copied from the last template are those that a fresh run gives', () => {
  const app = project({
    'a.js': "_('Bow'); _('Oar')",
    'b.js': "_('Oar'); _('Keg'); _('Fog')",
    'c.js': "_('Rope')",
  });
  app.extract();
  const edits = [
    { 'a.js': "_('Bow')" },
    { 'c.js': "\n_('Fog'); _('Aft')" },
    { 'b.js': "_('Keg')" },
    { 'a.js': '', 'd.js': "_('Bow')" },
  ];
  for (const [index, edit] of edits.entries()) {
    const flags = index === 2 ? ['--add-location=file'] : [];
    app.write(edit);
    app.extract(...flags);
    expect(app.extract('--check', '--no-cache', ...flags).status).toBe(0);
  }
});

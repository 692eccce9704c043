import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diff, extract } from '../../src/library';
import { project } from '../support/project';

const SOURCES = { 'near/a.js': "_('Near')", 'far/b é.rb': "_('Far')", 'far/c.html': "{{ _('Unread') }}" };

/** Two commits with a current template each, the second of which has `SOURCES`. */
function committed(files = {}) {
  const app = project({ 'near/a.js': "_('First')" });
  for (const more of [{}, { ...SOURCES, ...files }]) {
    app.write(more);
    app.extract();
    app.commit();
  }
  const checkIn = (folder, ...args) =>
    app.run('extract', ['--output-folder=locale', '--check', '--no-cache', ...args], {
      cwd: app.path(folder),
    });
  return { ...app, checkIn };
}

function addSubmodule(app, path, files) {
  const inner = project(files);
  inner.commit();
  app.git('-c', 'protocol.file.allow=always', 'submodule', 'add', inner.root, path);
}

test("the sources are git's: tracked files, untracked ones that no .gitignore hides, and submodules", () => {
  const app = committed();
  addSubmodule(app, 'ui', { 'far/inner.js': "_('Inner')" });
  app.write({
    '.gitignore': 'far/',
    'far/new.js': "_('Ignored')",
    'new.js': "_('New')",
    '.git/info/exclude': 'new.js',
  });
  app.extract();
  expect(app.msgids()).toEqual(['Far', 'Inner', 'Near', 'New']);
});

test('with no git, the walk of the disk heeds .gitignore', () => {
  const app = committed({ '.gitignore': 'built/' });
  app.write({ 'built/a.js': "_('Built')" });
  expect(app.run('extract', ['--output-folder=locale', '--check'], { env: { PATH: '' } }).status).toBe(0);
});

test('a commit gives what its clean checkout does, warnings too, whatever the tree has now', async () => {
  const app = committed({ '.gitattributes': '*.js eol=crlf', 'bin/run': "#!/usr/bin/env node\n_('Script')" });
  addSubmodule(app, 'ui', { 'inner.js': "_('Inner')" });
  symlinkSync('near/a.js', app.path('link.js'));
  app.commit();
  const run = async (options) => {
    const { catalogs, diagnostics } = await extract({ cwd: app.root, cache: false, ...options });
    return { diagnostics, text: catalogs[0].text };
  };
  const clean = await run({});
  expect(clean.text).toMatch(/Far.*Inner.*Near.*Script/s);
  app.write({ 'near/a.js': '_(', 'new.js': "_('New')", 'ui/inner.js': '' });
  app.git('rm', '-r', 'far');
  expect(await run({ ref: 'HEAD' })).toEqual(clean);
});

test('--check --ref takes the templates from the commit too', () => {
  const app = committed();
  app.write({ 'new.js': "_('New')" });
  expect(app.checkIn('.', '--ref=HEAD~').status).toBe(0);
  app.commit();
  app.extract();
  expect([app.checkIn('.').status, app.checkIn('.', '--ref=HEAD')]).toMatchObject([
    0,
    { status: 1, stderr: expect.stringContaining('+ "New"') },
  ]);
});

test.each([
  ['a linked worktree', (app) => app.git('worktree', 'add', '../copy')],
  ['a shallow clone', (app) => app.git('clone', '--depth=1', `file://${app.root}`, '../copy')],
  [
    'a sparse and partial clone',
    (app) => {
      app.git('config', 'uploadpack.allowFilter', 'true');
      app.git('clone', '--filter=blob:none', '--sparse', `file://${app.root}`, '../copy');
      app.git('-C', '../copy', 'sparse-checkout', 'set', 'near', 'locale');
      expect(app.has('../copy/far')).toBe(false);
    },
  ],
])('the template is current in %s, in the tree and the commit', (_, copy) => {
  const app = committed();
  copy(app);
  for (const args of [[], ['--ref=HEAD']])
    expect(app.checkIn('../copy', ...args)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('2 messages'),
    });
});

test("a project may be a folder of its repository, under a hook's variables", () => {
  const app = committed();
  const run = (...args) =>
    app.run('extract', ['--output-folder=locale', ...args], {
      cwd: app.path('near'),
      env: { GIT_DIR: app.path('.git'), GIT_INDEX_FILE: '.git/index', GIT_PREFIX: '' },
    });
  run();
  app.commit();
  expect([app.msgids('near/locale/default.pot'), run('--check', '--ref=HEAD').status]).toEqual([['Near'], 0]);
});

test('a source with a filter draws a warning, and an unknown revision is an error', () => {
  const app = committed({ '.gitattributes': '*.rb filter=crypt' });
  expect(app.checkIn('.', '--ref=HEAD').stderr).toMatch(/far\/b é\.rb: warning: .*\[filtered\]/);
  expect(app.checkIn('.', '--ref=nowhere')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"nowhere" is not a revision'),
  });
});

test('diff takes two commits, or their merge base', async () => {
  const app = committed();
  app.git('switch', '--create', 'side', 'HEAD~');
  app.write({ 'side.js': "_('Side')" });
  app.commit();
  app.write({ 'new.js': "_('New')" });
  const changesIn = async (ref) => {
    const [{ added, removed }] = (await diff({ cwd: app.root, ref, cache: false })).domains;
    return [added, removed].map((some) => some.map(({ msgid }) => msgid));
  };
  expect(await changesIn('main..side')).toEqual([
    ['First', 'Side'],
    ['Far', 'Near'],
  ]);
  expect(await changesIn('main...')).toEqual([['Side'], []]);
});

test('stats --since counts only the messages added after a commit', () => {
  const app = committed();
  app.potsmith('init', 'de', 'locale');
  app.write({ 'new.js': "_('New')" });
  app.extract();
  const { stdout } = app.potsmith('stats', 'locale', '--since=HEAD', '--missing', '--json');
  expect(JSON.parse(stdout).catalogs).toMatchObject([{ total: 1, missing: [{ msgid: 'New' }] }]);
});

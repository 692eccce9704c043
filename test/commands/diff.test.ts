import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diff } from '../../src/library';
import { codes } from '../support/catalogs';
import { project } from '../support/project';

function commit(site, folder = '.') {
  for (const args of [['init'], ['add', '--all', '--force'], ['commit', '-m', 'Save']])
    site.git('-C', folder, ...args);
  return site;
}
const repository = (files) => commit(project(files));

const BEFORE = { 'a.js': "_('Kept'); _('Gone'); ngettext('boat', 'boats', n);" };
const AFTER = {
  'a.js': "\n_('Kept'); ngettext('boat', 'ships', n);",
  'b.js': "dpgettext('mail', 'c', 'New');",
};

test('lists what was added, removed and changed, but not what moved', () => {
  const site = repository(BEFORE);
  site.write(AFTER);
  expect(site.potsmith('diff')).toMatchObject({
    status: 0,
    stdout:
      'default: 1 removed, 1 changed\n- "Gone"  a.js:1\n~ "boat"  (plural)\nmail: 1 added\n+ "New" (context "c")  b.js:1\n',
    stderr: '✔ 1 added, 1 removed, 1 changed since HEAD\n',
  });
  expect(JSON.parse(site.potsmith('diff', '--json').stdout)).toMatchObject({
    added: [{ domain: 'mail', msgid: 'New', context: 'c', references: ['b.js:1'] }],
    removed: [{ msgid: 'Gone' }],
    changed: [{ msgid: 'boat', plural: 'ships', aspects: ['plural'], before: { plural: 'boats' } }],
  });
  expect(site.potsmith('diff', 'HEAD', 'b.js').stdout).toBe('mail: 1 added\n+ "New" (context "c")  b.js:1\n');
  expect(site.potsmith('diff', '--domain', 'mail').stdout).not.toContain('default');
});

test('touches neither the working tree nor the index, and leaves no copy', () => {
  const site = repository({ ...BEFORE, 'node_modules/x': '' });
  site.write(AFTER);
  site.git('add', 'a.js');
  mkdirSync(`${site.home}/tmp`);
  const state = () => [
    readFileSync(site.path('.git/index')),
    site.list('.'),
    site.list('node_modules').filter((name) => name !== '.cache'),
    site.read('a.js'),
  ];
  const before = state();
  expect(site.run('potsmith', ['diff'], { env: { TMPDIR: `${site.home}/tmp` } }).status).toBe(0);
  expect([state(), site.list('../tmp')]).toEqual([before, []]);
});

test("works from a subfolder, with today's configuration, and in a hook", () => {
  const site = repository({
    'web/src/a.js': "t('Old')",
    'common/b.js': "t('Shared')",
    'other/c.js': "t('Other')",
  });
  site.write({
    'web/potsmith.config.json':
      '{ "files": ["src", "../common/*.js"], "overrides": [{ "files": "src/**", "keyword": "t" }] }',
    'web/src/a.js': "t('New')",
    'other/c.js': '',
  });
  for (const env of [{}, { GIT_DIR: site.path('.git') }]) {
    const { stdout } = site.run('potsmith', ['diff'], { cwd: site.path('web'), env });
    expect(stdout).toBe('default: 1 added, 1 removed\n+ "New"  src/a.js:1\n- "Old"  src/a.js:1\n');
  }
});

test('finds no difference in ignored files, odd names, links and submodules', async () => {
  const site = project({
    '.gitignore': 'built.js',
    '.gitattributes': '*.js export-ignore',
    'built.js': "_('Built')",
    'ä "b".js': "_('Odd')",
    'lib/c.txt': "_('Linked')",
    '../outside/d.js': "_('Outside')",
    'module/e.js': "_('Module')",
  });
  symlinkSync('lib/c.txt', site.path('c.js'));
  symlinkSync('../outside', site.path('out'));
  commit(commit(site, 'module'));
  symlinkSync(site.root, `${site.home}/alias`);
  expect(await diff({ cwd: `${site.home}/alias` })).toEqual({ status: 0, diagnostics: [], domains: [] });
});

test('compares with any revision, even when every source is gone', async () => {
  const site = repository(BEFORE);
  site.git('tag', '-a', 'v1', '-m', 'One');
  rmSync(site.path('a.js'));
  commit(site);
  expect((await diff({ cwd: site.root, ref: 'v1' })).domains[0].removed).toHaveLength(3);
});

test.each([
  [{ files: ['src/b.js'] }],
  [{ path: ['src'] }],
  [{ files: ['src/*.js'] }],
  [{ files: ['src', 'notes', 'notes/a.txt'] }],
])('lists the messages of the deleted %j as removed', async (options) => {
  const site = repository({ 'src/b.js': "_('Gone')", 'notes/a.txt': '' });
  for (const folder of ['src', 'notes']) rmSync(site.path(folder), { recursive: true });
  expect(await diff({ cwd: site.root, ...options })).toMatchObject({
    status: 0,
    diagnostics: [],
    domains: [{ removed: [{ msgid: 'Gone' }] }],
  });
});

test('a path or a glob is missing if both sides lack it', async () => {
  const { root, path } = repository(BEFORE);
  const result = await diff({ cwd: root, files: ['a.js', 'b.js', '*.ts', path('*.vue')] });
  expect([result.status, codes(result).sort()]).toEqual([2, ['missing-path', 'no-match', 'no-match']]);
});

test('a broken file is a warning in the past, and an error now', async () => {
  const site = repository({ 'a.js': "_('a" });
  expect(await diff({ cwd: site.root })).toMatchObject({ status: 2, domains: [] });
  site.write({ 'a.js': "_('a')" });
  expect(await diff({ cwd: site.root })).toMatchObject({
    status: 0,
    diagnostics: [{ severity: 'warning', file: 'a.js' }],
  });
});

test.each(['nowhere', '--output=x', 'HEAD:a.js', 'HEAD..nowhere'])('%s is no revision', async (ref) => {
  const result = await diff({ cwd: repository(BEFORE).root, ref });
  expect([result.status, codes(result)]).toEqual([2, ['unknown-revision']]);
});

test('needs a repository', () => {
  expect(project(BEFORE).potsmith('diff')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('[git]'),
  });
});

test('from a folder below the configuration, it says that this is not used', () => {
  const site = project({ 'potsmith.config.json': '{ "keyword": "t" }', 'src/a.js': "t('One')" });
  site.commit();
  expect(site.run('potsmith', ['diff'], { cwd: site.path('src') }).stderr).toContain(
    '--config ../potsmith.config.json',
  );
  expect(site.potsmith('diff').stderr).not.toContain('warning');
});

import { expect, test } from 'vitest';
import { entry, po } from '../support/catalogs';
import { project } from '../support/project';

const PACKAGES = [{ root: '.' }, { root: 'packages/*', keyword: 't' }];
const monorepo = (projects: object[] = PACKAGES) =>
  project({
    'potsmith.config.json': JSON.stringify({
      outputFolder: 'l',
      projects: projects.map((one) => ({ outputFolder: 'l', ...one })),
    }),
    '.git/HEAD': '',
    'a.js': "_('Top'); t('Not here')",
    'packages/a/a.js': "t('Oar')",
    'packages/b/a.js': "t('Keel')",
    'packages/b/shared/a.js': "_('Shared')",
  });

test('a file belongs to the deepest root above it, with the keys of that entry', () => {
  const app = monorepo();
  expect(app.potsmith('extract').status).toBe(0);
  expect(['.', 'packages/a', 'packages/b'].map((root) => app.msgids(`${root}/l/default.pot`))).toEqual([
    ['Top'],
    ['Oar'],
    ['Keel', 'Shared'],
  ]);
});

test("an entry's files take a file from its deepest root", () => {
  const app = monorepo([{ root: '.', files: ['a.js', 'packages/b/shared'] }, PACKAGES[1]]);
  app.potsmith('extract');
  expect([app.msgids('l/default.pot'), app.msgids('packages/b/l/default.pot')]).toEqual([
    ['Shared', 'Top'],
    ['Keel'],
  ]);
});

test.each([
  [['--project', 'packages/b'], '.'],
  [[], 'packages/b/shared'],
])('%j in %s works on one project', (flags, folder) => {
  const app = monorepo();
  expect(app.run('potsmith', ['extract', ...flags], { cwd: app.path(folder) }).status).toBe(0);
  expect(['l', 'packages/a/l', 'packages/b/l'].map(app.has)).toEqual([false, false, true]);
});

test('a list of roots may be longer than any name of a folder', () => {
  const app = monorepo([{ root: `packages/{a,${[...Array(120).keys()]}}`, keyword: 't' }]);
  expect([app.potsmith('extract').status, app.msgids('packages/a/l/default.pot')]).toEqual([0, ['Oar']]);
});

test('the translation commands work on every project', () => {
  const app = monorepo([{ ...PACKAGES[1], beside: true }]);
  app.potsmith('extract');
  expect(app.potsmith('init', 'de').status).toBe(0);
  app.write({ 'packages/a/l/de/default.po': po(entry('Oar', 'Ruder')) });
  expect(app.potsmith('sync').status).toBe(0);
  const { catalogs } = JSON.parse(app.potsmith('stats', '--json').stdout);
  expect(catalogs.map(({ file, translated, total }) => [file, translated, total])).toEqual([
    ['packages/a/l/de/default.po', 1, 1],
    ['packages/b/l/de/default.po', 0, 2],
  ]);
  expect(app.read('packages/a/l/de/default.mo')).toContain('Ruder');
});

test.each([
  ['a root that matches nothing', [{ root: 'apps/*' }], [], 'matches no folder'],
  ['an unknown key', [{ root: '.', keywrd: 't' }], [], 'keywrd'],
  ['an unknown name', PACKAGES, ['--project=packages/c'], 'no project'],
  ['two projects that write one file', [{ root: 'packages/*', outputFolder: '../l' }], [], 'same-output'],
])('%s is an error, and nothing is written', (_, projects, flags, text) => {
  const app = monorepo(projects);
  expect(app.potsmith('extract', ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(text),
  });
  expect([app.has('l'), app.list('packages')]).toEqual([false, ['a', 'b']]);
});

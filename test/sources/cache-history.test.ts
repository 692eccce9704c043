import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../support/project';

const name = fc.constantFrom('a.js', 'b.js', 'c.rb', 'mail.js', 'e.html', 'hidden.js', 'p/a.js', 'p/b.rb');
const word = fc.constantFrom('Oar', 'Keg', 'Fog', 'Bow');
const text = fc.oneof(
  word.map((one) => `_('${one}')\n`),
  word.map((one) => `\r\n__('${one}')\r\n`),
  word.map((one) => `_('${one}' + n)\n`),
  fc.subarray(['Oar', 'Keg', 'Fog', 'Bow']).map((some) => some.map((one) => `_('${one}')\n`).join('')),
  word.map((one) => `// TRANSLATORS: a note\nngettext('${one}', '%d more', n); dgettext('mail', '${one}')\n`),
);
const git = (...args) =>
  fc.tuple(...['git', ...args].map((one) => (typeof one === 'string' ? fc.constant(one) : one)));
const step = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant('edit'), name, text) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('rename'), name, name) },
  { weight: 2, arbitrary: fc.constant(['commit']) },
  fc.tuple(fc.constant('remove'), name),
  fc.tuple(fc.constant('link'), name, name),
  fc.tuple(fc.constant('edit'), fc.constant('.gitignore'), name),
  git('stash', fc.constantFrom('push', 'pop', '--include-untracked')),
  git('checkout', '--force', fc.constantFrom('main', 'other', 'HEAD~')),
  git('update-index', fc.constantFrom('--assume-unchanged', '--add'), name),
);

const STEPS = {
  edit: (app, file, content) => app.write({ [file]: content }),
  rename: (app, from, to) => app.has(from) && renameSync(app.path(from), app.path(to)),
  remove: (app, file) => rmSync(app.path(file), { force: true }),
  link(app, from, to) {
    rmSync(app.path(from), { force: true });
    if (from !== to && app.has(to)) symlinkSync(relative(dirname(from), to), app.path(from));
  },
  commit: (app) => app.commit(),
  git: (app, ...args) => app.git(...args),
};

const PROJECTS = [{ root: '.' }, { root: 'p', defaultDomain: 'p', onlyDomain: 'p' }];

test.each([
  ['one project', {}, 45],
  ['two projects', { projects: PROJECTS }, 25],
])(
  'with %s, through random edits, links, commits and checkouts, the cache changes no result',
  { timeout: 300_000 },
  (_, more, count) => {
    const app = project({
      'potsmith.config.json': JSON.stringify({
        overrides: [{ files: ['mail.js'], defaultDomain: 'mail' }],
        ...more,
      }),
      'p/kept.js': "_('Below')",
      'kept.js': "_('Kept')",
    });
    app.commit();
    app.git('branch', 'other');
    const resultOf = (...args) => {
      rmSync(app.path('../out'), { recursive: true, force: true });
      const { status, stderr } = app.run('extract', ['--output-folder=../out', ...args]);
      return { status, stderr, templates: app.list('../out').map((file) => app.read(`../out/${file}`)) };
    };
    const seen = new Set();
    for (const [index, [kind, ...args]] of fc.sample(step, count).entries()) {
      STEPS[kind](app, ...args);
      const flags = [
        '--keep-going',
        ...(index % 5 === 4 ? ['--ref=HEAD'] : []),
        ...(index % 7 === 6 ? ['--sort=file'] : []),
      ];
      const result = resultOf(...flags);
      expect(result, `step ${index}: ${kind} ${args}`).toEqual(resultOf(...flags, '--no-cache'));
      // A run that writes nothing stores the whole tree, which this step must find and the next must refuse.
      app.run('extract', ['--output-folder=../out', ...flags]);
      expect(resultOf(...flags), `step ${index} again`).toEqual(result);
      seen.add(JSON.stringify(result));
    }
    expect(seen.size).toBeGreaterThan(count / 5);
  },
);

test.each([
  ['an untracked file', { 'new.js': "_('Old')" }, 'new.js'],
  ['the ignored target of a link', {}, 'ignored/a.js'],
  [
    'an ignored folder that is named',
    { 'potsmith.config.json': '{ "files": ["kept.js", "ignored"] }' },
    'ignored/b.js',
  ],
])('a known tree is read again after a change to %s', (_, untracked, changed) => {
  const app = project({
    'kept.js': "_('Kept')",
    '.gitignore': 'ignored\nlocale',
    'ignored/a.js': "_('Old')",
  });
  symlinkSync('ignored/a.js', app.path('link.js'));
  app.commit();
  app.write(untracked);
  for (const _ of [1, 2]) app.extract();
  app.write({ [changed]: "_('New')" });
  app.extract();
  expect(app.msgids()).toContain('New');
});

test.each([[[]], [['--ref=HEAD']]])('with %j, a known tree needs no look at its files', (flags) => {
  const app = project({ 'a.js': "_('Oar')", '.gitignore': 'locale' });
  app.commit();
  const run = () => app.extract('--cache-dir=../kept', ...flags).stderr;
  const filesCaches = () => app.list('../kept').filter((file) => file.includes('-files-'));
  for (const _ of [1, 2]) run();
  for (const file of filesCaches()) rmSync(app.path(`../kept/${file}`));
  expect([run(), filesCaches()]).toEqual([expect.stringContaining('1 message'), []]);
});

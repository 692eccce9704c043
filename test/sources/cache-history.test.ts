import { renameSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../support/project';

const name = fc.constantFrom('a.js', 'b.js', 'c.rb', 'mail.js', 'e.html', 'hidden.js');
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
  fc.tuple(fc.constant('edit'), fc.constant('.gitignore'), name),
  git('stash', fc.constantFrom('push', 'pop', '--include-untracked')),
  git('checkout', '--force', fc.constantFrom('main', 'other', 'HEAD~')),
  git('update-index', fc.constantFrom('--assume-unchanged', '--add'), name),
);

const STEPS = {
  edit: (app, file, content) => app.write({ [file]: content }),
  rename: (app, from, to) => app.has(from) && renameSync(app.path(from), app.path(to)),
  remove: (app, file) => rmSync(app.path(file), { force: true }),
  commit: (app) => app.commit(),
  git: (app, ...args) => app.git(...args),
};

test('through random edits, renames, commits, stashes and checkouts, the cache changes no result', {
  timeout: 300_000,
}, () => {
  const app = project({
    'potsmith.config.json': '{ "overrides": [{ "files": ["mail.js"], "defaultDomain": "mail" }] }',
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
  for (const [index, [kind, ...args]] of fc.sample(step, 45).entries()) {
    STEPS[kind](app, ...args);
    const flags = [
      '--keep-going',
      ...(index % 5 === 4 ? ['--ref=HEAD'] : []),
      ...(index % 7 === 6 ? ['--sort=file'] : []),
    ];
    const result = resultOf(...flags);
    expect(result, `step ${index}: ${kind} ${args}`).toEqual(resultOf(...flags, '--no-cache'));
    seen.add(JSON.stringify(result));
  }
  expect(seen.size).toBeGreaterThan(10);
});

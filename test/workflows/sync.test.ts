import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { codes, entry, po } from '../support/catalogs';
import { bin, project } from '../support/project';

const configured = (options, files) => project({ 'potsmith.config.json': JSON.stringify(options), ...files });
const shop = (more = {}) =>
  configured(
    { outputFolder: 'l', compiledFolder: 'out', format: 'json' },
    { 'a.js': "_('Oar'); _('Keel')", 'l/de.po': po(entry('Oar', 'Ruder')), ...more },
  );

test('sync extracts, merges and compiles, and --check then passes', async () => {
  const app = shop();
  expect([app.potsmith('sync', '--check').status, app.list('l')]).toEqual([1, ['de.po']]);
  const result = await require('../..').sync({ cwd: app.root, cache: false });
  expect([result.status, codes(result), result.written.toSorted()]).toEqual([
    0,
    [],
    ['l/de.po', 'l/default.pot', 'out/de/default.json'],
  ]);
  expect([app.msgids('l/de.po'), app.read('out/de/default.json')]).toEqual([
    ['Keel', 'Oar'],
    '{"Oar":"Ruder"}\n',
  ]);
  expect(app.potsmith('sync', '--check').status).toBe(0);
});

test.each([
  ['a source', { 'b.js': "_('Mast'" }],
  ['a translation', { 'l/fr.po': 'msgid "' }],
  ['the last step', { out: 'a file' }],
])('after an error in %s, nothing is written', (_, broken) => {
  const app = shop(broken);
  expect(app.potsmith('sync').status).toBe(2);
  expect([app.has('l/default.pot'), app.msgids('l/de.po')]).toEqual([false, ['Oar']]);
});

test('sync refuses to make most translations obsolete until it is forced, and merge warns', () => {
  const old = po(...Array.from({ length: 20 }, (_, n) => entry(`Word ${n}`, 'Wort')));
  const app = shop({ 'l/de.po': old });
  expect(app.potsmith('sync')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect([app.list('l'), app.read('l/de.po')]).toEqual([['de.po'], old]);
  expect(app.potsmith('sync', '--force').status).toBe(0);
  app.write({ 'l/de.po': old });
  expect(app.potsmith('merge')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('[mass-obsoletion]'),
  });
});

test.each(['sync', 'compile'])(
  '%s --watch outlives a broken catalog, and compiles each save',
  async (command) => {
    const app = shop();
    const child = spawn(process.execPath, [bin('potsmith'), command, '--watch'], {
      cwd: app.root,
      env: app.env,
    });
    onTestFinished(() => void child.kill());
    let said = '';
    child.stderr.on('data', (piece) => {
      said += piece;
    });
    const soon = (read) => expect.poll(read, { timeout: 20_000 });
    await soon(() => said).toContain('wrote');
    app.write({ 'l/de.po': 'msgid "' });
    await soon(() => said).toContain('l/de.po:1');
    app.write({ 'l/de.po': po(entry('Oar', 'Riemen')) });
    await soon(() => app.read('out/de/default.json')).toContain('Riemen');
  },
);

test("--preset django parts scripts from the rest, and lays translations out in Django's way", () => {
  const app = configured(
    { preset: 'django', outputFolder: 'locale' },
    {
      'a.py': "_('Oar')",
      'b.js': "gettext('Keel')",
      'c.html': '{% trans "Mast" %}<script>gettext("Bow")</script>',
    },
  );
  app.potsmith('sync');
  app.potsmith('init', 'de');
  expect(['django', 'djangojs'].map((domain) => app.msgids(`locale/de/LC_MESSAGES/${domain}.po`))).toEqual([
    ['Mast', 'Oar'],
    ['Bow', 'Keel'],
  ]);
});

test("a template that is the source locale's file keeps that locale's own texts", () => {
  const app = configured(
    { outputFolder: 'l', templateName: 'en/{domain}.po' },
    { 'a.js': "_('Oar'); _('Keel')", 'l/en/default.po': po(entry('Oar', 'Paddle')), 'l/de/default.po': po() },
  );
  expect(app.potsmith('sync').status).toBe(0);
  const texts = (name) => app.entries(name).flatMap(({ translations }) => translations);
  expect([app.list('l'), texts('l/en/default.po'), texts('l/de/default.po')]).toEqual([
    ['de', 'en'],
    ['', 'Paddle'],
    ['', ''],
  ]);
});

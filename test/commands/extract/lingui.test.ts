// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are sources with templates
import { expect, test } from 'vitest';
import { project } from '../../support/project';

const source = (...lines) => ["import { t, Trans } from '@lingui/macro';", ...lines].join('\n');
const manifest = (range) => JSON.stringify({ dependencies: { '@lingui/core': range } });
const bodyOf = (app) => app.read().slice(app.read().indexOf('\n\n') + 2);

test('the preset writes the notes, order and layout of Lingui, whatever the locale of the host', () => {
  const app = project({
    'B.jsx': source(
      't({ message: `zebra ${a.c}`, comment: "Stripes" });',
      't`Äpfel\nrot`;',
      't({ id: "7" });',
    ),
    'a.jsx': source('t`zebra ${a.b}`; t`zebra ${a.b}`;', '<Trans id="Help">Need help?</Trans>;', 't`Help`;'),
  });
  app.run('extract', ['--output-folder', 'locale', '--preset', 'lingui'], { env: { LC_ALL: 'sv_SE.UTF-8' } });
  expect(bodyOf(app)).toBe(`#. js-lingui-explicit-id
#: B.jsx:5
msgid "7"
msgstr ""

#: B.jsx:3
msgid "Äpfel\\n"
"rot"
msgstr ""

#: a.jsx:4
msgid "Help"
msgstr ""

#. js-lingui-explicit-id
#: a.jsx:3
msgid "Help"
msgstr "Need help?"

#. Stripes
#. placeholder {0}: a.b
#. placeholder {0}: a.c
#: a.jsx:2
#: a.jsx:2
#: B.jsx:2
msgid "zebra {0}"
msgstr ""
`);
  expect(app.extract('--preset', 'lingui', '--check').status).toBe(0);
});

test.each([
  ['--lingui-print-id', [['js-lingui-id: QsDjlD'], ['js-lingui-explicit-id', 'placeholder {0}: a.b']]],
  ['--lingui-explicit-id-as-default', [['js-lingui-generated-id'], ['placeholder {0}: a.b']]],
  ['--no-lingui-placeholder-notes', [[], ['js-lingui-explicit-id']]],
])('%s changes the notes', (flag, expected) => {
  const app = project({ 'a.js': source('t`Apple`; t({ id: "b", message: `Berry ${a.b}` });') });
  app.extract('--preset', 'lingui', flag);
  expect(app.entries().map(({ notes }) => notes)).toEqual(expected);
});

test('--sort origin goes by the first reference', () => {
  const app = project({ 'a.js': source('t`A`;'), 'B.js': source('t`C`;', 't`B`;') });
  app.extract('--preset', 'lingui', '--sort', 'origin');
  expect(app.msgids()).toEqual(['C', 'B', 'A']);
});

test("without the preset, an id's text is a note", () => {
  const app = project({ 'a.js': source('t({ id: "x" }); t({ id: "x", message: "Oar" });') });
  app.extract();
  expect(app.entries()).toMatchObject([
    { notes: ['Text: Oar', 'js-lingui-explicit-id'], translations: [''] },
  ]);
});

test('two texts under one id are an error that names both places', () => {
  const app = project({
    'a.js': source('t({ id: "x" });', 't({ id: "x", message: "Oar" });'),
    'b.js': source('t({ id: "x", message: "Mast", context: "other" });'),
  });
  const { status, stderr } = app.extract();
  expect([status, app.has('locale/default.pot')]).toEqual([2, false]);
  expect(stderr).toMatch(/b\.js:2.*a\.js:3.*id-conflict/);
});

test('--check tells an id from the text that it spells', () => {
  const app = project({ 'a.js': source('t`Help`;') });
  app.extract('--preset', 'lingui');
  app.write({ 'a.js': source('t`Help`; t({ id: "Help" });') });
  expect(app.extract('--preset', 'lingui', '--check').stderr).toContain('1 added');
});

test('the nearest manifest that has a number gives the version', () => {
  const app = project({
    'pnpm-workspace.yaml': "catalog:\n  '@lingui/core': ^5.1.0\n",
    'old/package.json': manifest('~4.7.0'),
    'old/src/a.ts': source('t`old ${a as B} ${c!}`'),
    'new/package.json': manifest('catalog:'),
    'new/a.ts': source('t`new ${a as B} ${c!}`'),
  });
  app.extract();
  expect(app.msgids()).toEqual(['new {a} {0}', 'old {0} {1}']);
  app.extract('--lingui-version', '6');
  expect(app.msgids()).toEqual(['new {a} {c}', 'old {a} {c}']);
});

test('the cache follows the manifest, and --ref takes that of the commit', () => {
  const app = project({ 'package.json': manifest('^4.7.0'), 'src/a.js': source('t` Oar `') });
  app.commit();
  const msgids = (...args) => app.extract('src', ...args).status === 0 && app.msgids();
  expect([msgids(), msgids()]).toEqual([['Oar'], ['Oar']]);
  app.write({ 'package.json': manifest('^5.0.0') });
  expect([msgids(), msgids('--ref', 'HEAD'), msgids('--ref', 'HEAD', '--no-cache')]).toEqual([
    [' Oar '],
    ['Oar'],
    ['Oar'],
  ]);
});

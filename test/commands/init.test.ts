import { expect, test } from 'vitest';
import { init, lint, merge } from '../../src/library';
import { codes, entry, POLISH, po, read } from '../support/catalogs';
import { project } from '../support/project';

const TEMPLATE = po(entry(['boat', 'boats'], undefined, '#. afloat', '#: a.js:1'));
const started = async (files, options) => {
  const site = project({ 'locale/default.pot': TEMPLATE, ...files });
  return { site, result: await init({ cwd: site.root, localeFolder: 'locale', ...options }) };
};

test("gives each template a file with the language's rule and forms, which is clean and current", async () => {
  const { site, result } = await started({ 'locale/mail.pot': po() }, { locale: 'pl' });
  expect(result).toEqual({
    status: 0,
    diagnostics: [],
    written: ['locale/pl/default.po', 'locale/pl/mail.po'],
  });
  const [header, boat] = read(site.read('locale/pl/default.po')).entries;
  expect(header.translations[0]).toContain('Language: pl\n');
  expect(header.translations[0]).toContain(`Plural-Forms: ${POLISH}\n`);
  expect(boat).toMatchObject({ translations: ['', '', ''], notes: ['afloat'], references: ['a.js:1'] });
  const options = { cwd: site.root, localeFolder: 'locale' };
  expect([codes(await lint(options)), codes(await merge({ ...options, check: true }))]).toEqual([[], []]);
});

test("fills in the stand-ins of GNU's template header, and is not fuzzy", async () => {
  const fields =
    'Content-Type: text/plain; charset=CHARSET\nPlural-Forms: nplurals=INTEGER; plural=EXPRESSION;\nX-Own: 1\n';
  const { site } = await started({ 'locale/default.pot': entry('', fields, '#, fuzzy') }, { locale: 'ja' });
  expect(site.read('locale/ja/default.po')).not.toMatch(/fuzzy|CHARSET|INTEGER/);
  expect(site.read('locale/ja/default.po')).toContain('X-Own: 1');
});

test.each([
  ['pt-br', 'pt_BR/default.po'],
  ['zh-hans', 'zh_Hans/default.po'],
  ['sr@latin', 'sr@latin/default.po'],
  ['es-419', 'es_419/default.po'],
  ['de_AT.UTF-8', 'de_AT/default.po'],
  ['fr', 'fr.po', ['de.po']],
  ['fr', 'fr/LC_MESSAGES/default.po', ['de/LC_MESSAGES/default.po']],
  ['pt_BR', 'pt-BR/default.po', ['pt-BR/other.po']],
])('%s goes to %s, like its neighbours', async (locale, path, others = []) => {
  const files = Object.fromEntries(others.map((name) => [`locale/${name}`, po()]));
  expect((await started(files, { locale })).result.written).toEqual([`locale/${path}`]);
});

test('never overwrites, and adds only what is missing', async () => {
  const { site, result } = await started(
    { 'locale/pt-br.po': 'mine', 'locale/mail.pot': po() },
    { locale: 'pt_BR' },
  );
  expect(result).toMatchObject({
    status: 0,
    written: ['locale/pt-br/mail.po'],
    diagnostics: [{ code: 'exists' }],
  });
  expect(site.potsmith('init', 'pt_BR', 'locale').status).toBe(2);
  expect(site.read('locale/pt-br.po')).toBe('mine');
});

test.each(['../de', 'de/..', '/de', '..', 'German', 'de.po', '__proto__'])('refuses the name %s', (locale) =>
  expect(started({}, { locale })).rejects.toThrow('is not a locale'),
);

test('asks for the rule of a language that it does not know', async () => {
  await expect(started({}, { locale: 'tlh' })).rejects.toThrow('is not known');
  await expect(started({}, { locale: 'tlh', pluralForms: 'nplurals=1; plural=n' })).rejects.toThrow(
    'gives form',
  );
  const { site } = await started({}, { locale: 'tlh', pluralForms: 'nplurals=1; plural=0' });
  expect(site.entries('locale/tlh/default.po')[0].translations).toEqual(['']);
});

test('writes nothing, not even a folder, if any template is broken', async () => {
  const { site, result } = await started({ 'locale/mail.pot': 'msgid' }, { locale: 'de' });
  expect([result.status, site.list('locale')]).toEqual([2, ['default.pot', 'mail.pot']]);
});

test.each([
  [['de', 'fr', 'po'], {}],
  [['de', 'fr', '--output-folder', 'po'], {}],
  [['--locale', 'de', '--locale', 'fr', 'po'], {}],
  [['de', 'fr'], { 'potsmith.config.json': '{ "outputFolder": "po" }' }],
])('the command takes %j', (args, files) => {
  const site = project({ 'po/app.pot': TEMPLATE, ...files });
  expect([site.potsmith('init', ...args).status, site.list('po')]).toEqual([0, ['app.pot', 'de', 'fr']]);
});

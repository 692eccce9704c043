import { describe, expect, test } from 'vitest';
import { compile, init, lint, merge, stats } from '../../src/library';
import { codes, entry, header, po } from '../support/catalogs';
import { project } from '../support/project';

const contentFor = (name) => (/\.pot$|\/C\//.test(name) ? entry('Oar') : po(entry('Oar', 'Ruder')));

function siteWith(names, more = {}) {
  const site = project({ ...Object.fromEntries(names.map((name) => [name, contentFor(name)])), ...more });
  return { ...site, options: { cwd: site.root, localeFolder: 'l' } };
}

test.each([
  ['WordPress', ['l/shop.pot', 'l/shop-de_DE.po'], 'de_DE shop', 'l/shop-fr.po'],
  ['a domain with hyphens', ['l/my-shop.pot', 'l/my-shop-de.po'], 'de my-shop', 'l/my-shop-fr.po'],
  ['dots', ['l/shop.pot', 'l/shop.de.po'], 'de shop', 'l/shop.fr.po'],
  ['a codeset', ['l/shop.pot', 'l/shop_de_DE.utf8.po'], 'de_DE shop', 'l/shop_fr.utf8.po'],
  ['a template above', ['l/app.pot', 'l/po/de.po'], 'de app', 'l/po/fr.po'],
  ['Phoenix', ['l/errors.pot', 'l/de/LC_MESSAGES/errors.po'], 'de errors', 'l/fr/LC_MESSAGES/errors.po'],
  ['Django', ['l/de/LC_MESSAGES/django.po'], 'de django', 'l/fr/LC_MESSAGES/django.po'],
  [
    'Sphinx',
    ['l/pot/guide/start.pot', 'l/de/LC_MESSAGES/guide/start.po'],
    'de guide/start',
    'l/fr/LC_MESSAGES/guide/start.po',
  ],
  ['the locale C as template', ['l/C/messages.po', 'l/de/messages.po'], 'de messages', 'l/fr/messages.po'],
])('%s is found, and init follows it', async (_, names, expected, made) => {
  const { options, entries } = siteWith(names);
  const { catalogs, diagnostics } = await stats(options);
  expect([catalogs.map(({ locale, domain }) => `${locale} ${domain}`), diagnostics]).toEqual([
    [expected],
    [],
  ]);
  expect((await init({ ...options, locale: 'fr' })).written).toEqual([made]);
  expect(entries(made)).toMatchObject([{ msgid: 'Oar', translations: [''] }]);
});

test.each([
  ['it', 'it de'],
  ['de', 'de it'],
])('the header %s settles what l/de/it.po is', async (language, expected) => {
  const { options } = siteWith([], { 'l/de/it.po': header({ language }) });
  const [{ locale, domain }] = (await stats(options)).catalogs;
  expect(`${locale} ${domain}`).toBe(expected);
});

test('what is passed over is named', async () => {
  const result = await stats(siteWith(['l/app.pot', 'l/de.po', 'l/old/2019/backup/de.po']).options);
  expect(result.diagnostics).toMatchObject([{ code: 'passed-over', details: ['l/old/2019/backup/de.po'] }]);
});

describe('several places', () => {
  const NAMES = ['a/de/LC_MESSAGES/django.po', 'a/de_AT/LC_MESSAGES/django.po', 'b/de/LC_MESSAGES/django.po'];

  test.each([
    [['a', 'b'], 3],
    [['.'], 3],
    [[NAMES[0], NAMES[2]], 2],
  ])('%j have %d files', async (localeFolder, fileCount) => {
    expect(await lint({ ...siteWith(NAMES).options, localeFolder })).toMatchObject({ status: 0, fileCount });
  });

  test('that would compile to one file are an error, unless each goes beside its own', async () => {
    const options = { ...siteWith(NAMES).options, localeFolder: ['a', 'b'] };
    expect(codes(await compile({ ...options, compiledFolder: 'out' }))).toEqual(['same-output']);
    expect((await compile({ ...options, beside: true })).written).toEqual(
      NAMES.map((name) => name.replace('.po', '.mo')),
    );
  });
});

test('a .po elsewhere serves as the template, without its translations and comments', async () => {
  const site = siteWith(['l/de/LC_MESSAGES/django.po'], { 'en.po': po(entry('Boat', 'A boat', '# mine')) });
  await merge({ ...site.options, template: 'en.po', obsolete: false, fuzzy: false });
  expect(site.read('l/de/LC_MESSAGES/django.po')).toBe(po(entry('Boat')));
});

test('compile writes the names that a runtime loads', async () => {
  const { options } = siteWith(['l/shop.pot', 'l/de_DE.po']);
  const result = await compile({ ...options, compiledFolder: 'out', fileName: '{domain}-{locale}.mo' });
  expect(result.written).toEqual(['out/shop-de_DE.mo']);
});

import { describe, expect, test } from 'vitest';
import { stats } from '../../src/library';
import { codes, entry, obsolete, po } from '../support/catalogs';
import { project } from '../support/project';

const FILES = {
  'po/de/app.po': `#, fuzzy\n${po(entry('a', 'A'), entry('b', 'B', '#, fuzzy'), entry('c', '', '#, fuzzy'), obsolete(entry('d', 'D')))}`,
  'po/fr/app.po': po(entry('a', 'A')),
};

test('prints a table with bars, and what is missing', () => {
  expect(project(FILES).potsmith('stats', 'po', '--missing')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: `\
Locale  Domain  Translated  Fuzzy  Untranslated    Done
de      app              1      1             1   33.3%  ██████▒▒▒▒▒▒▒░░░░░░░
fr      app              1      0             0  100.0%  ████████████████████

po/de/app.po:12: fuzzy: "b"
po/de/app.po:16: untranslated: "c"
`,
  });
});

test.each(['--json', '--format json', '--reporter json'])('%s prints JSON', (flags) => {
  const { stdout } = project(FILES).potsmith('stats', 'po', '--locale', 'de', ...flags.split(' '));
  const counts = { translated: 1, fuzzy: 1, untranslated: 1, total: 3, percent: 33.3 };
  expect(JSON.parse(stdout)).toEqual({
    catalogs: [{ locale: 'de', domain: 'app', file: 'po/de/app.po', ...counts }],
  });
});

test("compile's configured format is not that of stats", () => {
  const site = project({ ...FILES, 'potsmith.config.json': '{ "outputFolder": "po", "format": "json" }' });
  expect(site.potsmith('stats').stdout).toMatch(/^Locale/);
  expect(site.potsmith('stats', '--format', 'mo').stderr).toContain('must be text or json');
});

test.each([
  ['33.33', 0],
  ['34%', 1],
  ['101', 2],
  ['most', 2],
])('--min %s exits %i', (min, status) => {
  expect(project(FILES).potsmith('stats', 'po', '--min', min).status).toBe(status);
});

describe('beside a template', () => {
  const template = po(entry('a'), entry('b'));
  const complete = po(entry('a', 'A'), entry('b', 'B'));
  const counted = (files, options = {}) =>
    stats({ cwd: project({ 'app.pot': template, ...files }).root, localeFolder: '.', ...options });

  test.each([
    ['', { translated: 0, untranslated: 0, absent: 2, percent: 0 }],
    [po(), { translated: 0, untranslated: 0, absent: 2, percent: 0 }],
    [po(entry('a', 'A')), { translated: 1, untranslated: 0, absent: 1, percent: 50 }],
    [po(...[...'awxyz'].map((msgid) => entry(msgid, 'X'))), { translated: 5, absent: 1 }],
  ])('a file that lacks messages keeps its counts, but fails --min (%#)', async (content, counts) => {
    const files = { 'de/app.po': content };
    const result = await counted(files);
    expect([result.status, codes(result), result.catalogs]).toMatchObject([0, ['absent-messages'], [counts]]);
    expect((await counted(files, { min: 60 })).status).toBe(1);
  });

  test.each([
    [{}, 1],
    [{ domain: 'mail' }, 1],
    [{ domain: 'app' }, 0],
    [{ locale: 'fr' }, 0],
  ])("a locale without a domain's file counts as untranslated, with %j", async (options, status) => {
    const files = {
      'mail.pot': template,
      'de/app.po': complete,
      'fr/app.po': complete,
      'fr/mail.po': complete,
    };
    expect((await counted(files, { min: 1, ...options })).status).toBe(status);
  });

  test('a domain without messages needs no file', async () => {
    expect((await counted({ 'default.pot': po(), 'de/app.po': complete }, { min: 100 })).status).toBe(0);
  });
});

describe('the locale folder', () => {
  const LAYOUTS = [
    'de/app.po',
    'de/mail.po',
    'pt-BR/LC_MESSAGES/app.po',
    'sr@latin.po',
    'app.pot',
    'de/.#app.po',
    'README',
  ];
  const found = (options) =>
    stats({
      cwd: project(Object.fromEntries(LAYOUTS.map((name) => [name, po()]))).root,
      localeFolder: '.',
      ...options,
    });

  test.each([
    [{}, ['de app', 'de mail', 'pt-BR app', 'sr@latin app']],
    [{ locale: ['pt_br', 'sr@latin'] }, ['pt-BR app', 'sr@latin app']],
    [{ domain: 'mail' }, ['de mail']],
  ])('is searched in every layout, with %j', async (options, expected) => {
    expect((await found(options)).catalogs.map(({ locale, domain }) => `${locale} ${domain}`)).toEqual(
      expected,
    );
  });

  test.each([
    [{ locale: 'fr' }, 'unknown-locale'],
    [{ locale: '../de' }, 'unknown-locale'],
    [{ domain: 'male' }, 'unknown-domain'],
    [{ locale: 'pt_BR', domain: 'mail' }, 'no-catalogs'],
    [{ localeFolder: 'nowhere' }, 'missing-path'],
    [{ localeFolder: 'de/gone.po' }, 'missing-path'],
  ])('with %j is an error', async (options, code) => {
    const result = await found(options);
    expect([result.status, codes(result)]).toEqual([2, [code]]);
  });

  test('must be given', () => expect(found({ localeFolder: undefined })).rejects.toThrow('no locale folder'));
});

test('an empty file is not translated', async () => {
  const result = await stats({ cwd: project({ 'de.po': '' }).root, localeFolder: '.', min: 90 });
  expect(result).toMatchObject({ status: 1, catalogs: [{ percent: 0 }] });
});

test('what only the template has is listed as missing, with its place there', async () => {
  const cwd = project({ 'app.pot': po(entry('a')), 'de.po': po() }).root;
  const [{ missing }] = (await stats({ cwd, localeFolder: '.', missing: true })).catalogs;
  expect(missing).toMatchObject([{ msgid: 'a', file: 'app.pot', line: 7 }]);
});

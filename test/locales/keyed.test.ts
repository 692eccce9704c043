import { describe, expect, test } from 'vitest';
import { init, lint, merge, stats } from '../../src/library';
import { codes } from '../support/catalogs';
import { project } from '../support/project';

const ENGLISH = `en:
  hello: "Hello %{name}"
  bye: Goodbye
  oars:
    one: One oar
    other: "%{count} oars"
  day: "%b %d"
`;
const POLISH = `pl:
  # by Ola
  hello: "Cześć %{imie}"
  oars:
    one: Jedno wiosło
    other: "%{count} wiosła"
  day: "%e.%m"
  gone: Było
`;

function siteWith(files) {
  const site = project(files);
  return { ...site, options: { cwd: site.root, localeFolder: 'l' } };
}

const rails = () => siteWith({ 'l/en.yml': ENGLISH, 'l/pl.yml': POLISH });
const places = ({ diagnostics }) => diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`);

test('lint gives each fault its file and line', async () => {
  expect(places(await lint(rails().options))).toEqual([
    'l/en.yml:3 missing-key',
    'l/pl.yml:3 placeholders',
    'l/pl.yml:5 missing-category',
    'l/pl.yml:5 missing-category',
    'l/pl.yml:8 surplus-key',
  ]);
});

test("stats counts the source's keys, and a plural only when it is whole", async () => {
  const [catalog] = (await stats({ ...rails().options, missing: true })).catalogs;
  expect(catalog).toMatchObject({ locale: 'pl', translated: 2, untranslated: 2, total: 4 });
  expect(catalog.missing.map(({ context }) => context)).toEqual(['bye', 'oars']);
});

test('merge names what a Rails file lacks and has to spare, and leaves it as it is', async () => {
  const site = rails();
  const { status, diagnostics, written } = await merge(site.options);
  expect([status, written, site.read('l/pl.yml')]).toEqual([0, [], POLISH]);
  expect(diagnostics).toMatchObject([
    { code: 'missing-key', details: ['+ bye'] },
    { code: 'surplus-key', details: ['l/pl.yml:8: gone'] },
  ]);
});

test('merge gives a JSON file a null for each key that it lacks, and removes nothing', async () => {
  const site = siteWith({
    'l/en.json': '{ "a": "A", "b": "B", "c": ["C"] }',
    'l/de.json': '{ "a": "Ä", "z": "Z" }',
  });
  expect((await merge({ ...site.options, check: true })).status).toBe(1);
  expect(codes(await merge(site.options))).toEqual(['surplus-key']);
  expect(site.read('l/de.json')).toBe('{ "a": "Ä", "z": "Z", "b": null, "c": null }');
  expect((await merge({ ...site.options, check: true })).status).toBe(0);
});

test.each([
  [
    'Rails in subfolders',
    { 'l/views/en.yml': 'en:\n  a: A\n', 'l/models/boat.en.yml': 'en:\n  b: B\n' },
    ['l/models/boat.de.yml', 'l/views/de.yml'],
  ],
  ['i18next', { 'l/en/common.json': '{ "a": "A", "b": "B" }' }, ['l/de/common.json']],
  [
    'Android',
    {
      'l/values/strings.xml': '<resources><string name="a">A</string><string name="b">B</string></resources>',
    },
    ['l/values-de/strings.xml'],
  ],
  ['Java', { 'l/app.properties': 'a=A\nb=B\n' }, ['l/app_de.properties']],
])('init starts a locale of %s', async (_, files, made) => {
  const { options } = siteWith(files);
  expect((await init({ ...options, locale: 'de' })).written.toSorted()).toEqual(made);
  const { catalogs } = await stats(options);
  expect(catalogs.reduce((sum, { untranslated }) => sum + untranslated, 0)).toBe(2);
});

test('--source-locale chooses the template', async () => {
  const result = await stats({ ...rails().options, sourceLocale: 'pl' });
  expect(result.catalogs).toMatchObject([{ locale: 'en', total: 4, untranslated: 1 }]);
});

test('the leaves of i18n-translators-tools are read, and one made for another text needs review', async () => {
  const { options } = siteWith({
    'l/default.yml': 'default:\n  a: Boat\n  b: Oars\n',
    'l/de.yml':
      'de:\n  a:\n    default: Boat\n    translation: Boot\n    flag: ok\n  b:\n    default: Oar\n    t: Ruder\n',
  });
  expect((await stats(options)).catalogs).toMatchObject([{ locale: 'de', translated: 1, fuzzy: 1 }]);
});

test('a broken file is a finding of lint, and an error of merge', async () => {
  const { options } = siteWith({ 'l/en.yml': ENGLISH, 'l/de.yml': 'de:\n  a: "open\n  b: [\n' });
  expect(await lint(options)).toMatchObject({
    status: 1,
    diagnostics: [{ file: 'l/de.yml', code: 'syntax' }],
  });
  expect((await merge(options)).status).toBe(2);
});

describe('--since', () => {
  test.each([lint, stats, merge])('names a translation whose source has changed (%#)', async (command) => {
    const site = siteWith({
      'l/en.yml': 'en:\n  a: Boat\n  b: Oar\n',
      'l/de.yml': 'de:\n  a: Boot\n  b: Ruder\n',
    });
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) site.git(...args);
    site.write({ 'l/en.yml': 'en:\n  a: Ship\n  b: Sail\n', 'l/de.yml': 'de:\n  a: Schiff\n  b: Ruder\n' });
    expect(places(await command({ ...site.options, since: 'HEAD' }))).toEqual([
      'l/de.yml:3 stale-translation',
    ]);
  });
});

test('a lone key "other" is no plural, and a language may choose the format of a value', () => {
  const site = project({
    'l/en.yml': 'en:\n  kinds:\n    other: Other\n  fare: "{{price}} each"\n',
    'l/de.yml': 'de:\n  kinds:\n    other: Andere\n  fare: "je {{price, currency}}"\n',
  });
  expect(site.potsmith('lint', 'l', '--strict').stderr).toContain('no findings');
  site.potsmith('init', 'ru', 'l');
  expect(site.potsmith('stats', 'l', '--locale', 'ru', '--missing').stdout).toContain(
    '(context "kinds.other")',
  );
});

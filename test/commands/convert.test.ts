import { expect, test } from 'vitest';
import { converting, poOf } from '../support/converting';
import { entry } from '../support/entries';
import { project } from '../support/project';

const EN =
  'en:\n  dock:\n    open: Open\n    shut: Shut\n  oars:\n    one: An oar\n    other: "%{count} oars"\n  fare: 3\n';
const DE = "# Checked in May\nde:\n  dock:\n    open: 'Offen'  # an adjective\n  fare: 4\n  gone: Weg\n";
const rails = (more = {}) => converting({ 'c/en.yml': EN, 'c/de.yml': DE, ...more });
const rowsOf = (site, name) =>
  site.entries(name).map(({ context, msgid, translations }) => [context, msgid, ...translations]);

test('a key becomes the context, and its source text the msgid', async () => {
  const site = rails();
  expect(site.potsmith('convert', 'c/{locale}.yml', 'po/{locale}.po').status).toBe(0);
  expect(site.list('po')).toEqual(['de.po', 'en.po']);
  expect(rowsOf(site, 'po/de.po')).toEqual([
    ['dock.open', 'Open', 'Offen'],
    ['dock.shut', 'Shut', ''],
    ['oars', 'An oar', '', ''],
    ['gone', 'gone', 'Weg'],
  ]);
  await site.converted('c/en.yml', 'app.pot');
  expect(rowsOf(site, 'app.pot').map((row) => row.join())).toEqual([
    'dock.open,Open,',
    'dock.shut,Shut,',
    'oars,An oar,,',
  ]);
});

test('on the way back, only what was edited changes, and an empty text wipes nothing', async () => {
  const site = rails();
  const { text } = await site.converted('c/de.yml', 'de.po');
  expect((await site.converted('de.po', 'c/de.yml')).text).toBe(DE);
  expect((await site.converted('de.po', 'new/de.yml')).text).toContain('fare: 4\n');
  site.write({
    'de.po': text
      .replace('"Weg"', '""')
      .replace('"Offen"', '"Auf"')
      .replace('"Shut"\nmsgstr ""', '"Shut"\nmsgstr "No"'),
  });
  expect(site.potsmith('convert', 'de.po', 'c/de.yml', '--check').status).toBe(1);
  expect((await site.converted('de.po', 'c/de.yml')).text).toBe(
    DE.replace('Offen', 'Auf').replace('  fare', '    shut: "No"\n  fare'),
  );
  expect(site.potsmith('convert', 'de.po', 'c/de.yml', '--check').status).toBe(0);
});

test('plural forms go by their numbers, not their order', async () => {
  const site = rails({ 'c/lv.yml': 'lv:\n  oars:\n    zero: airu\n    one: airis\n    other: airi\n' });
  await site.converted('c/lv.yml', 'lv.po');
  const rule = /plural=(.*?);/.exec(site.read('lv.po').replaceAll('"\n"', ''))[1];
  const { translations } = site.entries('lv.po').find(({ plural }) => plural);
  expect([0, 1, 2].map((n) => translations[new Function('n', `return ${rule}`)(n)])).toEqual([
    'airu',
    'airis',
    'airi',
  ]);
});

test('a fuzzy text goes only where it can be marked, and a changed source makes one', async () => {
  const site = rails();
  await site.converted('c/de.yml', 'de.po');
  site.write({ 'c/en.yml': EN.replace('Open', 'Open now') });
  await site.converted('c/de.yml', 'de.po');
  expect(site.entries('de.po')[0]).toMatchObject({
    msgid: 'Open now',
    flags: ['fuzzy'],
    previous: { msgid: 'Open' },
  });
  expect((await site.converted('de.po', 'de.xlf')).text).toMatch(/state="needs-[^>]*>Offen/);
  const { text, warnings } = await site.converted('de.po', 'de.json');
  expect([text.includes('Offen'), warnings[0]]).toEqual([
    false,
    expect.stringContaining('1 fuzzy text is left out'),
  ]);
});

test('plain gettext finds a unit of XLIFF by its source text', async () => {
  const xliff = `<xliff version="1.2"><file source-language="en" target-language="de"><body>
<trans-unit id="1"><source>Open</source><target>Offen</target></trans-unit></body></file></xliff>`;
  const site = converting({
    'de.xlf': xliff,
    'de.po': poOf('de', entry({ msgid: 'Open', translations: ['Auf'] })),
  });
  expect((await site.converted('de.po', 'de.xlf')).text).toBe(xliff.replace('Offen', 'Auf'));
});

test('--map takes only the keys that it names, by whole segments', async () => {
  const site = rails({
    'theirs/de.yml': 'de:\n  pier:\n    shut: Zu\n  piers: Molen\n',
    'map.yml': 'pier: dock\nlost: dock.open\n',
  });
  const { text, warnings } = await site.converted('theirs/de.yml', 'c/de.yml', { map: 'map.yml' });
  expect([text, warnings]).toEqual([
    DE.replace('  fare', '    shut: Zu\n  fare'),
    [expect.stringContaining('"lost"')],
  ]);
});

test('a text is normalised only when asked', async () => {
  const site = rails({ 'c/de.yml': 'de:\n  dock:\n    open: O\u0308ffnen\n' });
  expect((await site.converted('c/de.yml', 'a/de.json')).text).toContain('O\u0308');
  expect((await site.converted('c/de.yml', 'b/de.json', { normalize: 'nfc' })).text).toContain('\u00d6');
});

test('a compiled catalog comes back', async () => {
  const oars = entry({ context: 'boat', msgid: 'Oar', plural: 'Oars', translations: ['Ruder', 'Riemen'] });
  const site = converting({ 'de.po': poOf('de', oars) });
  await site.converted('de.po', 'de.mo');
  await site.converted('de.mo', 'back.po');
  expect(rowsOf(site, 'back.po')).toEqual([['boat', 'Oar', 'Ruder', 'Riemen']]);
});

test('the source is found beside a locale with an extended subtag', async () => {
  const site = rails({ 'c/zh-YUE.yml': 'zh-YUE:\n  dock:\n    open: 開\n' });
  expect((await site.converted('c/zh-YUE.yml', 'out.po')).warnings).toEqual([]);
  expect(rowsOf(site, 'out.po')[0]).toEqual(['dock.open', 'Open', '開']);
});

test.each([
  [
    'a broken file among good ones',
    { 'c/fr.yml': 'fr:\n  a: "open\n' },
    ['c/{locale}.yml', 'out/{locale}.po'],
    /^c\/fr\.yml:\d+/,
  ],
  [
    'a locale that is a path',
    { 'a.po': poOf('../../x', entry({ msgid: 'a', translations: ['b'] })) },
    ['a.po', 'out/{locale}.json'],
    /is not a locale/,
  ],
  ["another language's file", { 'c/fr.yml': 'fr:\n  a: b\n' }, ['c/fr.yml', 'c/de.yml'], /is for de, but/],
  ['an unknown format', {}, ['c/de.yml', 'out/de.doc'], /--to/],
])('%s is an error, and nothing is written', (_, files, args, said) => {
  const site = project({ 'c/en.yml': EN, 'c/de.yml': DE, ...files });
  const { status, stderr } = site.potsmith('convert', ...args);
  expect([status, stderr, site.has('out'), site.read('c/de.yml')]).toEqual([
    2,
    expect.stringMatching(said),
    false,
    DE,
  ]);
});

test.each(['json', 'yml', 'properties', 'ts'])(
  'plain gettext comes back from .%s with only its edits',
  async (extension) => {
    const po = poOf(
      'tr',
      entry({ msgid: 'Open. Now.', translations: ['Aç'] }),
      entry({ msgid: 'Shut', translations: ['Kapat'] }),
      entry({ context: 'verb', msgid: 'Book', translations: ['Ayırt'] }),
      entry({ msgid: 'An oar', plural: '%d oars', translations: ['Bir kürek', '%d kürek'] }),
    );
    const site = converting({ 'tr.po': po });
    const other = `out/tr.${extension}`;
    const { text } = await site.converted('tr.po', other);
    expect((await site.converted(other, 'tr.po')).text).toBe(po);
    site.write({ [other]: text.replace(/Ay(?:ı|\\u0131)rt/, 'Tut').replace('%d k', '%d K') });
    await site.converted(other, 'tr.po');
    expect(rowsOf(site, 'tr.po').slice(2)).toEqual([
      ['verb', 'Book', 'Tut'],
      // Qt's Turkish has one form.
      [undefined, 'An oar', extension === 'ts' ? '%d Kürek' : 'Bir kürek', '%d Kürek'],
    ]);
  },
);

test("a flat file's empty texts add no dotted key to Rails' file", async () => {
  const site = rails({ 'p/de.properties': 'dock.open=Offen\ndock.shut=\n' });
  expect((await site.converted('p/de.properties', 'c/de.yml')).text).toBe(DE);
});

test('a repeated key draws a warning', async () => {
  const site = rails({ 'c/de.yml': `${DE}  gone: Fort\n` });
  expect((await site.converted('c/de.yml', 'de.po')).warnings).toEqual([
    expect.stringContaining('comments'),
    expect.stringContaining('"gone" is repeated'),
  ]);
});

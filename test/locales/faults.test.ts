/** Files and folders as real projects have them, and as bad luck leaves them. */
import { chmodSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert, lint, merge, stats } from '../../src/library';
import { codes } from '../support/catalogs';
import { converting, poOf } from '../support/converting';
import { entry } from '../support/entries';
import { project } from '../support/project';

const inFolder = (site) => ({ cwd: site.root, localeFolder: 'l' });
const xliff = (...files) =>
  `<xliff version="1.2">\n${files.map(([name, source, target]) => `<file original="${name}" target-language="de"><body><trans-unit id="1"><source>${source}</source><target>${target}</target></trans-unit></body></file>\n`).join('')}</xliff>\n`;
const [DECK, HOLD] = [
  ['deck', 'Deck', 'Oberdeck'],
  ['hold', 'Hold', 'Laderaum'],
];

test.each(['new.xlf', 'new.po'])('a delivery in %s reaches the unit of its own <file>', async (delivery) => {
  const site = converting({ 'de.xlf': xliff(DECK, HOLD), 'new.xlf': xliff(['hold', 'Hold', 'Frachtraum']) });
  await site.converted('new.xlf', 'new.po');
  expect((await site.converted(delivery, 'de.xlf')).text).toBe(xliff(DECK, ['hold', 'Hold', 'Frachtraum']));
});

test('a delivery for a <file> that the target lacks gets that file', async () => {
  const site = converting({ 'de.xlf': xliff(DECK), 'new.xlf': xliff(HOLD) });
  expect((await site.converted('new.xlf', 'de.xlf')).text).toMatch(
    /Oberdeck.*<file original="hold".*id="1".*Laderaum/s,
  );
});

test.each([
  [
    'de.xlf',
    xliff(DECK).replace('</trans-unit>', '<alt-trans><target>Deck</target></alt-trans>$&'),
    'alternative translations',
  ],
  ['de.asf', '<asf locale="de"><str name="a"><val><dnt>Oban</dnt></val></str></asf>', 'not to be translated'],
  ['de.yml', '# Checked in May\n\nde:\n  a: A\n', 'comments'],
])('a new file says what it lacks of %s', async (name, text, what) => {
  const site = converting({ [name]: text });
  expect((await site.converted(name, 'de.po')).warnings.join()).toContain(what);
  expect((await site.converted('de.po', name)).text).toBe(text);
});

test.each(['de.properties', 'de.csv', 'de.txt', 'de.yml', 'de.json', 'de.xlf', 'de.rb'])(
  '%s is refused with a merge conflict',
  async (input) => {
    const site = project({
      [input]: `${input === 'de.xlf' ? '<xliff>' : 'a=A'}\r\n<<<<<<< HEAD\r\nb=B\r\n=======\r\nb=C\r\n>>>>>>> topic\r\n`,
    });
    const { diagnostics } = await convert({ cwd: site.root, input, output: 'de.po' });
    expect(diagnostics).toMatchObject([{ line: 2, message: 'a merge conflict is not resolved' }]);
  },
);

test("a locale with a project's own code counts, and other files do not", async () => {
  const site = project({
    'l/en.json': '{"a": "A"}',
    'l/jp.json': '{}',
    'l/pirate.json': '{"a": "Arr"}',
    'l/package.json': '{"name": "l"}',
  });
  expect((await stats(inFolder(site))).catalogs.map(({ locale }) => locale)).toEqual(['jp', 'pirate']);
});

test.each([
  ['java-format', 'The boat {0}', "L'esquif {0}", ['placeholders']],
  ['java-format', 'The boat {0}', "L''esquif {0}", []],
  ['java-printf-format', '%1$d%% of %2$s', '%2$s : %1$d %%', []],
  ['java-printf-format', '%1$d%% full', '%1$d % plein', ['placeholders']],
  ['c-format', 'Boat %ls', 'Bateau %s', ['placeholders']],
  ['c-format', '%Lf tons', '%f tonnes', ['placeholders']],
  ['c-format', '%lf tons', '%f tonnes', []],
  ['', '%done% of %sum%', 'sur %sum% : %done%', []],
  ['', '%done% of %sum%', '%fait% sur %sum%', ['placeholders']],
  ['', '%dx%d', '%d×%d', []],
  ['', '{n, plural, one {{name} sails} other {# sail}}', '{n, plural, other {# partent}}', []],
  [
    '',
    '{n, plural, one {{name} sails} other {# sail}}',
    '{n, plural, one {part} other {# partent}}',
    ['placeholders'],
  ],
])('lint, under "%s", of %s as %s', async (flag, msgid, text, wanted) => {
  const site = project({
    'l/fr.po': poOf('fr', entry({ msgid, translations: [text], flags: flag ? [flag] : [] })),
  });
  expect(codes(await lint(inFolder(site)))).toEqual(wanted);
});

test("a properties file's texts are MessageFormat's only where they have its placeholders", async () => {
  const site = project({
    'l/a.properties': 'a=Boat {0}\nb=The boat\n',
    'l/a_fr.properties': "a=L'esquif {0}\nb=L'esquif\n",
  });
  expect((await lint(inFolder(site))).diagnostics).toMatchObject([{ line: 1, code: 'placeholders' }]);
});

const STALE = {
  'l/app.pot': poOf('', entry({ msgid: 'Oar' })),
  'l/de.po': poOf('de'),
  'l/nl.po': poOf('nl'),
};

test('a locale that is a link to another is merged with it', async () => {
  const site = project(STALE);
  symlinkSync('de.po', site.path('l/de_AT.po'));
  expect(await merge(inFolder(site))).toMatchObject({ status: 0, written: ['l/de.po', 'l/nl.po'] });
});

test('a read-only catalog is an error, and no file is written', async () => {
  const site = project(STALE);
  chmodSync(site.path('l/nl.po'), 0o444);
  expect(await merge(inFolder(site))).toMatchObject({
    status: 2,
    written: [],
    diagnostics: [{ file: 'l/nl.po', code: 'unwritable' }],
  });
});

test('keys that are numbers or booleans keep their type, and those that are strings keep theirs', async () => {
  const text = 'de:\n  a:\n    404: Weg\n    true: Ja\n  b:\n    "500": Kaputt\n';
  const site = converting({ 'c/de.yml': text });
  await site.converted('c/de.yml', 'de.po');
  expect((await site.converted('de.po', 'new/de.yml')).text).toBe(text);
});

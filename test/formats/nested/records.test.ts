import { expect, test } from 'vitest';
import { rails } from '../../../src/formats/yaml';
import { converting, poOf } from '../../support/converting';
import { entry } from '../../support/entries';
import { valuesIn } from '../../support/nested';

const SOURCE = 'en:\n  oar: Oar\n';

test.each([
  [
    '{translation: Ruder, default: Oar, flag: ok, comment: Wood}',
    { translations: ['Ruder'], flags: [], notes: ['Wood'] },
  ],
  ['{t: Ruder, fuzzy: true}', { translations: ['Ruder'], flags: ['fuzzy'] }],
  ['{t: Ruder, default: Oar}', { translations: ['Ruder'], flags: [] }],
  ['{t: Ruder, default: Oar, fuzzy: true}', { flags: ['fuzzy'] }],
  ['{translation: Ruder, default: Paddle, flag: ok}', { flags: ['fuzzy'], previous: { msgid: 'Paddle' } }],
  [
    '{t: Ruder, default: Oar, old_default: Paddle, flag: changed}',
    { flags: ['fuzzy'], previous: { msgid: 'Paddle' } },
  ],
  ['{translation: "", default: Oar, flag: untranslated, fuzzy: true}', { translations: [''], flags: [] }],
  ['"**NOT_TRANSLATED** Oar"', { translations: [''] }],
])("another tool's leaf %s is one entry", async (written, expected) => {
  const { converted, entries } = converting({ 'en.yml': SOURCE, 'de.yml': `de:\n  oar: ${written}\n` });
  await converted('de.yml', 'de.po');
  expect(entries('de.po')).toMatchObject([{ context: 'oar', msgid: 'Oar', ...expected }]);
});

test('labels that happen to have those names are texts', () => {
  expect(valuesIn(rails, 'de: {a: {translation: x, comment: z}, b: {flag: Fahne, default: x}}')).toEqual({
    'a.translation': 'x',
    'a.comment': 'z',
    'b.flag': 'Fahne',
    'b.default': 'x',
  });
});

test.each(['Paddel', 'Ruder'])('a reviewed text makes the record of %s up to date', async (old) => {
  const record = (text, source, older, flag, fuzzy) =>
    `de:\n  oar:\n    translation: ${text}\n    default: ${source}\n    old_default: ${older}\n    flag: ${flag}\n    fuzzy: ${fuzzy}\n`;
  const { converted, entries } = converting({
    'en.yml': SOURCE,
    'de.yml': record(old, 'Paddle', 'Pole', 'changed', true),
    'de.po': poOf('de', entry({ context: 'oar', msgid: 'Oar', translations: ['Ruder'] })),
  });
  expect((await converted('de.po', 'de.yml')).text).toBe(record('Ruder', 'Oar', '""', 'ok', false));
  await converted('de.yml', 'back.po');
  expect(entries('back.po')).toMatchObject([{ translations: ['Ruder'], flags: [] }]);
});

test('a plural whose source has changed is fuzzy until it is reviewed', async () => {
  const plural = (source) =>
    `de:\n  oar:\n    one: {t: Ruder, default: Oar}\n    other: {t: Ruder, default: ${source}}\n`;
  const { converted, write } = converting({
    'en.yml': 'en: {oar: {one: Oar, other: Oars}}',
    'de.yml': plural('Poles'),
  });
  const { text } = await converted('de.yml', 'de.po');
  expect(text).toContain('#, fuzzy\nmsgctxt "oar"');
  write({ 'de.po': text.replace('#, fuzzy\n', '') });
  expect((await converted('de.po', 'de.yml')).text).toBe(plural('Oars'));
});

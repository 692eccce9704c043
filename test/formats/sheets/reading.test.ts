import { describe, expect, test } from 'vitest';
import { csv } from '../../../src/formats/csv';
import { brief, catalog, open, plural, text } from '../../support/sheets';

const HEADER = 'key,source,translation\n';
const KEYED = {
  ...catalog(
    'de',
    text('open', 'Open'),
    plural('oars', 'An oar', 'Oars', ['', '']),
    text('days.0', 'Sun'),
    text('days.1', 'Mon'),
  ),
  skeleton: [{ path: ['fare'], value: { type: 'number', source: '3' } }],
};
const GETTEXT = catalog(
  'de',
  text(undefined, 'Open'),
  text('door', 'Open'),
  text('door', 'Shut'),
  plural(undefined, 'An oar', 'Oars', ['', '']),
);

function read(content, known?) {
  const file = open(csv, content);
  const result = file.catalogOf('de', known);
  return { ...result, rows: brief(result), warnings: file.warnings.map(({ code, line }) => [code, line]) };
}

describe('rows become translations of known keys', () => {
  const days = [
    ['days.0', 'Sun', 'So'],
    ['days.1', 'Mon', 'Mo'],
  ];
  test.each([
    ['a plural in any order', 'oars.other,Oars,b\noars.one,An oar,a', [['oars', 'An oar', 'a', 'b']]],
    ['a category that the source lacks', 'oars.zero,,Keine', [['oars.zero', 'oars.zero', 'Keine']]],
    ['one text for a plural', 'oars.one,An oar,\noars,Oars,Ruder', [['oars', 'Oars', 'Ruder']]],
    ['a key with spaces round it', ' open ,Open ,Auf', [['open', 'Open', 'Auf']]],
    ['a text that looks like an array', 'open,Open,[nil]', [['open', 'Open', '[nil]']]],
    ['an array in one cell', 'days,"[""Sun"", ""Mon""]","[""So"", ""Mo""]"', days],
    ['an array in rows of one key', 'days,Sun,So\ndays,Mon,Mo', days],
    ['the row with a text, of two', 'open,Open,\nopen,Open,Auf', [['open', 'Open', 'Auf']]],
    ['nothing for a value that is as it was', 'fare,3,3', []],
  ])('%s', (_, rows, expected) => {
    expect(read(HEADER + rows, KEYED)).toMatchObject({ rows: expected, warnings: [] });
  });
});

test.each([
  ['a msgid with and without a context', `${HEADER}door,Open,a\n,Open,b`, ['door', undefined]],
  ['a sheet with no column for keys', 'msgid,msgstr\nOpen,a', [undefined]],
  ['the msgid as the key', 'key,translation\nOpen,a', [undefined]],
])('plain gettext is found by %s', (_, content, contexts) => {
  expect(read(content, GETTEXT)).toMatchObject({
    entries: contexts.map((context) => ({ context })),
    warnings: [],
  });
});

test.each([
  ['an unknown key', KEYED, 'opne,Open,Auf', 'unknown-key', []],
  ['__proto__', KEYED, '__proto__,Open,Auf', 'unknown-key', []],
  [
    'a key that the source never had, which is kept',
    KEYED,
    'own,own,Auf',
    'unknown-key',
    [['own', 'own', 'Auf']],
  ],
  ['a row that says nothing of itself', KEYED, ',,Auf', 'unknown-key', []],
  ['an edit to a number', KEYED, 'fare,3,4', 'not-text', []],
  ['an array that is no longer one', KEYED, 'days,"[""Sun""]",So', 'not-an-array', []],
  ['a msgid that is gone', GETTEXT, ',Ajar,Offen', 'unknown-key', []],
  ['a msgid that is gone from a shared context', GETTEXT, 'door,Ajar,Offen', 'unknown-key', []],
])('there is a warning with its row for %s', (_, known, row, code, rows) => {
  expect(read(`Title\n${HEADER}\n${row}`, known)).toMatchObject({ rows, warnings: [[code, 4]] });
});

test.each([[KEYED], [undefined]])('of two translations of one key, the first counts', (known) => {
  expect(read(`${HEADER}open,Open,Auf\nopen,Open,Offen`, known)).toMatchObject({
    rows: [['open', 'Open', 'Auf']],
    warnings: [['repeated-key', 3]],
  });
});

test('a translation of a source text that has since changed is fuzzy', () => {
  expect(read(`${HEADER}open,Ajar,Angelehnt`, KEYED)).toMatchObject({
    entries: [{ msgid: 'Open', translations: ['Angelehnt'], flags: ['fuzzy'], previous: { msgid: 'Ajar' } }],
    warnings: [['source-changed', 2]],
  });
});

test.each([
  ['a mark asks for review', ',review\nopen,Open,Auf,x', ['fuzzy']],
  ['a cleared mark ends it', ',review\nopen,Open,Auf,', []],
  ['with no column, a text that is as it was stays fuzzy', '\nopen,Open,Auf', ['fuzzy']],
  ['with no column, a new text is reviewed', '\nopen,Open,Offen', []],
])('%s', (_, rest, flags) => {
  const known = catalog('de', text('open', 'Open', 'Auf', { flags: ['fuzzy'] }));
  expect(read(HEADER.trim() + rest, known).entries).toMatchObject([{ flags }]);
});

test('a line end that a spreadsheet changed is no edit', () => {
  const known = catalog('de', text('open', 'a\r\nb', 'c\r\nd'));
  expect(read(`${HEADER}open,"a\nb","c\nd"`, known)).toMatchObject({
    rows: [['open', 'a\r\nb', 'c\r\nd']],
    warnings: [],
  });
});

test.each([
  ['key,en,pl,hits', ['pl'], 'en'],
  ['KEY,PT-BR,EN,url', ['pt-BR'], 'en'],
  ['id,English (en),German (de),id', ['de', 'id'], 'en'],
  ['key,source (fr),en', ['en'], 'fr'],
  ['key,source,translation,de', [], undefined],
])('the header %s has the locales %j', (header, locales, sourceLocale) => {
  const file = open(csv, header);
  expect([file.locales, file.catalogOf(undefined).sourceLocale]).toEqual([locales, sourceLocale]);
});

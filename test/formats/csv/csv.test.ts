import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csv } from '../../../src/formats/csv';
import { brief, catalog, create, open, refusal, text } from '../../support/sheets';

const CLEAN = 'key,source,translation\nopen,Open,Öffnen\nshut,Shut,"Zu\nganz"\n';

describe('the result is that of a clean file', () =>
  test.each([
    ...[';', '\t', '|', '~', ', '].map((one) => [`with ${JSON.stringify(one)}`, CLEAN.replaceAll(',', one)]),
    ...['utf-8', 'utf-16le', 'utf-16be'].map((one) => [`in ${one}`, iconv.encode(`\ufeff${CLEAN}`, one)]),
    ['in UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16le')],
    ['in a code page', iconv.encode(CLEAN, 'cp1252'), { fromCode: 'windows-1252' }],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['under a title', `German, "final";;\n\n${CLEAN}`],
    ["under Excel's hint", `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['with empty rows', CLEAN.replace('\nshut', '\n\n,,\n  \nshut')],
    ['with other headings', 'TRANSLATION,Mine, Key ,Source\nÖffnen,x,open,Open\n"Zu\nganz",,shut,Shut'],
  ])('%s', (_, content, options) => {
    const file = open(csv, content, options);
    expect(brief(file.catalogOf('de'))).toEqual([
      ['open', 'Open', 'Öffnen'],
      ['shut', 'Shut', 'Zu\nganz'],
    ]);
    expect(file.warnings).toEqual([]);
  }));

test.each([
  ['no header', 'open,Open,Auf\n', 'no-header', 1],
  ['a code page that is not named', iconv.encode(CLEAN, 'cp1252'), 'encoding', 2],
  ['a quotation mark that nothing closes', `${CLEAN}a,b,"c\nd,e,f\n`, 'syntax', 5],
  ['a quotation mark that a later row seems to close', `${CLEAN}a,b,"c\nd,e,"f"\n`, 'syntax', 5],
])('%s is an error', (_, content, code, line) => {
  expect(refusal(csv, content)).toMatchObject({ code, file: 'de', line });
});

test('a separator in a text without quotes is a warning', () => {
  expect(open(csv, `${CLEAN}hi,Hello,Hallo, du\n`).warnings).toMatchObject([
    { code: 'extra-cells', line: 4 },
  ]);
});

test.each([
  ...['=1+1', '-x', '@a', '007', '1/2', 'Jan 5', '50%', 'TRUE', "'=1"].map((one) => [one, `'${one}`]),
  ...['12', "'tis", 'May', '5 oars'].map((one) => [one, one]),
])('%s is written as %s', (translation, cell) => {
  const { bytes } = create(csv, [catalog('de', text('a', 'b', translation))]);
  expect(bytes.toString()).toBe(`\ufeffkey,source,translation,notes,review\na,b,${cell},,\n`);
});

test('a .tsv file has tabs', () => {
  expect(create(csv, [catalog('de')], { name: 'de.tsv' }).bytes.toString()).toContain('key\tsource\t');
});

test('half a surrogate pair is a warning', () => {
  expect(create(csv, [catalog('de', text('a', 'b', '\ud83d'))]).warnings).toMatchObject([
    { code: 'not-held', line: 2 },
  ]);
});

describe('an edit', () => {
  const BEFORE = 'Title\r\n"Key";Mine;Source;Translation\r\n"open";"a;b";Open;Auf\r\n';
  function edited(content, locale, entry, options?) {
    const file = open(csv, content, options);
    const read = file.catalogOf(locale, catalog(locale, entry));
    return file.edit([{ catalog: read, entries: [{ old: read.entries[0], entry }] }]);
  }

  test.each([
    ['changes one cell', text('open', 'Open', 'Offen'), BEFORE.replace('Auf', 'Offen')],
    ['updates the source text', text('open', 'Ajar', 'Halb'), BEFORE.replace('Open;Auf', 'Ajar;Halb')],
    ['adds a row', text('shut', 'Shut', 'Zu'), `${BEFORE}shut;;Shut;Zu\r\n`],
    [
      'adds a column for review',
      text('open', 'Open', 'Auf', { flags: ['fuzzy'] }),
      BEFORE.replace('Translation', 'Translation;review').replace('Auf', 'Auf;yes'),
    ],
  ])('%s', (_, entry, after) => {
    expect(edited(BEFORE, 'de', entry).toString()).toBe(after);
  });

  test('adds a column for a new locale', () => {
    const after = edited('key,en,de\nopen,Open,Auf\n', 'sv', text('open', 'Open', 'Öppen'));
    expect(after.toString()).toBe('key,en,de,sv\nopen,Open,Auf,Öppen\n');
  });

  test('keeps the encoding', () => {
    const utf16 = (content) => iconv.encode(content, 'utf-16le', { addBOM: true });
    expect(edited(utf16(BEFORE), 'de', text('open', 'Open', 'Ö'))).toEqual(utf16(BEFORE.replace('Auf', 'Ö')));
  });
});

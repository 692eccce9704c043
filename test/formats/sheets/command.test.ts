/** Sheets on their way out of a project and back, through the built command. */
import { describe, expect, test } from 'vitest';
import { project } from '../../support/project';

const HEADER = String.raw`msgid ""
msgstr ""
"Language: pl\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"
`;
const POLISH = `${HEADER}
#. A verb
#: dock.js:1
msgid "Open"
msgstr "Otwórz"

# Ask Ola
#, fuzzy
msgctxt "door"
msgid "Open"
msgstr "Otwarte"

#, c-format
msgid "%d oar"
msgid_plural "%d oars"
msgstr[0] "%d wiosło"
msgstr[1] ""
msgstr[2] ""

#~ msgid "Old"
#~ msgstr "Stary"
`;
const TEMPLATE = String.raw`msgid ""
msgstr "Plural-Forms: nplurals=2; plural=(n != 1);\n"

msgid "An oar"
msgid_plural "Oars"
msgstr[0] ""
msgstr[1] ""
`;

function converting(files) {
  const { potsmith, read, write } = project(files);
  const convert = (...args) => {
    const { status, stderr } = potsmith('convert', ...args);
    expect(status, stderr).toBe(0);
    return stderr;
  };
  return { convert, read, write, linesOf: (name) => read(name).trim().split('\n') };
}

describe('a gettext catalog', () => {
  test.each(['pl.csv', 'pl.xlsx'])('comes back from %s with every byte', (sheet) => {
    const untranslated = POLISH.replace(/"(?:Otw|%d wio).*"/g, '""');
    const { convert, read } = converting({ 'pl.po': POLISH, 'empty/pl.po': untranslated });
    convert('pl.po', sheet);
    expect(convert(sheet, 'empty/pl.po')).not.toContain('warning');
    expect(read('empty/pl.po')).toBe(POLISH);
  });

  test("takes a translator's forms, marks and comments from a sheet of what was left to do", () => {
    const { convert, read, write, linesOf } = converting({ 'pl.po': POLISH });
    convert('pl.po', 'pl.csv', '--untranslated');
    expect(linesOf('pl.csv').map((line) => line.split(',')[0])).toEqual(['key', 'door', '.few', '.many']);
    const sheet = read('pl.csv');
    write({ 'pl.csv': sheet.replace('yes,Ask Ola', ',Ola agrees').replace('oars,', 'oars,%d wiosła') });
    convert('pl.csv', 'pl.po');
    expect(read('pl.po')).toBe(
      POLISH.replace('Ask Ola\n#, fuzzy', 'Ola agrees').replace('[1] ""', '[1] "%d wiosła"'),
    );
  });

  test('starts from a template, with the forms of its own language', () => {
    const { convert, read, write, linesOf } = converting({ 'app.pot': TEMPLATE });
    convert('app.pot', 'pl.csv');
    expect(linesOf('pl.csv').map((line) => line.split(',')[0])).toEqual(['key', '.one', '.few', '.many']);
    write({ 'pl.csv': read('pl.csv').replace('.many,Oars,', '$&Wioseł') });
    convert('pl.csv', 'pl.po', '--source', 'app.pot');
    expect(read('pl.po')).toContain('msgid_plural "Oars"\nmsgstr[0] ""\nmsgstr[1] ""\nmsgstr[2] "Wioseł"');
  });
});

describe('files with keys', () => {
  const FILES = {
    'c/en.yml': 'en:\n  open: Open\n  shut: Shut\n',
    'c/de.yml': 'de:\n  open: Offen # an adjective\n',
    'c/sv.yml': 'sv:\n  open: Öppen\n',
  };

  test('share one sheet, with a column for each locale', () => {
    const { convert, read, write } = converting(FILES);
    convert('c/{locale}.yml', 'all.csv');
    write({ 'all.csv': read('all.csv').replace('Shut,,', 'Shut,Zu,Stängd') });
    convert('all.csv', 'c/{locale}.yml');
    expect([read('c/de.yml'), read('c/sv.yml')]).toEqual([
      `${FILES['c/de.yml']}  shut: Zu\n`,
      `${FILES['c/sv.yml']}  shut: Stängd\n`,
    ]);
  });

  test('take no translation of a source text that has since changed', () => {
    const { convert, read } = converting({
      ...FILES,
      'de.csv': 'key,source,translation\nshut,Ajar,Halb\n',
    });
    expect(convert('de.csv', 'c/de.yml')).toMatch(/de\.csv:2: warning: .*"Ajar" to "Shut"/);
    expect(read('c/de.yml')).toBe(FILES['c/de.yml']);
  });

  test("bring new source texts to a sheet that exists, and mark every locale's translations of the old", () => {
    const { convert, write, linesOf } = converting(FILES);
    convert('c/{locale}.yml', 'all.csv');
    write({ 'c/en.yml': 'en:\n  open: Ajar\n  shut: Locked\n' });
    convert('c/de.yml', 'all.csv');
    expect(linesOf('all.csv').slice(1)).toEqual([
      'open,Ajar,Offen,Öppen,an adjective,yes,yes',
      'shut,Locked,,,,,',
    ]);
  });

  test('keep a text and a plural of one name, where the source has only the plural', () => {
    const source = '{"oar_one": "An oar", "oar_other": "Oars"}';
    const german = { oar: 'Ruder', oar_one: 'Ein Ruder', oar_other: 'Viele Ruder' };
    const { convert, read } = converting({
      'c/en.json': source,
      'c/de.json': JSON.stringify(german),
      'new/en.json': source,
    });
    convert('c/de.json', 'de.csv');
    convert('de.csv', 'new/de.json');
    expect(JSON.parse(read('new/de.json'))).toEqual(german);
  });
});

test('a sheet of no bytes, as a failed export leaves, is a warning', () => {
  const { convert } = converting({ 'pl.xlsx': '', 'pl.po': POLISH });
  expect(convert('pl.xlsx', 'pl.po')).toContain('pl.xlsx: warning: this file is empty');
});

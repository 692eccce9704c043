import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileCatalog, Parser, readCatalog, writeCatalog } from '../../src/library';
import { entry, header, po } from '../support/catalogs';
import { POLISH_CATALOG } from '../support/hostile-texts';
import { project } from '../support/project';

const ODD =
  `${header({ charset: 'ISO-8859-1' })}msgid   "Oar"\nmsgstr "Rüder"\n\n\n${entry('Keel')}# The end\n`.replaceAll(
    '\n',
    '\r\n',
  );

test('what a program does not change keeps its bytes and its charset', () => {
  const catalog = readCatalog(new Uint8Array(Buffer.from(ODD, 'latin1')));
  expect(writeCatalog(catalog).toString('latin1')).toBe(ODD);
  catalog.entries[1].translations[0] = 'Kiël';
  expect(writeCatalog({ ...catalog }).toString('latin1')).toBe(
    ODD.replace('"Keel"\r\nmsgstr ""', '"Keel"\r\nmsgstr "Kiël"'),
  );
});

test('text is taken as it is, whatever charset it names', () => {
  expect(readCatalog(writeCatalog(readCatalog(ODD))).entries[0].translations).toEqual(['Rüder']);
});

test('a catalog can be made from nothing, and a comment cannot break out of its line', () => {
  const bytes = writeCatalog({
    headers: { Language: 'de' },
    entries: [{ msgid: 'Oar', translations: ['Rüder'], comments: ['a\nmsgid "b"'] }],
  });
  expect(readCatalog(bytes)).toMatchObject({
    headers: { Language: 'de' },
    entries: [{ msgid: 'Oar', translations: ['Rüder'], comments: ['a', 'msgid "b"'] }],
  });
});

test.each(['mo', 'jed', 'json', 'wordpress', 'vue-gettext', 'ttag', 'angular-gettext'])(
  '%s is in memory as compile writes it',
  (format) => {
    const app = project({ 'l/pl/app.po': POLISH_CATALOG });
    app.potsmith('compile', 'l', `--format=${format}`, '--output-folder=out');
    const files = compileCatalog(readCatalog(POLISH_CATALOG), { format, domain: 'app' });
    expect(files.map(({ content }) => content)).toEqual(
      files.map(({ name }) => readFileSync(app.path(`out/${name}`))),
    );
  },
);

test.each([
  [() => readCatalog('\nmsgid "a', 'de.po'), { code: 'syntax', file: 'de.po', line: 2 }],
  [() => compileCatalog(readCatalog(po(entry('a', 'b'), entry('a', 'c')))), { line: 10 }],
  [() => compileCatalog({ headers: {}, entries: [] }), { code: 'bad-option' }],
  [() => writeCatalog({ headers: { A: 'b\nC: d' }, entries: [] }), { code: 'bad-option' }],
  [
    () => writeCatalog({ headers: {}, entries: [{ msgid: 'a', translations: ['\0'] }] }),
    { code: 'not-held' },
  ],
])('a fault is thrown with its code and place (%#)', (work, facts) => {
  expect(work).toThrow(expect.objectContaining(facts));
});

test('Parser gives notes only when it is asked to', () => {
  const source = "// TRANSLATORS: a verb\npgettext('button', 'Book');\n// Other\npgettext('button', 'Book');";
  const parsed = (options) => new Parser(null, options).parse(source)['button\u0004Book'];
  expect(parsed({})).toEqual({ msgid: 'Book', msgctxt: 'button', line: [2, 4] });
  expect(parsed({ addComments: 'TRANSLATORS' }).notes).toEqual(['TRANSLATORS: a verb']);
  expect(parsed({ addComments: true }).notes).toEqual(['TRANSLATORS: a verb', 'Other']);
});

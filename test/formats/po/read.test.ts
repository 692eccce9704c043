import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { Failure } from '../../../src/diagnostics/diagnostic';
import { writePo } from '../../../src/formats/po/write';
import { entry, header, po, read } from '../../support/catalogs';

const failureOf = (content) => {
  try {
    read(content);
  } catch (thrown) {
    return thrown.diagnostic;
  }
};

describe('entries', () => {
  test.each([
    ['strings that are joined', 'msgid "a" "b"\n  "c"\nmsgstr\n"d"', { msgid: 'abc', translations: ['d'] }],
    [
      'a whole entry on one line',
      'msgctxt"c"msgid"a"msgstr"b"',
      { context: 'c', msgid: 'a', translations: ['b'] },
    ],
    ['an empty context', 'msgctxt ""\nmsgid "a"\nmsgstr ""', { context: '' }],
    ['an empty plural', 'msgid "a"\nmsgid_plural ""\nmsgstr[0] "b"', { plural: '', translations: ['b'] }],
    ['blanks in an index', 'msgid "a"\nmsgid_plural "b"\nmsgstr [ 0 ] "c"', { translations: ['c'] }],
    ['letter escapes', 'msgid "\\a\\b\\f\\n\\r\\t\\v\\\\\\""\nmsgstr ""', { msgid: '\x07\b\f\n\r\t\v\\"' }],
    ['numeric escapes', 'msgid "\\033[\\x41\\1011\\15"\nmsgstr ""', { msgid: '\x1b[AA1\r' }],
    [
      'UTF-8 bytes as escapes',
      'msgid "\\303\\251\\15"\nmsgstr "\\357\\273\\277"',
      { msgid: 'é\r', translations: ['\uFEFF'] },
    ],
    ['an escaped backslash before digits', 'msgid "\\\\101"\nmsgstr ""', { msgid: '\\101' }],
    [
      'a bare carriage return',
      'msgid "a\rb"\r\nmsgstr ""\r\n"c\r"\r\n',
      { msgid: 'a\rb', translations: ['c\r'] },
    ],
    [
      'Unicode line separators',
      '# a\u2028b\nmsgid "a\u2028b"\nmsgstr ""',
      { msgid: 'a\u2028b', comments: ['a\u2028b'] },
    ],
    ['comment marks in a string', 'msgid "#~ a"\nmsgstr "<<<<<<< b"', { msgid: '#~ a', obsolete: false }],
    [
      'every kind of comment',
      '# one\n#\n#two\n#.  note\n#: a.js:1 \u2068b c.js\u2069:2\n#, fuzzy, range: 1..5\n#= no-wrap\nmsgid "a"\nmsgstr ""',
      {
        comments: ['one', '', 'two'],
        notes: [' note'],
        references: ['a.js:1', '\u2068b c.js\u2069:2'],
        flags: ['fuzzy', 'range: 1..5'],
        stickyFlags: ['no-wrap'],
        line: 8,
      },
    ],
    ['flags in old spellings', '#! fuzzy c-format\nmsgid "a"\nmsgstr ""', { flags: ['fuzzy', 'c-format'] }],
    [
      'a previous text',
      '#| msgctxt "c"\n#| msgid ""\n#| "o"\n#| msgid_plural "p"\n#, fuzzy\nmsgid "a"\nmsgstr "b"',
      { previous: { context: 'c', msgid: 'o', plural: 'p' }, flags: ['fuzzy'], msgid: 'a' },
    ],
    [
      'an obsolete entry',
      '#~ # kept\n#~| msgid "o"\n#~ msgid ""\n#~ "a"\n#~\n#~ msgstr "b"',
      { comments: ['kept'], previous: { msgid: 'o' }, msgid: 'a', obsolete: true },
    ],
  ])('reads %s', (_, text, expected) => {
    expect(read(text).entries).toMatchObject([expected]);
  });

  test('keeps the order, duplicates and trailing comments', () => {
    const { entries, trailer } = read(
      `${['b', '2', '__proto__', '1', 'b'].map((id) => entry(id)).join('')}#end\n#, x`,
    );
    expect(entries.map(({ msgid }) => msgid)).toEqual(['b', '2', '__proto__', '1', 'b']);
    expect(trailer).toEqual(['#end', '#, x']);
  });

  test('reads an empty file', () => expect(read('')).toMatchObject({ entries: [], trailer: [] }));
});

describe('charsets and line ends', () => {
  const text = (charset, word) => header({ charset }) + entry('a', word);

  test.each([
    ['ISO-8859-1', 'Fähre'],
    ['iso-8859-2', 'łódź'],
    ['KOI8-R', 'паром'],
    ['CP1251', 'паром'],
    ['EUC-JP', '表示'],
    // The second byte of these is that of a backslash.
    ['Shift_JIS', '予表'],
    ['BIG5', '成功'],
  ])('reads %s', (charset, word) => {
    const { entries, encoding } = read(iconv.encode(text(charset, word), charset));
    expect([entries[1].translations[0], encoding]).toEqual([word, charset]);
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('lets a %s mark overrule the header', (encoding) => {
    const bytes = iconv.encode(text('ISO-8859-1', 'łódź').replaceAll('\n', '\r\n'), encoding, {
      addBOM: true,
    });
    expect(read(bytes).entries[1].translations).toEqual(['łódź']);
  });

  test.each([
    ['split between strings', 'msgid ""\nmsgstr "Content-Type: text/plain; char"\n"set=latin1\\n"\n'],
    [
      'after quotes',
      'msgid ""\nmsgstr "Last-Translator: \\"A\\"\\n"\n"Content-Type: text/plain;charset=latin1"\n',
    ],
    [
      'in a header that is not first',
      `${entry('x')}msgid ""\r\nmsgstr ""\r\n"Content-Type: a; charset=latin1\\n"\r\n`,
    ],
  ])('finds a charset %s', (_, head) => {
    expect(read(Buffer.from(head + entry('a', 'ä'), 'latin1')).entries.at(-1).translations).toEqual(['ä']);
  });

  test('takes no message for the header', () => {
    expect(read(entry('a', 'Content-Type: text/html; charset=latin1 ä')).encoding).toBe('UTF-8');
  });

  test("reads a template's CHARSET as UTF-8", () => {
    expect(read(text('CHARSET', 'ä')).entries[1].translations).toEqual(['ä']);
  });

  test.each([
    ['\r\n', true],
    ['\r', false],
    ['\n', false],
  ])('reads lines that end in %j', (end, crlf) => {
    const file = read(po(entry('a', 'b', '# c')).replaceAll('\n', end));
    expect(file).toMatchObject({ crlf, entries: [{}, { msgid: 'a', comments: ['c'], line: 8 }] });
  });
});

describe('a broken file', () => {
  test.each([
    ['msgid "a"\n<<<<<<< HEAD\nmsgstr "b"\n=======\n', 2, 'merge conflict'],
    ['msgid "a"\nmsgstr "b"\n>>>>>>> main\n', 3, 'merge conflict'],
    ['msgid "a\nmsgstr ""', 1, 'not closed'],
    ['msgid "a"\nmsgstr "b\\', 2, 'not closed'],
    ['msgid "a"\nmsgstr "say "b""', 2, 'expected a keyword'],
    ['msgid "a"\nmsgstr "\\q"', 2, 'not a valid escape'],
    ['msgid "a"\nmsgstr "\\0"', 2, 'not a valid escape'],
    ['msgid "a"\nmsgstr "\\377"', 2, 'not a valid escape'],
    ['msgid "a"\nmsgstr "\0"', 2, 'NUL'],
    ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 1, 'expected msgstr'],
    ['msgid "a"\n# c\nmsgstr ""', 1, 'expected msgstr'],
    ['\nmsgstr "a"', 2, 'expected msgid'],
    ['msgid "a"\nmsgstr', 2, 'has no string'],
    ['msgid "a"\nmsgstr "b"\nmsgstr "c"', 3, 'expected msgid'],
    ['msgid "a"\nmsgstr[0] "b"', 2, 'expected msgstr'],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr "c"', 3, 'expected msgstr[0]'],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[2] ""', 4, 'expected msgstr[1]'],
    ['#~ msgid "a"\nmsgstr "b"', 2, 'obsolete'],
    ['msgid "a"\nmsgstr "b"\n#~ "c"', 3, 'not marked'],
    ['msgid "a"\nmsgstr "b"\n\n#| msgid "c"\n', 4, 'expected msgid'],
    ['# c\n"a"', 2, 'no keyword'],
    [Buffer.from('msgid "a"\nmsgstr "ä"', 'latin1'), 2, 'not valid UTF-8'],
    [header({ charset: 'klingon' }), 1, 'not known'],
  ])('%j is an error on line %i', (content, line, message) => {
    expect(failureOf(content)).toMatchObject({
      file: 'x.po',
      line,
      message: expect.stringContaining(message),
    });
  });
});

describe('any catalog', () => {
  const unit = fc.constantFrom(
    ...'ab 1"\\\n\r\t\x07\x1b#~|%é漢😀\u2028\uFEFF',
    'msgid',
    ' long words to wrap ',
  );
  const text = fc.string({ unit });
  const line = text.map((one) => one.replace(/[\r\n]/g, ''));
  const words = (...some) => fc.uniqueArray(fc.constantFrom(...some));
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const source = { context: optional(text), msgid: text, plural: optional(text) };
  const entries = fc.array(
    fc
      .record({
        ...source,
        translations: fc.array(text, { minLength: 1, maxLength: 3 }),
        comments: fc.array(line, { maxLength: 2 }),
        notes: fc.array(line, { maxLength: 2 }),
        references: words('a.js:1', 'b.rb', '\u2068c d.js\u2069:3'),
        flags: words('fuzzy', 'c-format', 'max-length:9'),
        stickyFlags: words('no-wrap', 'x'),
        previous: optional(fc.record(source)),
        obsolete: fc.boolean(),
      })
      .map((one) =>
        one.plural === undefined ? { ...one, translations: one.translations.slice(0, 1) } : one,
      ),
  );

  test('survives writing and reading', () => {
    fc.assert(
      fc.property(entries, fc.constantFrom('\n', '\r\n'), (written, end) => {
        const again = read(writePo(written).replaceAll('\n', end)).entries;
        expect(again.map(({ line, ...rest }) => rest)).toEqual(written);
      }),
    );
  });

  test('once damaged, is read or refused with a line', () => {
    fc.assert(
      fc.property(entries, fc.nat(), fc.nat(12), text, (written, position, length, inserted) => {
        const whole = writePo(written);
        const at = position % (whole.length + 1);
        try {
          read(whole.slice(0, at) + inserted + whole.slice(at + length));
        } catch (thrown) {
          expect(thrown).toBeInstanceOf(Failure);
          expect(thrown.diagnostic.line).toBeGreaterThan(0);
        }
      }),
    );
  });
});

import fc from 'fast-check';
import { po } from 'gettext-parser';
import { expect, test } from 'vitest';
import { compareIds } from '../../../src/catalog/entry';
import { templateHeader } from '../../../src/catalog/header';
import { readPo } from '../../../src/formats/po/read';
import { writePo } from '../../../src/formats/po/write';
import { entry, textOf } from '../../support/entries';

const AWKWARD = fc.constantFrom(
  '"',
  '\\',
  '\n',
  '\r',
  '\t',
  '\x07',
  '\x1b',
  ' ',
  '%s',
  '#~',
  'msgid "x"',
  '\u2028',
  '港',
  '🚢',
  'word ',
);
const CHARACTER = fc
  .string({ unit: 'binary', minLength: 1, maxLength: 1 })
  .filter((character) => !'\0\x04'.includes(character));
const TEXT = textOf(fc.oneof(AWKWARD, CHARACTER));
const NOTE = TEXT.map((text) => text.replace(/[\r\n]/g, ' '));
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const withHeader = (fields, layout?) => writePo([templateHeader({}), entry(fields)], layout);

test('any msgid, context, plural and note survive writing and reading back', () => {
  const fields = fc.record({
    msgid: TEXT,
    context: optional(fc.oneof(fc.constant(''), TEXT)),
    plural: optional(TEXT),
    notes: fc.array(NOTE, { maxLength: 2 }),
    flags: fc.subarray(['javascript-format', 'no-wrap']),
  });
  fc.assert(
    fc.property(fields, optional(fc.integer({ min: 1, max: 120 })), (written, width) => {
      const { entries } = readPo(Buffer.from(withHeader(written, { width })), 'a.pot');
      expect(entries.slice(1)).toMatchObject([written]);
    }),
    { numRuns: 500 },
  );
});

test('a second reader, gettext-parser, gets the same msgid and context', () => {
  // It reads `\a` and its kin as letters, which is why potsmith has a reader of its own.
  const text = TEXT.map((all) => all.replace(/(?![\n\r\t])\p{Control}/gu, '!'));
  fc.assert(
    fc.property(text, text, (msgid, context) => {
      expect(po.parse(withHeader({ msgid, context })).translations[context][msgid]).toMatchObject({
        msgid,
        msgctxt: context,
      });
    }),
    { numRuns: 200 },
  );
});

test('a note cannot add an entry', () => {
  const text = withHeader({ msgid: 'a', notes: ['x\n\nmsgid "b"\rmsgstr ""'] });
  expect(readPo(Buffer.from(text), 'a.pot').entries.map(({ msgid }) => msgid)).toEqual(['', 'a']);
});

test.each([
  [
    'fills lines up to the width',
    { msgid: 'one two three four five six' },
    'msgid ""\n"one two three "\n"four five six"',
  ],
  ['cuts after each newline', { msgid: 'a\nb\n' }, 'msgid ""\n"a\\n"\n"b\\n"'],
  ['leaves a last newline on its line', { msgid: 'a\n' }, 'msgid "a\\n"'],
  ['counts a wide character twice', { msgid: '港'.repeat(10) }, `msgid ""\n"${'港'.repeat(9)}"\n"港"`],
  ['does not move what cannot be broken', { msgid: 'x'.repeat(30) }, `msgid "${'x'.repeat(30)}"`],
  [
    'keeps a placeholder whole',
    { msgid: 'aaaaaaaaaaaaaaa % d', flags: ['c-format'] },
    '#, c-format\nmsgid ""\n"aaaaaaaaaaaaaaa "\n"% d"',
  ],
])('wrapping %s', (_, fields, expected) => {
  expect(writePo([entry(fields)], { width: 20 })).toBe(`${expected}\nmsgstr ""\n`);
});

test('entries sort by code point, then by context with none first', () => {
  const ids = [
    { msgid: 'Z' },
    { msgid: 'a' },
    { msgid: 'a', context: '' },
    { msgid: 'a', context: 'c' },
    { msgid: 'é' },
    { msgid: '\uFF5E' },
    { msgid: '🚢' },
  ];
  expect(ids.toReversed().sort(compareIds)).toEqual(ids);
});

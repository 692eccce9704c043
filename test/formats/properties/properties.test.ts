import fc from 'fast-check';
import { expect, test } from 'vitest';
import { properties } from '../../../src/formats/properties';
import { AWKWARD, created, leaf } from '../../support/converting';
import { open, refusal } from '../../support/sheets';

const pairsIn = (content) =>
  open(properties, content)
    .leavesOf()
    .flatMap(({ path, text }) => [...path, text]);

test.each([
  ['a=1\nb : 2\nc 3\nd\n', ['a', '1', 'b', '2', 'c', '3', 'd', '']],
  ['a\\ b\\:c==x', ['a b:c', '=x']],
  ['a=\\ x  ', ['a', ' x  ']],
  ['a=one \\\r\n   two\\\\\r\nb=2', ['a', 'one two\\', 'b', '2']],
  ['# no \\\na=1\n  ! b=2', ['a', '1']],
  ['a=\\u00e4\\t\\q', ['a', 'ä\tq']],
  ['a=1\na=2', ['a', '2']],
  ["a.b=it''s {0}", ['a.b', "it''s {0}"]],
  ['__proto__=x', ['__proto__', 'x']],
  [Buffer.from('a=ä', 'latin1'), ['a', 'ä']],
  ['\ufeffa=ä', ['\ufeffa', 'ä']],
])('%j is read', (content, pairs) => {
  expect(pairsIn(content)).toEqual(pairs);
});

test('the comment right above a key is its note', () => {
  expect(open(properties, '# Licence\n\n# A verb\na=1').leavesOf()).toMatchObject([
    { notes: ['A verb'], line: 4 },
  ]);
});

test('a short \\u is refused with its line', () => {
  expect(refusal(properties, 'a=1\nb=\\u12')).toMatchObject({ file: 'de', line: 2, code: 'syntax' });
});

test.each([
  ['# c\r\na = 1\r\n', leaf('b', 'ä'), '# c\r\na = 1\r\nb = \\u00E4\r\n'],
  ['a=\\u00f6\n', leaf('a', 'ä'), 'a=\\u00e4\n'],
  ['a=ö\n', leaf('a', 'ä'), 'a=ä\n'],
  ['a=1\na=2\\\n 3\nb=4', leaf('a', 'x'), 'a=1\na=x\nb=4'],
  ['a\n', leaf('a', 'x'), 'a=x\n'],
  ['a=1\\', leaf('b', 'x'), 'a=1\\\n\nb=x\n'],
])('%j with %j is %j', (before, change, after) => {
  expect(open(properties, before).edit([change]).toString()).toBe(after);
});

test("a plural's forms get keys of their own, with a warning", () => {
  const { text, warnings } = created(properties, [leaf(['dock', 'oars'], 'x', { category: 'one' })]);
  expect([text, ...warnings]).toEqual([
    'dock.oars.one=x\n',
    expect.stringContaining('"dock.oars" is a plural'),
  ]);
});

test('any key and text survive a new file and an edit', () => {
  fc.assert(
    fc.property(AWKWARD, AWKWARD, AWKWARD, (key, first, second) => {
      const { bytes } = created(properties, [leaf(key, first)]);
      expect(pairsIn(bytes)).toEqual([key, first]);
      expect(pairsIn(open(properties, bytes).edit([leaf(key, second)]))).toEqual([key, second]);
    }),
  );
});

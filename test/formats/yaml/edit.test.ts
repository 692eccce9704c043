import { expect, test } from 'vitest';
import { rails, yaml } from '../../../src/formats/yaml';
import { created } from '../../support/converting';
import { edited, leavesAt } from '../../support/nested';

test.each([
  ['quotes and a comment stay', "a: 'x'   # c\n", { a: "it's" }, "a: 'it''s'   # c\n"],
  ['what Psych would type is quoted', 'a: x\nb: x\n', { a: 'No', b: '1,5' }, 'a: "No"\nb: "1,5"\n'],
  ['a null gets a value', 'a: # c\nb: x\n', { a: 'z' }, 'a: z # c\nb: x\n'],
  ['a block stays one', 'a: |\n   x\n\n# c\n', { a: 'y\nz\n' }, 'a: |\n   y\n   z\n\n# c\n'],
  ['a block that cannot hold the text', 'a: |- # c\n  x\nb: x\n', { a: ' z' }, 'a: " z" # c\nb: x\n'],
  ['a tag goes', 'a: !binary eA==\n', { a: 'z' }, 'a: z\n'],
  ['the last duplicate changes', 'a: x\na: x\n', { a: 'z' }, 'a: x\na: z\n'],
  [
    'a key follows its siblings',
    'a:\n    b: x\n\n# c\n',
    { 'a.c.d': 'z' },
    'a:\n    b: x\n    c:\n        d: z\n\n# c\n',
  ],
  ['line ends and the mark stay', '\ufeffa: x\r\n', { b: 'z' }, '\ufeffa: x\r\nb: z\r\n'],
  ['no line end is added', 'a: x', { b: 'z' }, 'a: x\nb: z'],
  ['brackets stay', 'a: {b: x}\n', { 'a.b': 'x, z', 'a.c': 'z' }, 'a: {b: "x, z", c: z}\n'],
  ['a gap in a list is filled', 'a:\n- x\n', { 'a.2': 'z' }, 'a:\n- x\n-\n- z\n'],
  ['a text becomes a plural', 'a: x\n', { 'a#one': 'x', 'a#other': 'z' }, 'a:\n  one: x\n  other: z\n'],
  ['a plural becomes a text', 'a:\n  one: x\n  other: x\nb: x\n', { a: 'z' }, 'a: z\nb: x\n'],
  ['one use of an anchor changes', 'a: &a x\nb: *a\n', { b: 'z' }, 'a: &a x\nb: z\n'],
  ['an alias keeps its text', 'a: &a x\nb: *a\n', { a: 'z' }, 'a: &a z\nb: x\n'],
  ['an alias that is still right stays', 'a: &a x\nb: *a\n', { a: 'z', b: 'z' }, 'a: &a z\nb: *a\n'],
  [
    'an alias of a map is merged',
    'a: &a {k: x}\nb: *a\n',
    { 'b.k': 'z' },
    'a: &a {k: x}\nb:\n  <<: *a\n  k: z\n',
  ],
  [
    'a key goes after <<',
    'a: &a {k: x}\nb:\n  <<: *a\n',
    { 'b.k': 'z' },
    'a: &a {k: x}\nb:\n  <<: *a\n  k: z\n',
  ],
  ['a file of comments', '# c\n', { a: 'z' }, '# c\na: z\n'],
  ['a second document stays', 'a: x\n---\na: x\n', { b: 'z' }, 'a: x\nb: z\n---\na: x\n'],
])('%s', (_, before, values, after) => {
  expect(edited(yaml, before, values)).toBe(after);
});

test.each([
  ['de: {}\n', 'de', 'de:\n  a: z\n'],
  ['de:\n', 'de', 'de:\n  a: z\n'],
  ['de:\n  a: x\n', 'no', 'de:\n  a: x\n"no":\n  a: z\n'],
])('%j gets a text for %s', (before, locale, after) => {
  expect(edited(rails, before, { a: 'z' }, locale)).toBe(after);
});

test('a new file has the values that are not text', () => {
  const values = { 'a.1': 'Jan', b: ['symbol', 'a.b'], c: ['number', '1e3'], d: ['null', ''], yes: '' };
  expect(created(rails, leavesAt(values)).text).toBe(
    'de:\n  a:\n    -\n    - Jan\n  b: :a.b\n  c: 1.0e+3\n  d:\n  "yes": ""\n',
  );
});

test.each([
  [{ a: ['reference', '@string/b'] }, 'de: {}\n', 'cannot hold the reference'],
  [{ a: ['number', '1\nb: 2'] }, 'de: {}\n', 'cannot hold the number'],
  [{ a: 'x', 'a.b': 'z' }, 'de:\n  a: x\n  a.b: z\n', 'where I18n will not find it'],
])('%j is written with a warning', (values, text, warning) => {
  expect(created(rails, leavesAt(values))).toMatchObject({
    text,
    warnings: [expect.stringContaining(warning)],
  });
});

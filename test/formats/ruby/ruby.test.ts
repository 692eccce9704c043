import { expect, test } from 'vitest';
import { ruby } from '../../../src/formats/ruby';
import { created } from '../../support/converting';
import { edited, leavesAt, valuesIn } from '../../support/nested';
import { open, refusal } from '../../support/sheets';

test.each([
  [
    `a: 'x\\n', :b => "z\\n", 'c' => %q(w), "d e": 'v', :"f g" => 'u', 404 => 't'`,
    { a: 'x\\n', b: 'z\n', c: 'w', 'd e': 'v', 'f g': 'u', 404: 't' },
  ],
  ['a: "x" \\\n "z"', { a: 'xz' }],
  ['a: <<~T,\n  x\nT\nb: "z"', { a: 'x\n', b: 'z' }],
  ['a: [nil, "Jan",]', { 'a.0': ['null', 'null'], 'a.1': 'Jan' }],
  ['a: %w[x z], b: %i[day]', { 'a.0': 'x', 'a.1': 'z', 'b.0': ['symbol', 'day'] }],
  [
    'a: -1_000, b: 1.5e-3, c: false, d: :"a.b"',
    { a: ['number', '-1000'], b: ['number', '0.0015'], c: ['boolean', 'false'], d: ['symbol', 'a.b'] },
  ],
  ['a: "x", "a" => "z"', { a: 'z' }],
  ['__proto__: {a: "x"}', { '__proto__.a': 'x' }],
])('%j is read', (members, values) => {
  expect(valuesIn(ruby, `{ de: { ${members} } }`)).toEqual(values);
});

test('a file states its locales, notes and encoding', () => {
  const file = open(
    ruby,
    Buffer.from("# encoding: iso-8859-1\n{ :'de-AT' => {\n # A verb\n a: 'ä' } }", 'latin1'),
  );
  expect([file.locales, file.leavesOf()]).toEqual([
    ['de-AT'],
    [{ path: ['a'], text: 'ä', notes: ['A verb'], line: 4 }],
  ]);
});

test.each([
  'a: ->(key, options) { "x" }',
  'a: lambda { |n| n }',
  'a: "x#{1}"',
  'a: "x" + "z"',
  'a: "x".upcase',
  'a: {}.merge({})',
  'a: `ls`',
  'a: /x/',
  'a: NAME',
  'a:',
  '**others',
  'a: "x"\nb: "z"',
  'a: "\\xff"',
  'a: "x',
])('%j is refused with its line', (members) => {
  expect(refusal(ruby, `{ de: {\n${members} } }`)).toMatchObject({ file: 'de', code: 'syntax', line: 2 });
});

test.each([
  ['code before the hash', "# c\nrequire 'x'\n{ de: {} }", { line: 2 }],
  ['code after it', '{ de: {} }\n\nexit', { line: 3 }],
  ['deep nesting', `{ de: ${'['.repeat(50_000)}`, { code: 'too-deep' }],
])('%s is refused', (_, content, fault) => {
  expect(refusal(ruby, content)).toMatchObject(fault);
});

test.each([
  ["{ de: { a: 'x' } } # c", { a: "it's" }, "{ de: { a: 'it\\'s' } } # c"],
  ["{ de: { a: 'x' } }", { a: '#{x}\n' }, '{ de: { a: "\\#{x}\\n" } }'],
  ['{ :de => {\n  :a => 1 # c\n} }', { b: 'z' }, '{ :de => {\n  :a => 1, # c\n  :b => "z"\n} }'],
  ['{ de: {\n  a: 1,\n} }', { 'b-c': 'z' }, '{ de: {\n  a: 1,\n  "b-c": "z",\n} }'],
  ['{ de: {\n  a: <<~T,\n    x\n  T\n} }', { a: 'z', b: 'w' }, '{ de: {\n  a: "z",\n  b: "w",\n} }'],
  ['{ de: {\n  a: <<~T\n    x\n  T\n} }', { b: 'w' }, '{ de: {\n  a: <<~T,\n    x\n  T\n  b: "w"\n} }'],
  ['{ de: { a: %w[x z] } }', { 'a.1': 'w v' }, '{ de: { a: ["x", "w v"] } }'],
  ['# c\n', { a: 'z' }, '# c\n{\n  de: {\n    a: "z"\n  }\n}\n'],
])('%j gets %j', (before, values, after) => {
  expect(edited(ruby, before, values, 'de')).toBe(after);
});

test('a value that claims to be a number cannot bring code in', () => {
  expect(created(ruby, leavesAt({ a: ['number', 'exit'], b: ['symbol', '#{x}'] }))).toMatchObject({
    text: '{\n  de: {\n    b: :"\\#{x}"\n  }\n}\n',
    warnings: [expect.stringContaining('Ruby cannot hold')],
  });
});

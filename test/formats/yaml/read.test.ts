import { expect, test } from 'vitest';
import { formatNameOf } from '../../../src/formats/table';
import { rails, yaml } from '../../../src/formats/yaml';
import { readKeyMap } from '../../../src/formats/yaml/map';
import { valuesIn } from '../../support/nested';
import { open, refusal } from '../../support/sheets';

test.each([
  ['oN', ['boolean', 'true']],
  ['No', ['boolean', 'false']],
  ['~', ['null', 'null']],
  ['', ['null', 'null']],
  [':a.b', ['symbol', 'a.b']],
  ['010', ['number', '8']],
  ['1_000', ['number', '1000']],
  ['1,5', ['number', '15']],
  ['2001-02-03', ['other', '2001-02-03']],
  ['{}', ['empty-map', '{}']],
  ['[]', ['empty-list', '[]']],
  ['y', 'y'],
  ['08', '08'],
  ['1e3', '1e3'],
  ['""', ''],
  ['!!str 5', '5'],
  ["! '%d.%m'", '%d.%m'],
  ['"one\ntwo"', 'one two'],
  ['>\n  one\n  two\n', 'one two\n'],
])('the scalar %j is what Psych takes it for', (written, value) => {
  expect(valuesIn(yaml, `a: ${written}`)).toEqual({ a: value });
});

test.each([
  ['the last duplicate wins whole', 'a: {b: x}\na: {c: y}', { 'a.c': 'y' }],
  ['a key may be a boolean or a symbol', 'yes: x\n:b: y', { true: 'x', b: 'y' }],
  ['a list goes by index', 'a: [~, Jan]', { 'a.0': ['null', 'null'], 'a.1': 'Jan' }],
  ['<< overrides the keys before it', 'a: &a {k: x}\nb: {k: y, <<: *a}', { 'a.k': 'x', 'b.k': 'x' }],
  ['a key after << overrides it', 'a: &a {k: x}\nb: {<<: *a, k: y}', { 'a.k': 'x', 'b.k': 'y' }],
  ['the first of several merges wins', 'b: {<<: [{k: x}, {k: y}]}', { 'b.k': 'x' }],
  ['__proto__ is a key', '__proto__: {a: x}', { '__proto__.a': 'x' }],
  ['a tag is not followed', 'a: !ruby/object:File {path: x}', { 'a.path': 'x' }],
  ['UTF-16', Buffer.from('\ufeffa: ä\r\n', 'utf16le'), { a: 'ä' }],
])('%s', (_, content, values) => {
  expect(valuesIn(yaml, content)).toEqual(values);
});

test('a map of categories alone is a plural', () => {
  const leaves = open(yaml, 'a: {zero: x, other: y}\nb: {one: x, name: y}').leavesOf();
  expect(leaves.map(({ category }) => category)).toEqual(['zero', 'other', undefined, undefined]);
});

test('comments above a key and after it are its notes', () => {
  const [leaf] = open(rails, '# Licence\nde:\n  # A verb\n  a: x # short\n').leavesOf();
  expect(leaf).toEqual({ path: ['a'], text: 'x', notes: ['A verb', 'short'], line: 4 });
});

test('a file may have several locales, and a root that is only there for its anchor', () => {
  const content = 'defaults: &d {a: x}\nde: {<<: *d, b: y}\nfr: {}';
  expect(open(rails, content).locales).toEqual(['de', 'fr']);
  expect([valuesIn(rails, content), valuesIn(rails, content, 'fr')]).toEqual([{ a: 'x', b: 'y' }, {}]);
});

test.each([
  ['no:\n  a: x', 'bad-locale', 1],
  ['de: {a: x}\n---\nde: {a: y}', 'not-read', 2],
])('%j is read with a warning', (content, code, line) => {
  const warnings = [];
  const file = rails.open({ bytes: Buffer.from(content), name: 'de', warn: (one) => warnings.push(one) });
  expect([warnings, file.leavesOf()]).toMatchObject([[{ code, line }], [{ text: 'x' }]]);
});

const levels = Array.from({ length: 30 }, (_, at) => `  k${at + 1}: &k${at + 1} [*k${at}, *k${at}]`);

test.each([
  ['a second colon', 'de:\n  a: b: c', { code: 'syntax', line: 2 }],
  ['an alias with no anchor', 'de:\n  a: *b', { code: 'syntax', line: 2 }],
  ['an alias in its own anchor', 'de: &a\n  a: *a', { code: 'syntax', line: 2 }],
  ['a text in place of a locale', 'de: {}\ntitle: x', { code: 'syntax', line: 2 }],
  ['a list', '- a', { code: 'syntax', line: 1 }],
  ['a control character', 'de:\n  a: \x01', { code: 'syntax', line: 2 }],
  ['Latin-1', Buffer.from('de:\n  a: ä', 'latin1'), { code: 'encoding', line: 2 }],
  ['aliases that double', ['de:', '  k0: &k0 x', ...levels].join('\n'), { code: 'too-deep' }],
  ['deep nesting', `de: ${'['.repeat(50_000)}`, { code: 'too-deep' }],
])('%s is refused', (_, content, fault) => {
  expect(refusal(rails, content)).toMatchObject({ file: 'de', ...fault });
});

test.each([
  ['de.yml', '# c\n---\nde:\n  a: x', 'rails'],
  ['texts.yml', '"pt-BR": {}\nen:\n  a: x', 'rails'],
  ['default.yml', 'default:\n  a: x', 'rails'],
  ['tlh.yml', 'tlh:\n  a: x', 'rails'],
  ['de.yml', 'dock:\n  a: x', 'yaml'],
  ['de.yml', 'no: Nein\nit: Es', 'yaml'],
  ['de.yml', 'nav:\n  a: x', 'yaml'],
])('%s with %j is %s', (path, content, name) => {
  expect(formatNameOf(path, Buffer.from(content))).toBe(name);
});

const keyMap = { open: (input) => ({ pairs: readKeyMap(input) }) };

test("a map's keys are as they are spelt, and one may go to two places", () => {
  expect(open(keyMap, '# c\nno: 010\n"a.b": c\na.b: d').pairs).toEqual([
    { from: 'no', to: '010', line: 2 },
    { from: 'a.b', to: 'c', line: 3 },
    { from: 'a.b', to: 'd', line: 4 },
  ]);
});

test.each([
  ['a: b\nc:', 2],
  ['a:\n  b: c', 1],
  ['- a', 1],
  ['# nothing', 1],
])('%j is no map', (content, line) => {
  expect(refusal(keyMap, content)).toMatchObject({ file: 'de', code: 'syntax', line });
});

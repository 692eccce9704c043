import { expect, test } from 'vitest';
import { parsePython } from '../../../parsers/python';

function strings(source: string, allStrings = true) {
  const found = parsePython(source, { names: new Set(), allStrings }).strings;
  return found.sort((first, second) => first.start - second.start).map(({ text }) => text);
}

test.each([
  ['docstrings and nested strings', '"""a"""\nf(["b", {"c": "d"}])  # "no"', ['a', 'b', 'c', 'd']],
  ['neighbours as one', "x = ('a'\n 'b')\n'c'", ['ab', 'c']],
  ['a sum as one', "'a' + 'b' + 'c' + x + 'd'", ['abc', 'd']],
  ['no sum across a tighter operator', "'a' + '%s' % x; x * 'b' + 'c'", ['a', '%s', 'b', 'c']],
  ['the strings in fields, but no fragment round them', `f"a {d['b']} c"`, ['b']],
  ['no binary data', String.raw`b'\x89PNG', b'text'`, ['text']],
])('asked for all strings, it gives %s', (_, source, expected) => {
  expect(strings(source)).toEqual(expected);
});

test('unasked, it gives none', () => {
  expect(strings("'a'", false)).toEqual([]);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePython } from '../../../parsers/python';
import { SourceError } from '../../../parsers/source-error';
import { msgids, read } from '../../support/messages';

describe.each([
  ['brackets', '[', ']'],
  ['calls', 'f(', ')'],
  ['f-strings', 'f"{', '}"'],
])('nested %s', (_, open, close) => {
  const nested = (depth: number) => `${open.repeat(depth - 1)}_('a')${close.repeat(depth - 1)}`;

  test('are read 1,000 deep', () => {
    expect(msgids(nested(1000), 'a.py')).toEqual(['a']);
  });

  test.each([1001, 100_000])('are an error %d deep', (depth) => {
    expect(read(nested(depth), 'a.py').diagnostics).toMatchObject([{ severity: 'error', code: 'too-deep' }]);
  });
});

test.each([
  ['parentheses up to the limit', `_(${'('.repeat(999)}'a'${')'.repeat(999)})`, 'a'],
  ['a long sum', `_(${"'a' + ".repeat(20_000)}'a')`, 'a'.repeat(20_001)],
  ['a long chain', `${'a.'.repeat(50_000)}_('a')`, 'a'],
])('a message is read through %s', (_, source, msgid) => {
  expect(msgids(source, 'a.py')).toEqual([msgid]);
});

test('hundreds of choices in one argument are a warning', () => {
  expect(read(`_(${"'a' if x else ".repeat(300)}'b')`, 'a.py')).toMatchObject({
    messages: [],
    diagnostics: [{ severity: 'warning' }],
  });
});

test('any text is read, or refused at a place within it', () => {
  const unit = fc.constantFrom(...'_()[]{}\'"\\\n\r#:,=+*. fbrN', '_(', 'f"', '"""', ' if ', 'lambda ');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (source) => {
      try {
        const { calls } = parsePython(source, { names: new Set(['_']), allStrings: true });
        return calls.every(({ nameStart, end }) => source[nameStart] === '_' && source[end - 1] === ')');
      } catch (error) {
        return error instanceof SourceError && error.start < source.length;
      }
    }),
    { numRuns: 5000 },
  );
});

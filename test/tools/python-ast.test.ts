import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineIndex } from '../../parsers/line-index';
import { parsePython } from '../../parsers/python';
import { programs } from './python-programs';

const NAMES = ['_', 'tr', 'gettext', 'ngettext'];

function python(args: string[], input = '') {
  return execFileSync('python3', ['-X', 'utf8', '-W', 'ignore', ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
}

function readWithPotsmith(program: string) {
  const { calls, comments } = parsePython(program, { names: new Set(NAMES) });
  const lines = new LineIndex(program);
  return {
    calls: calls.map(({ name, nameStart, args }) => ({
      name,
      line: lines.lineAt(nameStart),
      args: args.map(({ values }) =>
        values.map((value) => (value.kind === 'literal' ? { text: value.text } : value.kind)),
      ),
    })),
    comments: comments.map(({ start, end }) => program.slice(start, end)),
  };
}

type Found = ReturnType<typeof readWithPotsmith>;

function inAnyOrder({ calls, comments }: Found) {
  return { calls: calls.map((call) => JSON.stringify(call)).sort(), comments };
}

/** Returns the number of calls compared. */
function compare(sources: string[]) {
  const request = JSON.stringify({ names: NAMES, programs: sources });
  const expected: Found[] = JSON.parse(python(['test/tools/python-ast.py'], request));
  const found = sources.map(readWithPotsmith);
  expect(found).toHaveLength(expected.length);
  expected.forEach((result, index) => {
    expect(inAnyOrder(found[index] as Found), sources[index]).toEqual(inAnyOrder(result));
  });
  return expected.flatMap(({ calls }) => calls).length;
}

test.each(readdirSync('fixtures/python'))('reads %s as Python does', (name) => {
  expect(compare([readFileSync(`fixtures/python/${name}`, 'utf8')])).toBeGreaterThan(0);
});

test('reads generated programs as Python does', () => {
  const isRecent = python(['-c', 'import sys; print(sys.version_info >= (3, 12))']).trim() === 'True';
  expect(compare(fc.sample(programs(isRecent), 1000))).toBeGreaterThan(1000);
});

test('knows characters by the names that Python has for them', () => {
  const script = `
import unicodedata
for name in filter(None, (unicodedata.name(chr(point), "") for point in range(0, 0x110000, 7))):
    print("_('\\\\N{%s}')" % name)`;
  expect(compare([python(['-c', script])])).toBeGreaterThan(10_000);
});

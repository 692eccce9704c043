import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { FOLLOWED as PYTHON } from '../parsers/python/constant-programs';
import { FOLLOWED as RUBY } from '../parsers/ruby/constant-programs';

const printed = (program, input) => execFileSync(program, { input, encoding: 'utf8' }).trimEnd().split('\n');

test.each(RUBY)('Ruby looks up the same constant: %s', (_, source, expected) => {
  expect(printed('ruby', `def _(text); puts text; end\n${source}\n`)).toEqual(expected);
});

test.each(PYTHON)('Python looks up the same constant: %s', (_, source, expected) => {
  expect(printed('python3', `def _(text): print(text); return text\n${source}\n`)).toEqual(expected);
});

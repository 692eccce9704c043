import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { ourOutline, prismOutline } from './prism';
import { NAMES, programs } from './programs';

test.each(glob.sync('fixtures/{ruby,rails}/**/*.{rb,rake,jbuilder}'))('Prism agrees on %s', (path) => {
  const source = readFileSync(path, 'utf8');
  const names = [...NAMES, 'N_', 'Nn_', 's_', 'ns_', 'np_'];
  expect(ourOutline(source, names)).toEqual(prismOutline(source, names));
});

test('Prism agrees on generated programs', () => {
  const agree = (source) => {
    const expected = prismOutline(source, NAMES);
    fc.pre(expected !== undefined);
    expect(ourOutline(source, NAMES)).toEqual(expected);
  };
  fc.assert(fc.property(programs, agree), { numRuns: 1000, maxSkipsPerRun: 1 });
});

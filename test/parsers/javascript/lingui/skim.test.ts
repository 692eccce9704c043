import fc from 'fast-check';
import { expect, test } from 'vitest';
import { skim } from '../../../../parsers/javascript/skim/skim';
import { readTree } from '../../../../parsers/javascript/tree/read-tree';
import { linguiProgram } from '../../../support/lingui-programs';
import { NAMES } from '../../../support/shortcuts';

const inOrder = ({ calls, elements, warnings }) =>
  [calls, elements, warnings].map((list) => list.toSorted((a, b) => a.start - b.start));

/** False if the skim gave way. */
function agrees(source, major = 6) {
  const script = { source, typed: true, query: { names: NAMES, lingui: { version: { major, minor: 0 } } } };
  const skimmed = skim(script);
  if (skimmed) expect(inOrder(skimmed)).toEqual(inOrder(readTree(script)));
  return skimmed !== undefined;
}

test.each([4, 5, 6])('the skim reads random macros of Lingui %i as the tree does', (major) => {
  const answered = fc.sample(linguiProgram(major), 150).filter((source) => agrees(source, major));
  expect(answered.length).toBeGreaterThan(50);
});

const IMPORT = "import { t, plural, Trans, useLingui } from '@lingui/macro';\n";
const USES = [
  't`A`',
  "t({ message: 'B' })",
  '<Trans>C</Trans>',
  "_('D')",
  '_(t`E`)',
  'say`F`',
  "i18n._('g')",
];
const NAME = fc.constantFrom('t', 'Trans', '_', 'say', 'plural', 'i18n');
/** N stands for a name, and U for a use. */
const PLACES = [
  'U;',
  'f(N => U);',
  'f((a, N) => { U; }); U;',
  'f(([N]) => U);',
  'f(({ N }) => U);',
  'f(({ a: N }) => U);',
  'f((...N) => U);',
  'f((N): T => U);',
  'f(() => U, [N]);',
  'f(N, U);',
  'f({ N: U, b: N.c });',
  '{ const N = 1; U; }',
  '{ U; function N() {} }',
  '{ U; class N {} }',
  'f(function () { U; { var N; } });',
  'f(function (N) { U; });',
  'f({ N(a) { return U; } });',
  'for (const N of all) U;',
  'try {} catch (N) { U; }',
  '{ const { t, _ } = useLingui(); U; }',
  '{ U; const { t: say } = useLingui(); }',
  '{ const { _: say } = useLingui(), a = 1; U; }',
  'f((useLingui) => { const { t: say } = useLingui(); U; });',
  'a.N`H`; (N)`I`;',
  '{ const { i18n: N } = useLingui(); U; }',
  'a ? U : U;',
  'gettext(U);',
  "{ const K = 'k'; f(<Trans>{gettext(K)}</Trans>); }",
];

test('the skim respects scopes as the tree does', () => {
  const statement = fc
    .tuple(fc.constantFrom(...PLACES), NAME, fc.constantFrom(...USES))
    .map(([place, name, use]) => place.replaceAll('N', name).replaceAll('U', use));
  const programs = fc.sample(fc.array(statement, { minLength: 1, maxLength: 3 }), 2000);
  expect(programs.filter((all) => agrees(IMPORT + all.join('\n'))).length).toBeGreaterThan(400);
});

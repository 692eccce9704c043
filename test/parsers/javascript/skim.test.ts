import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { babelTree } from '../../../parsers/javascript/tree/babel';
import { readTree } from '../../../parsers/javascript/tree/read-tree';
import { swcTree } from '../../../parsers/javascript/tree/swc';
import { compilerParts } from '../../../parsers/vue/compiler-parts';
import { normalised } from '../../../src/system/decode';
import { bothReadingsOfComponent, bothReadingsOfScript, NAMES } from '../../support/shortcuts';

const oneOf = fc.constantFrom;
const shaped = (parts, ...shapes) =>
  fc.tuple(oneOf(...shapes), ...parts).map(([shape, ...values]) => shape(...values));

const TEXT = fc
  .array(
    oneOf('a', ' ', 'é', '🚢', '//', '/*', '*/', '(', ')', '_(', '<b>', '\\n', '\\\\', '\\"', "\\'", '\\x41'),
    { maxLength: 4 },
  )
  .map((parts) => parts.join(''));
const STRING = shaped(
  [TEXT],
  (text) => `'${text}'`,
  (text) => `"${text}"`,
  (text) => `\`${text}\``,
);
const GAP = oneOf('', '', '', ' ', '\n', ' /* _("no") */ ', " // it's\n");
const CALLEE = oneOf(
  '_',
  '__',
  'gettext',
  'ngettext',
  'a.gettext',
  'this.$gettext',
  'a?.b._',
  'f()._',
  'a\n.gettext',
  'my_',
  'K._',
  '(0, _)',
  "a['gettext']",
);
const ATOM = oneOf(
  'a',
  'a.b',
  '1',
  '1.5',
  'null',
  'undefined',
  '_',
  'a._',
  'i++',
  'a.return',
  '/[/"]\\//g',
  "/'/",
  'void 0',
  'K',
  'K',
  'K.trim()',
  'sprintf(K)',
  "a.concat('b')",
);

const { expression, program } = fc.letrec((tie) => {
  const e = tie('expression');
  return {
    call: shaped(
      [CALLEE, GAP, fc.array(fc.oneof(STRING, e), { maxLength: 3 })],
      (callee, gap, args) => `${callee}(${gap}${args.join(`,${gap}`)})`,
    ),
    expression: fc.oneof({ maxDepth: 4 }, ATOM, STRING, tie('call'), tie('call'), tie('compound')),
    compound: shaped(
      [e, e, GAP],
      (a, b, gap) => `${a} +${gap} ${b}`,
      (a, b) => `${a} / ${b}`,
      (a, b) => `(${a}) / (${b})`,
      (a, b) => `${a} < ${b}`,
      (a, b) => `(x ? ${a} : ${b})`,
      (a, b) => `(${a} || ${b})`,
      (a, b) => `[${a}, ...${b}]`,
      (a, b) => `({ _: ${a}, gettext(id) { return ${b}; } })`,
      (a, b) => `\`it's \${${a}} "\${${b}}\``,
      (a, b) => `(<p a="it's" b={${a}}>_('no') // {${b}}<br /></p>)`,
      (a) => `(() => ${a})`,
      (a) => `__\`x\` + ${a}`,
      (a) => `(${a}).gettext()`,
    ),
    program: fc
      .array(
        shaped(
          [e, e],
          (a) => `x = ${a};`,
          (a) => `x = ${a}\n`,
          (a, b) => `const K = ${a}; x = ${b}`,
          (a, b) => `const K = a.b - 1 ? 'k' : ${a}; _(K, ${b})`,
          (a, b) => `const K = a ? b.c ? 'k' : 'l' : ${a}; _(K, ${b})`,
          (a, b) => `const K = a ? b.c - 1 : ${a}; _(K, ${b})`,
          (a, b) => `const K = (${a}) * 2 ? 'k' : 'l', L = (${b}) - 1; _(K, L)`,
          (a, b) => `let L = ${a}, K = L\n_(K, ${b})`,
          (a, b) => `if (${a}) ${b};`,
          (a) => `function gettext(_) { return ${a} }`,
          (a) => `class A { _(x) { y = ${a} } }`,
          (a, b) => `for (const _ of ${a}) { z = ${b} }`,
        ),
        { minLength: 1, maxLength: 3 },
      )
      .map((statements) => statements.map((statement) => `{ ${statement} }`).join('\n')),
  };
});

test('the skim answers as the whole tree does, on generated programs', () => {
  let answered = 0;
  fc.assert(
    fc.property(fc.oneof(program, expression), fc.boolean(), (source, typed) => {
      const { shortcut, reference } = bothReadingsOfScript(source, typed);
      if (!shortcut || reference.error !== undefined) return;
      answered += Number(reference.calls.length > 0);
      expect(shortcut).toEqual(reference);
    }),
    { numRuns: 3000 },
  );
  expect(answered).toBeGreaterThan(500);
});

test("Babel's tree is read as SWC's is, on generated programs", () => {
  let compared = 0;
  fc.assert(
    fc.property(program, fc.boolean(), (source, typed) => {
      const trees = [babelTree(source, typed), swcTree(source, typed)];
      if (trees.some((tree) => tree instanceof Error)) return;
      const [byBabel, bySwc] = trees.map((tree) => {
        const { calls, comments } = readTree({ source, typed, query: { names: NAMES } }, tree);
        return { calls: calls.toSorted((a, b) => a.nameStart - b.nameStart), comments };
      });
      compared++;
      expect(byBabel).toEqual(bySwc);
    }),
    { numRuns: 500 },
  );
  expect(compared).toBeGreaterThan(200);
});

// TREE=../app npm test compares them on any project.
test('the skims answer as the real parsers do, on real files', { timeout: 600_000 }, () => {
  const patterns = process.env.TREE
    ? ['**/*.{js,jsx,mjs,cjs,ts,tsx,vue}']
    : ['{src,parsers,test,fixtures}/**/*.{js,jsx,ts,vue}'];
  let answered = 0;
  const agree = (file, { shortcut, reference }) => {
    if (!shortcut || reference.error !== undefined) return;
    answered++;
    expect(shortcut, file).toEqual(reference);
  };
  for (const file of glob.sync(patterns, { cwd: process.env.TREE ?? '.', absolute: true })) {
    const source = normalised(readFileSync(file, 'utf8'));
    if (!file.endsWith('.vue')) agree(file, bothReadingsOfScript(source, /\.tsx?$/.test(file)));
    else {
      const readings = bothReadingsOfComponent(source);
      agree(file, readings);
      const { blocks, code } = compilerParts(source);
      const typed = blocks.some(({ lang }) => lang?.startsWith('ts'));
      for (const { start, end } of blocks) agree(file, bothReadingsOfScript(source.slice(start, end), typed));
      for (const { text } of code) agree(file, bothReadingsOfScript(`(${text}\n)`, typed, true));
    }
  }
  expect(answered).toBeGreaterThan(0);
});

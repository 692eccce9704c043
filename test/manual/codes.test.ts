/**
 * Each diagnostic code has one row, with a remedy, in docs/diagnostics.md or docs/lint.md.
 *
 * Codes are found by their syntax, in whichever file of src/ or parsers/ they stand:
 * - the value of a property, variable or parameter called `code`;
 * - an argument of `problem(…)`, `warn…(…)` or `new SourceError(…)`;
 * - an item of `RULE_NAMES`.
 * If a row is said to have no code although the product reports it, teach `expressionsOf` its form.
 */
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import { filesBelow, textOf } from './pages';

const TAKES_A_CODE = /^(?:problem|warn\w*|SourceError)$/;
const CODE = /^(?!(?:error|warning|note)$)[a-z]+(?:-[a-z]+)*$/;

function nodesOf(node, found = []) {
  if (node?.type) found.push(node);
  if (node?.type || Array.isArray(node)) for (const child of Object.values(node)) nodesOf(child, found);
  return found;
}

/** The parts of a node that may be codes. */
function expressionsOf(node) {
  if (node.type === 'ObjectProperty' && node.key.name === 'code') return [node.value];
  if (node.type === 'VariableDeclarator' && /^(?:code|RULE_NAMES)$/.test(node.id.name)) return [node.init];
  if (node.type === 'Identifier' && node.name === 'code') return [node];
  return TAKES_A_CODE.test(node.callee?.name ?? node.callee?.property?.name) ? node.arguments : [];
}

/** The strings that an expression may be. `named` gives those of a name. */
function valuesOf(node, named) {
  const all = (...nodes) => nodes.flatMap((part) => valuesOf(part, named));
  switch (node?.type) {
    case 'StringLiteral':
      return [node.value];
    case 'Identifier':
      return named(node.name);
    case 'ConditionalExpression':
      return all(node.consequent, node.alternate);
    case 'ArrayExpression':
      return all(...node.elements);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return all(node.expression);
    case 'TemplateLiteral': {
      const [before, after] = node.quasis.map(({ value }) => value.cooked);
      return node.expressions.length === 1 ? all(...node.expressions).map((one) => before + one + after) : [];
    }
    default:
      return [];
  }
}

/** The codes in some files, each given as `[name, text]`. */
function codesIn(files) {
  const trees = files.map(([name, text]) => {
    const plugins = [['typescript', { dts: name.endsWith('.d.ts') }], ...(name.endsWith('x') ? ['jsx'] : [])];
    return nodesOf(parse(text, { sourceType: 'module', plugins, attachComment: false }).program);
  });
  const constants = trees.flat().filter(({ id, init }) => /^[A-Z_]+$/.test(id?.name) && init?.value);
  const codes = trees.flatMap((nodes) => {
    const typed = nodes.filter(({ type, typeAnnotation }) => type === 'Identifier' && typeAnnotation);
    // A name stands for a constant of any file, or for the literals of its type in this one.
    const named = (name) =>
      [
        ...constants.filter(({ id }) => id.name === name).map(({ init }) => init),
        ...typed
          .filter((one) => one.name === name)
          .flatMap((one) => one.typeAnnotation.typeAnnotation.types ?? [])
          .map(({ literal }) => literal),
      ].flatMap((node) => valuesOf(node, named));
    return nodes.flatMap(expressionsOf).flatMap((node) => valuesOf(node, named));
  });
  return [...new Set(codes)].filter((code) => CODE.test(code)).sort();
}

/** The rows of the tables whose last column is headed "Remedy". The first cell of each has its codes. */
function rowsOf(page) {
  return [...textOf(page).matchAll(/^\|.*\| Remedy +\|\n.*\n((?:\|.*\n)+)/gm)].flatMap(([, rows]) =>
    rows
      .trimEnd()
      .split('\n')
      .flatMap((row) => {
        const cells = row.split(/(?<!\\)\|/).slice(1, -1);
        const remedy = cells.length === 3 ? cells[2].trim() : '';
        return cells[0].split(',').map((code) => ({ code: code.replace(/[` ]/g, ''), remedy }));
      }),
  );
}

const SOURCES = ['src', 'parsers'].flatMap((folder) => filesBelow(folder, /\.tsx?$/));
const CODES = codesIn(SOURCES.map((file) => [file, textOf(file)]));
const ROWS = ['docs/diagnostics.md', 'docs/lint.md'].flatMap(rowsOf);

test('each code has one row, and it gives a remedy', () => {
  const remediesOf = (code) => ROWS.filter((row) => row.code === code && row.remedy !== '');
  expect(CODES.filter((code) => remediesOf(code).length !== 1)).toEqual([]);
});

test('each row has a code that the source reports', () => {
  expect(ROWS.map(({ code }) => code).filter((code) => !CODES.includes(code))).toEqual([]);
});

test.each([
  ["fail({ code: 'a-b', message: 'c' })", ['a-b']],
  ["const code = action === 'read' ? 'a' : 'b'", ['a', 'b']],
  ["const LATE = 'late'; fail({ code: LATE })", ['late']],
  ["(kind: 'a' | 'b') => ({ code: `no-${kind}` })", ['no-a', 'no-b']],
  ["class Fault { constructor(readonly code: 'a' | 'b') {} }", ['a', 'b']],
  ["problem('warning', 'a-b', 'the text'); sheet.warn(row, 'c')", ['a-b', 'c']],
  ["const RULE_NAMES = ['a', 'b'] as const", ['a', 'b']],
  ["open({ kind: 'a-b' }) // code: 'c'", []],
])('the search reads %s', (source, codes) => {
  expect(codesIn([['a.ts', source]])).toEqual(codes);
});

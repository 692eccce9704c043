/** What the tests against Svelte, Astro and Pug share. In a generated template, each § becomes a number of its own. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { read } from '../../support/messages';

export const RUNS = { numRuns: Number(process.env.RUNS ?? 150) };

/** A tag for templates whose substitutions are arbitraries. */
export const text = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

export const some = (part, separator = '') =>
  fc.array(part, { maxLength: 4 }).map((parts) => parts.join(separator));

const call = fc.constantFrom(`_('m§')`, `_("m§ }")`, `_('m§ \\' {')`, `_("m§ &amp; <b>")`, `i18n._('m§')`);
const decoy = fc.constantFrom('a', `"_('d§')"`, `'}'`, 'a.b / 2', '(a < b)', `f(/* _('d§') */ a)`);

/** An expression of one line. */
export const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    call,
    decoy,
    text`f(${tie('expression')}, ${tie('expression')})`,
    text`(a ? ${tie('expression')} : ${tie('expression')})`,
    text`f({ a: ${tie('expression')} })`,
    text`f((b) => { return ${tie('expression')}; })`,
    text`\`_('d§') \${${call}}\``,
    text`f(/[}]\\//, ${tie('expression')})`,
  ),
}));

export function numbered(template) {
  let count = 0;
  return template.replaceAll('§', () => `${count++};`);
}

/** The first argument of each call of `_` in an ESTree or a tree of Babel's. */
export function msgidsIn(node, found = new Set(), seen = new Set()) {
  if (typeof node !== 'object' || node === null || seen.has(node)) return found;
  seen.add(node);
  if (node.type === 'CallExpression' && (node.callee.property ?? node.callee).name === '_')
    found.add(node.arguments[0].value);
  for (const child of Object.values(node)) msgidsIn(child, found, seen);
  return found;
}

/** Checks that exactly these messages come out, each on the line where its number stands, and no diagnostic. */
export function expectMessages(source, fileName, parse, msgids) {
  const lines = source.split('\n');
  const lineOf = (msgid) => 1 + lines.findIndex((line) => line.includes(/^\w+;/.exec(msgid)[0]));
  const expected = [...msgids].map((msgid) => `${msgid} @${lineOf(msgid)}`).sort();
  const { messages, diagnostics } = read(source, fileName);
  expect(diagnostics).toEqual([]);
  expect(messages.map(({ msgid, line }) => `${msgid} @${line}`).sort()).toEqual(expected);
  // Asked for all strings, the parser cannot skim: the whole program must be valid.
  expect(parse(source, { names: new Set(['_']), allStrings: true }).calls).toHaveLength(expected.length);
}

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are sources with templates
import { describe, expect, test } from 'vitest';
import { read } from '../../../support/messages';

const IMPORT = `import { t, msg, plural, select, ph } from '@lingui/core/macro'; import { Trans, Plural, Select, useLingui } from '@lingui/react/macro';\n`;
const PRESET = { preset: ['lingui'] };

/** `context|text`, or `context|#id=text`. */
function keyOf({ context, msgid, explicitId }) {
  return (context ? `${context}|` : '') + (explicitId ? `#${msgid}=${explicitId.text ?? ''}` : msgid);
}

function keys(source, file = 'a.tsx', options = {}) {
  const { messages, diagnostics } = read(source, file, options);
  expect(diagnostics).toEqual([]);
  return messages.map(keyOf);
}

// A decorator on an object's member is too much for SWC, and a backslash in code for the skim.
describe.each([
  ['the skim', ''],
  ["SWC's tree", '\n;\\u0061;'],
  ["Babel's tree", '\n;x = { @action go() {} }; \\u0061;'],
])('from %s', (_, tail) => {
  test.each([
    ['t`Berth ${n} of ${a.b}, ${a.b}`', ['Berth {n} of {0}, {1}']],
    ['t`${ph({ who: a.b })} ${{ where }} ${(n as number)!}`', ['{who} {where} {n}']],
    ['t(other)`Quay`; t(other)({ message: "Pier" }); t(descriptor)', ['Quay', 'Pier']],
    ["msg({ id: 'a.' + 'b', context: `sea`, message: `Tide ${n}` })", ['sea|#a.b=Tide {n}']],
    [
      "plural(a.b, { other: `# ${a.c}`, 0: 'No', offset: 1 })",
      ['{0, plural, offset:1 other {# {1}} =0 {No}}'],
    ],
    ['t`At ${select(k, { a: msg`A`, other: f(t`B`) })}`', ['At {k, select, a {A} other {{0}}}', 'B']],
    ['<Trans>\n  Fog &amp; <a href="x">rain<br /></a>\n  {n}\n</Trans>', ['Fog & <0>rain<1/></0>{n}']],
    ['<Trans>{a ? <Trans>{b.c}!</Trans> : d} <i>{e.f}</i></Trans>', ['{1} <0>{2}</0>', '{0}!']],
    [
      '<Plural value={n} _0="No" other={<Trans># <b>oars</b></Trans>} />',
      ['{n, plural, =0 {No} other {# <0>oars</0>}}'],
    ],
    ['<Trans id="a" context={"b"}>Keel</Trans>', ['b|#a=Keel']],
    [
      'function f() { const { t: say, _ } = useLingui(); say`Oar`; _(msg`Mast`); _(label); }',
      ['Oar', 'Mast'],
    ],
    ['const f = (_) => _(msg`Mast`)', ['Mast']],
    ['items.map((plural) => plural(n, { other: "No" })); t`Yes`', ['Yes']],
    [
      "i18n._('a'); x.i18n.t('b', {}, { message: 'B' }); i18n._({ id: 'c' }); i18n._(d)",
      ['#a=', '#b=B', '#c='],
    ],
    [
      "f(/* i18n */ 'a', /** i18n */ { id: 'b', message: 'B' }); i18n._(/* i18n */ { id: 'c' })",
      ['#a=', '#b=B', '#c='],
    ],
    ["f(/* i18n */ { id: 'QsDjlD', message: 'Apple' })", ['Apple']],
    ["// lingui-extract-ignore\ni18n._('a'); i18n._('b')", ['#b=']],
    [
      '// lingui-set context="c" idPrefix="p."\nt`A`; t({ id: "b" });\n// lingui-reset\nt`D`',
      ['c|A', 'c|#p.b=', 'D'],
    ],
    ["t`Oar`; gettext('Mast')", ['Oar', 'Mast']],
  ])('%s', (source, expected) => {
    expect(keys(IMPORT + source + tail)).toEqual(expected);
  });

  test.each([
    ["t('Oar')", 'takes a template'],
    ['const f = (t) => t`Oar`', 'not one of'],
    ["import * as all from '@lingui/macro'; all.t`Oar`", 'not one of'],
    ["const all = require('@lingui/macro')", 'named import'],
    ["export * from '@lingui/macro'", 'named import'],
    ["function f() { const { _ } = useLingui(); _('Oar'); }", 'argument of this function'],
    ["i18n?.t('oar')", 'optional'],
    ['i18n._(`oar.${n}`)', 'built at run time'],
    ['msg({ message: text })', 'not a literal'],
    ['plural(n, branches)', 'not written out'],
    ["import { Trans as Text } from '@lingui/react'; <Text>Oar</Text>", 'children'],
  ])('%s gives a warning', (source, words) => {
    expect(read(IMPORT + source + tail, 'a.tsx')).toMatchObject({
      messages: [],
      diagnostics: [{ severity: 'warning', line: 2, message: expect.stringContaining(words) }],
    });
  });
});

test.each([
  ['<Trans>A<>b</></Trans>', 'A'],
  ['<Select value={k} calm="A" other="B" />', '{k, select, other {B}}'],
  ['select(k, { [CALM]: "A" })', '{k, select, CALM {A}}'],
  ['t({ message: "A", context: where })', 'A'],
  ['const { t: say } = useLingui(); say`A ${say`b`}`', 'A {0}'],
])('%s loses a part, with a warning', (source, msgid) => {
  expect(read(IMPORT + source, 'a.tsx')).toMatchObject({
    messages: [{ msgid }],
    diagnostics: [{ severity: 'warning', line: 2 }],
  });
});

test.each([
  ['t` A\n   b `', ['A\nb'], [' A\n   b '], [' A\n   b ']],
  ['t`${a as B} ${c!}`', ['{0} {1}'], ['{a} {0}'], ['{a} {c}']],
  ['t`A ${msg`b`}`', ['A {0}'], ['A {0}', 'b'], ['A b']],
  ['<Trans> A {/* b */}{c.d} </Trans>', ['A {1}'], [' A {0} '], [' A {0} ']],
  [
    '<Plural value={n} other="&lt;" />',
    ...['&lt;', '&lt;', '<'].map((text) => [`{n, plural, other {${text}}}`]),
  ],
])('%s differs between the majors', (source, ...expected) => {
  const inMajor = (linguiVersion) => read(IMPORT + source, 'a.tsx', { linguiVersion }).messages.map(keyOf);
  expect(['4', '5', '6'].map(inMajor)).toEqual(expected);
});

test.each([
  [{ linguiMacroPackage: ['~/macros'] }, "import { t } from '~/macros'; t`Oar`", 'Oar'],
  [{ linguiTrans: '~/text,Text' }, 'import { Text } from "~/text"; <Text id="oar" />', '#oar='],
  [
    { linguiPlaceholderAttribute: '_t' },
    `${IMPORT}<Trans><a _t="link">A</a><b /></Trans>`,
    '<link>A</link><0/>',
  ],
  [{ linguiPlaceholderDefault: ['b=bold'] }, `${IMPORT}<Trans><b>A</b><i /></Trans>`, '<bold>A</bold><0/>'],
  [{ linguiIdPrefixLeader: '.' }, `${IMPORT}// lingui-set idPrefix="p"\nt({ id: 'a' })`, '#a='],
])('the option %j', (options, source, expected) => {
  expect(keys(source, 'a.tsx', options)).toEqual([expected]);
});

test("without an import, only the preset makes a call Lingui's, and it drops the default keywords", () => {
  const source = "i18n.t('a'); i18n._('b'); gettext('c'); f(/* i18n */ 'd')";
  expect(keys(source)).toEqual(['b', 'c']);
  expect(keys(source, 'a.js', PRESET)).toEqual(['#a=', '#b=', '#d=']);
});

test('under the preset, a macro from a module of the project gives a warning', () => {
  const { diagnostics } = read("import { t } from './macros';\nt`Oar`", 'a.js', PRESET);
  expect(diagnostics).toMatchObject([{ code: 'unread-macro', line: 2 }]);
});

test('Lingui and ttag can share a file', () => {
  const source = "import { msg } from '@lingui/macro'; import { t } from 'ttag'; msg`A ${b}`; t`C ${d}`";
  expect(keys(source, 'a.js', { preset: ['ttag'] })).toEqual(['A {b}', 'C ${ d }']);
});

describe('components', () => {
  const SCRIPT = "import { t } from '@lingui/core/macro'; import { i18n } from './i18n'; t`Oar ${n}`;";

  test.each([
    ['a.vue', `<script setup>${SCRIPT}</script><template><p :title="i18n.t('mast')" /></template>`],
    ['a.svelte', `<script>${SCRIPT}</script><p>{i18n.t('mast')}</p>`],
    ['a.astro', `---\n${SCRIPT}\n---\n<p>{i18n.t('mast')}</p>`],
  ])('%s', (file, source) => {
    expect(keys(source, file)).toEqual(['Oar {n}', '#mast=']);
  });

  test("a Vue component's second script sees the imports of its first", () => {
    expect(keys(`<script>${SCRIPT}</script><script setup>t\`Mast\`</script>`, 'a.vue')).toEqual([
      'Oar {n}',
      'Mast',
    ]);
  });

  test('a macro in a Vue template gives a warning', () => {
    const { diagnostics } = read(
      `<script setup>${SCRIPT}</script>\n<template>{{ t\`Mast\` }}</template>`,
      'a.vue',
    );
    expect(diagnostics).toMatchObject([{ code: 'unread-macro', line: 2 }]);
  });
});

test.each(['4', '6'])(
  'in Lingui %s, a sample with any piece cut out never makes a crash',
  (linguiVersion) => {
    const sample = `${IMPORT}const { t: say, _ } = useLingui(); say\`A \${plural(b.c, { 0: 'D', other: \`\${ph({ e })}\` })}\`;
t({ id: 'g', message: 'H' }); i18n._('i', { 0: j }); <Trans>K <b>{l ? <Select value={m} _n="O" /> : p}</b></Trans>`;
    const inVersion = (source) => read(source, 'a.tsx', { linguiVersion });
    expect(inVersion(sample).messages).toHaveLength(5);
    const damaged = [...sample].flatMap((_, at) =>
      [1, 5].map((cut) => sample.slice(0, at) + sample.slice(at + cut)),
    );
    expect(
      damaged.filter((source) => inVersion(source).diagnostics.some(({ code }) => code === 'internal')),
    ).toEqual([]);
  },
);

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are sources with templates
import { describe, expect, test } from 'vitest';
import { read } from '../../../support/messages';
import { SAMPLES } from '../../../support/samples';

const IMPORT = "import { t, jt, c, gettext, _, ngettext, msgid } from 'ttag';\n";
const ttag = (source, file = 'a.js', options = {}) => read(source, file, { preset: ['ttag'], ...options });
const keyOf = ({ context, msgid, plural }) => [context, msgid, plural].filter((text) => text).join('|');

// A decorator on an object's member is too much for SWC.
describe.each([
  ['SWC', ''],
  ['Babel', '\n;x = { @action go() {} };'],
])('from the tree of %s', (_, tail) => {
  function keys(source, file?, options?) {
    const { messages, diagnostics } = ttag(source + tail, file, options);
    expect(diagnostics).toEqual([]);
    return messages.map(keyOf);
  }

  test.each([
    ['t`Deck ${n} of ${ship.decks[0].size}`', ['Deck ${ n } of ${ ship.decks[0].size }']],
    [
      'jt`${this.a} ${a["b"]} ${a[b.c]} ${0x10} ${(a)}`',
      ['${ this.a } ${ a["b"] } ${ a[b.c] } ${ 16 } ${ a }'],
    ],
    ['t`Caf\\u00e9 \\`${é}\\``', ['Café `${ é }`']],
    ["gettext('Quay'); _('Pier')", ['Quay', 'Pier']],
    ["gettext(a ? 'Quay' : 'Pier')", ['Quay', 'Pier']],
    ["gettext('High\\n  tide')", ['High\ntide']],
    ['ngettext(msgid`${n} oar`, `${n} oars`, n)', ['${ n } oar|${ n } oars']],
    ['ngettext(msgid`One\n  oar`, `Few\n  oars`, `Many oars`, n)', ['One\noar|Few\noars']],
    ['ngettext(msgid`Oar`, n)', ['Oar|Oar']],
    ["c('verb').t`Dock`; c('noun').gettext('Dock'); c('').jt`Dock`", ['verb|Dock', 'noun|Dock', 'Dock']],
    ["const K = 'rope'; c(K).ngettext(msgid`Line`, `Lines`, n)", ['rope|Line|Lines']],
    ["t`Quay`; __('Pier'); i18n.gettext('Dock'); t('no')", ['Quay', 'Pier', 'Dock']],
    ["const K = 'verb', verb = c(K); (K) => verb.t`Dock`", ['verb|Dock']],
    [
      "function f() { const { t, jt: say } = c('verb'); t`Dock`; say`Moor` } t`Quay`",
      ['verb|Dock', 'verb|Moor', 'Quay'],
    ],
    ['const say = t, a = b, b = a; say`Quay`; a`no`', ['Quay']],
    ['function f(t) { return t`Quay` }', ['Quay']],
  ])('%s', (source, expected) => expect(keys(IMPORT + source)).toEqual(expected));

  test.each([
    "import { t as say } from 'ttag'; say`Quay`; (say) => say`no`",
    "import { gettext as say } from 'ttag.macro'; say('Quay'); (say) => say('no')",
    "import { t } from 'npm:ttag@1.8'; t`Quay`",
    "import * as all from 'ttag'; all.t`Quay`",
    "const { t } = require('ttag'); t`Quay`",
    "function f() { const { jt: say } = require('ttag'); say`Quay` } say`no`",
    "const all = require('ttag'); const { t } = all; t`Quay`",
    "const say = require('ttag').t; say`Quay`",
    "const { t } = await import('ttag'); t`Quay`",
  ])('%s', (source) => expect(keys(source)).toEqual(['Quay']));

  test.each([
    ["t`a`;\n/* disable ttag */\ngettext('b'); __('Quay')", ['Quay']],
    ["function f() { t`a`; /* disable ttag */ /* now */ { _('b') } }\nt`Quay`", ['Quay']],
    ['if (a) { /* disable ttag */ t`a` } else { t`Quay` }', ['Quay']],
    ['/*disable ttag*/\n// disable ttag\nt`Quay`', ['Quay']],
    ['f(\n/* disable ttag */\nt`Quay`)', ['Quay']],
  ])('disabling: %s', (source, expected) => expect(keys(IMPORT + source)).toEqual(expected));

  test.each(['a?.b', 'a?.b.c', 'f()', 'a + 1', 'a[-1]', 'a[f()]', '(a, b)', '`b`', 'null'])(
    'a message with ${%s} warns once',
    (expression) => {
      const source = `${IMPORT}ngettext(msgid\`Oar \${${expression}}\`, \`\${${expression}} oars\`, n)${tail}`;
      expect(ttag(source)).toMatchObject({
        messages: [],
        diagnostics: [{ code: 'interpolated-message', line: 2 }],
      });
    },
  );

  test.each([
    ['// translator: A place\nx = t`a`; y = t`b`', [['A place'], []]],
    [
      '// translator: All\nexport const x = {\n// translator: One\na: t`a`,\nb: t`b` }',
      [['All', 'One'], ['All']],
    ],
    ['x = <p>{/* translator: A place */ t`a`}</p>', [['A place']]],
    ['// translator: Not inside\nfunction f() { t`a` }', [[]]],
    ['// TRANSLATORS: A place\nt`a`', [['TRANSLATORS: A place']]],
  ])('notes: %s', (source, expected) =>
    expect(ttag(IMPORT + source + tail).messages.map(({ notes }) => notes)).toEqual(expected),
  );
});

test('a cast is no part of a name', () =>
  expect(ttag(`${IMPORT}t\`Deck \${(a as A)!.b}\``, 'a.ts').messages).toMatchObject([
    { msgid: 'Deck ${ a.b }' },
  ]));

test('no format flag is guessed', () =>
  expect(ttag(`${IMPORT}gettext('%s oars')`).messages).toMatchObject([{ flags: [] }]));

test('a note is given once, whatever the tags', () =>
  expect(
    ttag(`${IMPORT}// translator: A place\nt\`a\``, 'a.js', { addComments: [''] }).messages,
  ).toMatchObject([{ notes: ['A place'] }]));

test('a dynamic context warns', () =>
  expect(ttag(`${IMPORT}c(kind).t\`Dock\``).diagnostics).toMatchObject([{ code: 'dynamic-context' }]));

const INSTANCE =
  'const { t, ngettext } = req.i18n;\nt`Quay ${n}`;\nreq.i18n.jt`Pier`;\nngettext(msgid`Oar`, `Oars`, n)';

test("an instance's messages draw one warning", () =>
  expect(ttag(INSTANCE)).toMatchObject({
    messages: [],
    diagnostics: [{ code: 'unread-tag', line: 2, message: expect.stringContaining('2 more') }],
  }));

test.each([
  "import { t as say } from './i18n'; say`Quay`",
  'const { jt: say } = new TTag(); say`Quay`',
  'const t = makeTag(); t`Quay`',
])('a tag from elsewhere warns until it is named: %s', (source) => {
  expect(ttag(source)).toMatchObject({ messages: [], diagnostics: [{ code: 'unread-tag' }] });
  expect(ttag(source, 'a.js', { keyword: ['t', 'jt'] }).messages.map(keyOf)).toEqual(['Quay']);
});

test.each([
  "export { t as say } from 'ttag';",
  "export { t as say } from './i18n';",
  "export { ngettext as plural } from 'ttag';",
  "import { t } from 'ttag'; export { t as say };",
  "import { t } from 'ttag'; export const say = t;",
  "import { jt } from 'ttag'; export default jt;",
  "export const { t: say } = require('ttag');",
  "const { t } = require('ttag'); module.exports = { say: t };",
  "exports.say = require('ttag').t;",
])('an export under another name is warned of: %s', (source) =>
  expect(ttag(source).diagnostics).toMatchObject([{ code: 'unread-tag' }]),
);

test.each([
  "export { t, useLocale as use } from 'ttag';",
  "import { t } from 'ttag'; export const name = t.name;",
  'const t = String.raw; t`Quay`',
  "import { t as say } from 'ttag'; const t = (parts) => parts[0]; t`Quay`",
  "import { t as say } from 'ttag'; import { css as t } from 'styles'; t`Quay`",
])('nothing is lost in %s', (source) => expect(ttag(source)).toEqual({ messages: [], diagnostics: [] }));

test('plural forms that are spread are dynamic', () =>
  expect(ttag(`${IMPORT}ngettext(msgid\`Oar\`, ...rest)`)).toMatchObject({
    messages: [],
    diagnostics: [{ code: 'dynamic-plural' }],
  }));

test("the warning's remedy extracts them", () => {
  const { messages, diagnostics } = ttag(INSTANCE, 'a.js', { keyword: ['t', 'jt', 'ngettext:1,2'] });
  expect([messages.map(keyOf), diagnostics]).toEqual([['Quay ${ n }', 'Pier', 'Oar|Oars'], []]);
});

test('a context needs no import', () =>
  expect(ttag("req.c('verb').gettext('Dock')").messages.map(keyOf)).toEqual(['verb|Dock']));

test("a Vue component's script and template are read", () => {
  const script = "<script setup>\nimport { t, jt as say } from 'ttag';\nconst a = t`Quay ${n}`;\n</script>\n";
  const template = '<template><p :title="say`Pier`">{{ t`Dock ${n}` }}</p></template>';
  expect(ttag(script + template, 'a.vue').messages.map(({ msgid, line }) => [msgid, line])).toEqual([
    ['Quay ${ n }', 3],
    ['Pier', 5],
    ['Dock ${ n }', 5],
  ]);
});

test.each([
  ['a.svelte', "<script>import { t as say } from 'ttag';</script>\n<p>{say`Quay ${n}`}</p>"],
  ['a.astro', "---\nimport { t } from 'ttag';\n---\n<p>{t`Quay ${n}`}</p>"],
  ['a.pug', "- const { t } = require('ttag')\np= t`Quay ${n}`"],
  ['a.ejs', "<script>const { t } = require('ttag'); t`Quay ${n}`</script>"],
])('%s is read', (file, source) =>
  expect(ttag(source, file)).toMatchObject({ messages: [{ msgid: 'Quay ${ n }' }], diagnostics: [] }),
);

test.each([
  ["import { t } from 'ttag';\n// t`no`\nt`Quay`; t`Pier`", [{ code: 'unread-tag', line: 3 }]],
  ["const { jt } = require('ttag');\n(0, _)(); jt`Quay`", [{ code: 'unread-tag', line: 2 }]],
  ["import { useLocale } from 'ttag'; x = `a t`", []],
  ['t`Quay`', []],
  ["export { t } from 'ttag'", [{ code: 'unread-tag' }]],
  ["import { t as say } from 'ttag'; say`Quay`", [{ code: 'unread-tag' }]],
])('without the preset: %j', (source, diagnostics) =>
  expect(read(source)).toMatchObject({ messages: [], diagnostics }),
);

test('a sample with any piece cut out gives messages or a diagnostic, and never a crash', () => {
  const sample = SAMPLES.ttag;
  expect(ttag(sample).messages).toHaveLength(4);
  const damaged = [...sample].flatMap((_, at) =>
    [1, 5].map((cut) => sample.slice(0, at) + sample.slice(at + cut)),
  );
  expect(
    damaged.filter((source) => ttag(source).diagnostics.some(({ code }) => code === 'internal')),
  ).toEqual([]);
});

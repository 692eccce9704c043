import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read } from '../../support/messages';
import { bothReadingsOfComponent } from '../../support/shortcuts';

const inTemplate = (markup) => read(`<template>\n${markup}\n</template>`, 'A.vue');
const placed = ({ messages }) => messages.map(({ msgid, line }) => `${line} ${msgid}`);

test('reads both scripts and the template, with true lines', () => {
  const source = `<script>
export default { title: __('Plain') };
</script>
<template>
  <a
    :title="[
      t('Renamed'),
    ]"
  >{{ (n as number) && $gettext('Typed') }}</a>
</template>
<script setup lang="ts">
const { $gettext: t } = useGettext();
const a: string = __('Setup');
</script>
<style>a { content: "__('no')" }</style>`;
  expect(placed(read(source, 'A.vue'))).toEqual(['2 Plain', '7 Renamed', '9 Typed', '13 Setup']);
});

test.each([
  ['an interpolation', "<p>{{ __('Tide') }}</p>"],
  ['a binding', `<p v-bind:title="__('Tide')" />`],
  ['a handler with statements', `<p @click="n++; say(__('Tide'))" />`],
  ['a handler that is a function', `<p @click="function () { say(__('Tide')) }" />`],
  ['a loop', `<p v-for="(item, i) in [__('Tide')]" />`],
  ["a slot's default", `<X #top="{ text = __('Tide') }" />`],
  ['a Vue 2 slot scope', `<X slot-scope="{ text = __('Tide') }" />`],
  ['a custom directive', `<p v-tip.top="{ text: __('Tide') }" />`],
  ['a dynamic argument', '<p :[__(`Tide`)]="1" />'],
  ['a Vue 2 filter', "<p>{{ 'Tide' | gettext | upper }}</p>"],
  ['a call before a filter named default', "<p>{{ (0, __)('Tide') | default('-') }}</p>"],
  ['a call beside a regular expression', "<p>{{ /a|b|c/.test(x) && __('Tide') }}</p>"],
  ['a call before a stray end tag that hides nothing', "<p>{{ __('Tide') }}</p></template>"],
  ['entities', '<p :title="__(&quot;T&#105;de&quot;)" />'],
  ['a list whose items are left open', "<ul><li>{{ __('Tide') }}<li>b</ul>"],
  [
    'and nothing in text, plain attributes, comments or v-pre',
    `<p a="__('no')">__('no')<!-- {{ __('no') }} --><i v-pre>{{ __('no') }}</i>{{ __('Tide') }}</p>`,
  ],
])('finds %s', (_, markup) => {
  expect(inTemplate(markup)).toMatchObject({ messages: [{ msgid: 'Tide', line: 2 }], diagnostics: [] });
});

test("a filter's input is all that stands before its bar", () => {
  const found = inTemplate("<p>{{ high ? 'Flood' : 'Ebb'\n| gettext | pad(\n__('|')) }}</p>");
  expect(placed(found)).toEqual(['3 Flood', '3 Ebb', '4 |']);
});

test('markup with no template around it is an error, but styles and comments are not', () => {
  expect(read("<div>{{ __('Tide') }}</div>", 'A.vue').diagnostics).toMatchObject([
    { code: 'syntax', line: 1 },
  ]);
  expect(read("<!-- {{ __('a') }} --><style>a { b: __(c) }</style>", 'A.vue').diagnostics).toEqual([]);
});

describe('vue-gettext', () => {
  test.each([
    ['<translate> Push </translate>', { msgid: 'Push' }],
    ['<p v-translate>North<br>South</p>', { msgid: 'North<br>South' }],
    ['<translate translate-context="door">Push</translate>', { msgid: 'Push', context: 'door' }],
    [`<translate :translate-context="'door'">Push</translate>`, { context: 'door' }],
    [
      '<translate translate-plural="Oars" translate-comment="wooden">Oar</translate>',
      { plural: 'Oars', notes: ['wooden'] },
    ],
  ])('%s', (markup, message) => expect(inTemplate(markup).messages).toMatchObject([{ ...message, line: 2 }]));

  test('a bound plural is a warning', () => {
    const found = inTemplate('<translate :translate-plural="many">Oar</translate>');
    expect(found).toMatchObject({ messages: [], diagnostics: [{ code: 'dynamic-plural', line: 2 }] });
  });
});

test('an HTML comment speaks to translators', () => {
  expect(inTemplate("<!-- TRANSLATORS: a noun -->\n<p>{{ __('Watch') }}</p>").messages[0].notes).toEqual([
    'TRANSLATORS: a noun',
  ]);
});

test('a template in another language is a warning, and the script is still read', () => {
  const found = read(
    "<template lang=\"slm\">\np {{ __('Tide') }}\n</template>\n<script>__('Ebb')</script>",
    'A.vue',
  );
  expect(found).toMatchObject({
    messages: [{ msgid: 'Ebb' }],
    diagnostics: [{ code: 'unread-block', line: 1 }],
  });
});

test.each([
  ['an unclosed string', "\n<p>{{ __('Tide) }}</p>", 'syntax', 3],
  ['an unclosed interpolation', "<p>{{ __('Tide') </p>", 'syntax', 2],
  ['an end tag too many', "<i /></template>\n<p>{{ __('Tide') }}</p>", 'syntax', 4],
  ['nesting past the limit', `${'<i>'.repeat(1100)}{{ __('a') }}${'</i>'.repeat(1100)}`, 'too-deep', 2],
])('%s is an error', (_, markup, code, line) => {
  expect(inTemplate(markup).diagnostics).toMatchObject([{ severity: 'error', code, line }]);
});

test("the skim finds the compiler's parts, or gives way, even in damaged components", () => {
  const oneOf = fc.constantFrom;
  const code = oneOf(
    "__('a')",
    'a > b',
    "a && __('</p>')",
    " f('}') ",
    'a &amp;&amp; f(&quot;&lt;&#65;)',
    'f(&amp;gt;)',
    '',
    'x in f()',
  );
  const name = oneOf(
    ':a',
    '@click.stop',
    '#cell(a)',
    'v-if',
    'v-for',
    'v-slot:a',
    'v-on:[e]',
    '#[`a${f()}`]',
    'title',
    'slot-scope',
    '.prop',
    'v-a-b',
    'v-pre',
    'v-translate',
  );
  const attributes = fc
    .array(
      fc.tuple(oneOf(' ', '\n'), name, code).map(([gap, key, value]) => `${gap}${key}="${value}"`),
      { maxLength: 2 },
    )
    .map((all) => all.join(''));
  const { markup } = fc.letrec((tie) => ({
    markup: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          oneOf('a < b', "it's", '<br>', '<!-- {{ f() }} -->', '<textarea></textarea>', '<X />'),
          code.map((text) => `{{${text}}}`),
          tie('element'),
        ),
        { maxLength: 3 },
      )
      .map((all) => all.join('')),
    element: fc
      .tuple(oneOf('p', 'template', 'my-tag', 'svg', 'pre', 'title', 'translate'), attributes, tie('markup'))
      .map(([tag, own, inner]) => `<${tag}${own}>${inner}</${tag}>`),
  }));
  const block = oneOf(
    '',
    '<script>f("</p>")</script>',
    '<script setup lang="ts">f()</script>',
    '<style>a{}</style>',
    '<style scoped>a{}</style><style> </style>',
    '<i18n>{{ f() }}</i18n>',
    '<!-- a -->',
  );
  const damage = fc.option(
    fc.tuple(fc.nat(), oneOf('', '<', '>', '"', "'", '/', ' ', '{{', '=', '[', '-', ':', '.', 'A')),
    { freq: 2 },
  );

  let answered = 0;
  fc.assert(
    fc.property(block, markup, block, damage, (before, inner, after, harm) => {
      const whole = `${before}\n<template>${inner}</template>\n${after}`;
      const at = harm ? harm[0] % whole.length : 0;
      const { shortcut, reference } = bothReadingsOfComponent(
        harm ? whole.slice(0, at) + harm[1] + whole.slice(at + 1) : whole,
      );
      if (!shortcut) return;
      answered++;
      expect(shortcut).toEqual(reference);
    }),
    { numRuns: 4000 },
  );
  expect(answered).toBeGreaterThan(1000);
});

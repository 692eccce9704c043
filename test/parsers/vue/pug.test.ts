import { expect, test } from 'vitest';
import { read } from '../../support/messages';
import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf } = tablesFor('Pier.vue', { vueRuntime: 'vue3-gettext' });

const component = (pug, script = '') => `<template lang="pug">\n${pug}\n</template>\n${script}`;

finds([
  ['directives', component(`a(:b="__('a')" @c='f(__("b"))' v-for="d in __('c')")`), [...'abc']],
  ['a slot', component(`List\n  template(#top="{ a = __('a') }") {{ __('b') }}`), ['a', 'b']],
  ['a value over several lines', component("a(:b=`{\n  c: __('a'),\n}` :d=\"f(\\\n__('b'))\")"), ['a', 'b']],
  ["a value's escapes, resolved by Pug first", component(`a(:b="__('it\\\\'s <&amp;>')")`), ["it's <&amp;>"]],
  ['an interpolation over several lines', component(`p.\n  {{ a < b &&\n    __('a') }}`), ['a']],
  ['an indented block', component(`    p\n\n      | {{ __('a') }}`), ['a']],
  ['an element', component(`translate\n  | High\n  | tide`), ['High tide']],
  ['text beside HTML', component(`p(v-translate)\n  | a\n  <b>c</b>\n  | d`), ['a<b>c</b>d']],
  [
    'a directive with markup',
    component(`p(v-translate) A #[b.c(id="d") B]`),
    ['A <b class="c" id="d">B</b>'],
  ],
  ['what Pug itself runs', component(`p= __('a')`), ['a']],
  [
    "a script's names",
    component('p {{ t(A) }}', `<script setup>import { __ as t } from 'x'; const A = 'a'</script>`),
    ['a'],
  ],
  [
    'nothing in text, comments or v-pre',
    component(`p __('a')\n// {{ __('b') }}\np(v-pre) {{ __('c') }}`),
    [],
  ],
]);

describes([
  [
    'lines before, in and after the template',
    `<script>__('a')</script>\n${component(`  p(\n    :b="__('b')")\n\n  translate c`, `<script setup>\n__('d')</script>`)}`,
    [{ line: 1 }, { line: 4 }, { line: 6 }, { line: 9 }],
  ],
  ['a note', component(`//- TRANSLATORS: verb\np {{ __('a') }}`), [{ notes: ['TRANSLATORS: verb'] }]],
  [
    "an element's attributes",
    component(`translate(translate-context="c" translate-plural="b") a`),
    [{ context: 'c', msgid: 'a', plural: 'b' }],
  ],
]);

warnsOf([
  ['an element whose text Pug computes', component('translate Seat #{n}'), 2],
  ['an element with a condition', component('translate\n  | a\n  - if (a)\n    | b'), 2],
  ['a message that Pug computes', component(`p {{ __('Seat #{n}') }}`), 2],
]);

test.each([
  ['Pug', `p(:a="__('a')"]`],
  ['an expression', `p {{ __('a' 'b') }}`],
])('a fault in %s is a warning, and the script is still read', (_, pug) => {
  expect(read(component(pug, `<script>__('c')</script>`), 'Pier.vue')).toMatchObject({
    messages: [{ msgid: 'c' }],
    diagnostics: [{ severity: 'warning', code: 'unread-block', line: 2 }],
  });
});

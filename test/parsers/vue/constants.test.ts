import { expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const SCRIPT = `const TIDE = 'Tide', SEA: string = 'sea';
const EITHER = high ? 'Flood' : 'Ebb';
const BOTH = TIDE + ' table';
const state = ref('State');
let late = 'Late';
function inner() { const DEEP = 'Deep'; }`;
const component = (markup, tag = 'script setup') =>
  `<template>\n${markup}\n</template>\n<${tag} lang="ts">${SCRIPT}</script>`;

test.each([
  ['{{ __(TIDE) }}', ['Tide']],
  ['<p :title="__(EITHER)" @click="say(__(BOTH))" />', ['Flood', 'Ebb', 'Tide table']],
  ['{{ TIDE | gettext }}', ['Tide']],
  ['<p v-for="a in [TIDE]">{{ __(TIDE) }}</p>', ['Tide']],
  ['<p v-for="TIDE in all" /><p>{{ __(TIDE) }}</p>', ['Tide']],
  ['{{ __(state) }} {{ __(late) }} {{ __(DEEP) }} {{ __(a.TIDE) }}', []],
  ['<p :title="__(TIDE)" v-for="(a, TIDE) of all"><b>{{ __(TIDE) }}</b></p>', []],
  ['<X #top="{ TIDE }"><p v-for="TIDE in all" />{{ __(TIDE) }}</X>', []],
  ['<p slot-scope="TIDE">{{ __(TIDE) }}</p>', []],
  ['{{ all.map((TIDE) => __(TIDE)) }}', []],
])('%s gives %j', (markup, expected) => expect(msgids(component(markup), 'A.vue')).toEqual(expected));

test.each(['{{ pgettext(SEA, TIDE) }}', '<translate :translate-context="SEA">Tide</translate>'])(
  'a constant is the context in %s, at the line of its use',
  (markup) => {
    expect(read(component(markup), 'A.vue')).toMatchObject({
      messages: [{ msgid: 'Tide', context: 'sea', line: 2 }],
      diagnostics: [],
    });
  },
);

test('a style sees the constants too', () => {
  expect(msgids(`${component('')}<style>a { b: v-bind('__(TIDE)') }</style>`, 'A.vue')).toEqual(['Tide']);
});

test('the template does not see into a plain script', () => {
  expect(msgids(component('{{ __(TIDE) }}', 'script'), 'A.vue')).toEqual([]);
});

// @vitest-environment jsdom
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read } from '../../support/messages';
import { mounted } from './runtimes';

const [OLD, NEW] = ['vue-gettext', 'vue3-gettext'];
const collapsed = (key) => key.replace(/\s{2,}/g, ' ');

function found(markup, vueRuntime, blocks = '') {
  const source = `<template>\n${markup}\n</template>${blocks}`;
  const { messages, diagnostics } = read(source, 'A.vue', vueRuntime ? { vueRuntime } : {});
  return { keys: messages.map(({ msgid }) => msgid), codes: diagnostics.map(({ code }) => code) };
}

describe.each([
  ['<p v-translate>Salt & tar</p>', 'Salt &amp; tar'],
  ['<p v-translate>&lt;1 > 0&nbsp;&copy;&quot;</p>', '&lt;1 &gt; 0&nbsp;©"'],
  [
    `<p v-translate>Up<br /><a HREF='?a&b' title='"'>on</a></p>`,
    'Up<br><a href="?a&amp;b" title="&quot;">on</a>',
  ],
  ['<p v-translate>Go <a key="k" @click="() => 1">on</a></p>', 'Go <a>on</a>'],
  ['<pre v-translate>Salt\nand tar</pre>', 'Salt\nand tar'],
  ['<translate>\n  Salt\n  and tar\n</translate>', 'Salt and tar'],
  ['<translate>Salt &amp; tar</translate>', 'Salt & tar', 'Salt &amp; tar'],
  ['<translate>Salt<br/>tar</translate>', 'Salt', 'Salt<br>tar'],
  ['<p v-translate>Salt\ntar</p>', 'Salt\ntar', 'Salt tar'],
  ['<p v-translate><b>A</b>\n<i>B</i></p>', '<b>A</b> <i>B</i>', '<b>A</b><i>B</i>'],
  ['<p v-translate><b class="x" id="y">A</b></p>', '<b id="y" class="x">A</b>', '<b class="x" id="y">A</b>'],
  ['<p v-translate><b title="&copy;">A</b></p>', '<b title="&amp;copy;">A</b>', '<b title="©">A</b>'],
])('%j', (markup, oldKey, newKey = oldKey) => {
  test.each([
    [OLD, oldKey],
    [NEW, newKey],
  ])('has the key that %s looks up', async (runtime, key) => {
    expect(found(markup, runtime)).toEqual({ keys: [key], codes: [] });
    expect((await mounted(runtime, markup)).missed.map(collapsed)).toEqual([key]);
  });

  test('warns without the setting only if the runtimes differ', () => {
    expect(found(markup).codes).toEqual(oldKey === newKey ? [] : ['vue-runtime']);
  });
});

test.each([
  ['plain text', '<translate>A & B</translate>', '', 'A & B'],
  ['<script setup>', '<translate>A & B</translate>', '<script setup>go()</script>', 'A &amp; B'],
  ['markup in the element', '<translate>A <b>B</b></translate>', '', 'A <b>B</b>'],
])('without the setting, %s tells the likelier runtime', (_, markup, blocks, key) => {
  expect(found(markup, undefined, blocks)).toEqual({ keys: [key], codes: ['vue-runtime'] });
});

test('a context that the runtimes decode differently needs the setting too', () => {
  expect(found('<translate translate-context="&copy;">A</translate>').codes).toEqual(['vue-runtime']);
});

test.each([
  '<translate>Hello {{ name }}</translate>',
  '<translate>{{ name }}</translate>',
  '<p v-translate>Hello <b>{{ name }}</b></p>',
  '<p v-translate>Go <a :href="url">on</a></p>',
  '<p v-translate>Go <b v-if="far">on</b></p>',
  '<p v-translate>Go <router-link to="/">on</router-link></p>',
  '<p v-translate>Go <slot /></p>',
])('%s is built at run time', (markup) => {
  for (const runtime of [OLD, NEW, undefined]) {
    expect(found(markup, runtime)).toEqual({ keys: [], codes: ['interpolated-message'] });
  }
});

test.each([
  ['a scoped style', '<p v-translate>A <b>B</b></p>', '<style scoped>b {}</style>', 'A <b>B</b>'],
  ['an inline style', '<p v-translate><b style="color:red">B</b></p>', '', '<b style="color: red;">B</b>'],
  ['a bundled image', '<p v-translate>A<img src="./a.png"></p>', '', 'A<img src="./a.png">'],
  ['a bracket in a value', '<p v-translate><b title="<">B</b></p>', '', '<b title="&lt;">B</b>'],
  ['a comment', '<p v-translate>A <!-- b --> C</p>', '', 'A C'],
  ['a component as the host', '<v-btn v-translate>A</v-btn>', '', 'A'],
])('%s may change the key, which is extracted with a warning', (_, markup, blocks, key) => {
  expect(found(markup, NEW, blocks)).toEqual({ keys: [key], codes: ['unsteady-key'] });
});

test('a scoped style does not touch plain text', () => {
  expect(found('<p v-translate>A</p>', NEW, '<style scoped>p {}</style>')).toEqual({
    keys: ['A'],
    codes: [],
  });
});

test("vue-gettext's element looks nothing up if it starts with markup", () => {
  expect(found('<translate><b>A</b> B</translate>', OLD)).toEqual({ keys: [], codes: ['unsteady-key'] });
});

describe('generated components', () => {
  const oneOf = fc.constantFrom;
  const joined = (arbitrary) => arbitrary.map((all) => all.join(''));
  const text = oneOf(
    ...['Salt', 'tar', "it's", '"', ' & ', ' > ', ' < ', 'é', '😀', '\u00a0', '<br>', '<br />', '<!-- c -->'],
    ...['&amp;', '&lt;', '&nbsp;', '&copy;', '&quot;', '&#39;', '&#x41;', '&amp;amp;', '&bogus;'],
    ...[' ', '  ', '\n', '\n    ', '\t'],
  );
  const value = oneOf(
    '"x"',
    "'y'",
    'z',
    '""',
    '" a  b "',
    `'"'`,
    '"?a=1&b=2"',
    '"&amp;&copy;&#39;"',
    '"a\nb"',
  );
  const attributes = joined(
    fc
      .uniqueArray(fc.tuple(oneOf('class', 'id', 'TITLE', 'href', 'data-x', 'aria-label', 'rel'), value), {
        selector: ([name]) => name,
        maxLength: 3,
      })
      .map((all) => all.map(([name, quoted]) => ` ${name}=${quoted}`)),
  );
  const { content } = fc.letrec((tie) => ({
    content: joined(fc.array(fc.oneof({ maxDepth: 3 }, text, text, text, tie('element')), { maxLength: 6 })),
    element: fc
      .tuple(oneOf('em', 'b', 'span', 'code'), attributes, tie('content'))
      .map(([tag, own, inner]) => `<${tag}${own}>${inner}</${tag}>`),
  }));
  const host = oneOf(
    ['<translate>', '</translate>'],
    ['<div v-translate>', '</div>'],
    ['<pre v-translate>', '</pre>'],
    ['<pre><translate>', '</translate></pre>'],
  );
  // vue-gettext throws on an element with nothing in it, so each holds a word.
  const component = fc
    .tuple(host, content, content)
    .map(([[open, close], before, after]) => `${open}${before}Oar${after}${close}`);

  test.each([OLD, NEW])('%s looks up our key, unless we warn', async (runtime) => {
    let compared = 0;
    await fc.assert(
      fc.asyncProperty(component, async (markup) => {
        const { keys, codes } = found(markup, runtime);
        if (codes.length > 0) return;
        compared++;
        const { missed } = await mounted(runtime, markup);
        if (runtime === NEW) {
          expect(keys).toEqual(missed);
          return;
        }
        // vue-gettext tries again with runs of blanks collapsed, so the proof is that it finds our key.
        expect(keys.map(collapsed)).toEqual(missed.map(collapsed));
        if (keys[0]) expect((await mounted(runtime, markup, { [keys[0]]: 'Rame' })).text).toBe('Rame');
      }),
      { numRuns: Number(process.env.RUNS ?? 400) },
    );
    expect(compared).toBeGreaterThan(200);
  });
});

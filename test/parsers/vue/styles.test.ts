import { parse } from '@vue/compiler-sfc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { styleBindings } from '../../../parsers/vue/style-bindings';
import { read } from '../../support/messages';

const inStyle = (css) =>
  read(
    `<script setup>import { gettext as t } from 'a'</script>\n<style lang="scss">\n${css}</style>`,
    'A.vue',
  );

test.each([
  ['in double quotes', `a { content: v-bind("quote(__('Tide'))") }`],
  ['in single quotes', `a { content: v-bind ( '__("Tide")' ) }`],
  ['with no quotes', "a { content: v-bind(__('Tide')) }"],
  ['of a renamed keyword', `a { content: v-bind("t('Tide')") }`],
  ['after an address', `a { b: url(//c/d); e: v-bind("__('Tide')") }`],
  ['and none in comments', `/* v-bind(__('a')) */ a { b: v-bind(__('Tide')) } // v-bind(__('c'))`],
])('finds a binding %s', (_, css) => {
  expect(inStyle(css)).toMatchObject({ messages: [{ msgid: 'Tide', line: 3 }], diagnostics: [] });
});

test('a binding that is not JavaScript is a warning', () => {
  expect(inStyle(`a { b: v-bind("__('Tide') #") }`).diagnostics).toMatchObject([
    { severity: 'warning', code: 'unread-block', line: 3 },
  ]);
});

test("finds the bindings that Vue's compiler finds", () => {
  const piece = fc.constantFrom(
    ...['v-bind(a)', 'v-bind("f(\')\')")', "v-bind ( 'b' )", 'v-bind(', 'URL(', 'url( "', 'blurl('],
    ...['(', ')', '"', "'", '\\', '/*', '*/', '//', '/', '\n', ' ', 'c'],
  );
  const squeezed = (texts) => [...new Set(texts.map((text) => text.replace(/\s/g, '')))];
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12, size: 'max' }), (pieces) => {
      const css = pieces.join('');
      const expected = parse(`<style>${css}</style>`, { sourceMap: false }).descriptor.cssVars;
      // One binding inside another is no JavaScript.
      fc.pre(!expected.some((text) => text.includes('v-bind')));
      expect(squeezed(styleBindings(css, 0).map(({ text }) => text))).toEqual(squeezed(expected));
    }),
    { numRuns: 5000 },
  );
});

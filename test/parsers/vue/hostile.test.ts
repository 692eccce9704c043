import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SourceError } from '../../../parsers/source-error';
import { parseVue } from '../../../parsers/vue';
import { read } from '../../support/messages';

const many = (text) => text.repeat(100_000);
// `v-pre` makes the skim give way to Vue's parser.
const withMarkup = (markup, blocks = '') =>
  read(`<template><i v-pre />{{ __('Tide') }}\n${markup}</template>${blocks}`, 'A.vue');

test.each([
  ['unclosed tags', many('<div>'), 'too-deep'],
  ['unclosed tags that only seem to be in an interpolation', `<p v-pre>{{${many('<b>')}`, 'too-deep'],
  ['attributes', `<p${many(' a')} />`, 'syntax'],
  ['stray end tags in deep markup', '<p>'.repeat(900) + many('</b>'), 'syntax'],
  ['stray end tags in an element with a long name', `<${many('a')}>${many('</b>')}`, 'syntax'],
  ['unclosed comments', many('<!--'), 'syntax'],
  ['unclosed interpolations', many('{{'), 'syntax'],
  ['blanks in a loop', `<p v-for="__(${many(' ')})" />`, 'syntax'],
])('100,000 %s are an error with a line', (_, markup, code) => {
  expect(withMarkup(markup).diagnostics).toMatchObject([{ severity: 'error', code, line: 2 }]);
});

test.each([
  ["Vue 2's v-bind.sync", '<p v-bind.sync="a" :.sync="b" />'],
  ['stray end tags', '</b>'.repeat(10_000)],
  [
    'tags in a comment, a value and a textarea',
    `<!--${many('<b>')}--><textarea a="${many('<b>')}">${many('<b>')}</textarea>`,
  ],
  ['comparisons in a script', '', `<script>${many('a<b;')}</script>`],
  ['unclosed bindings in a style', '', `<style>__ ${many('v-bind(')}</style>`],
  ['filters', `{{ __(a)${'|default'.repeat(500)} }}`],
])('reads a component with %s', (_, markup, blocks) => {
  const { messages, diagnostics } = withMarkup(markup, blocks);
  expect(messages).toMatchObject([{ msgid: 'Tide' }]);
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
});

test('any run of markup is read, or refused at a place in it', () => {
  const piece = fc.constantFrom(
    ...['<template', '</template>', '<script', '</script>', '<style', '</style>', '<p', '</p>', '<translate'],
    ...[
      '<svg>',
      '<pre>',
      '<textarea>',
      '<!--',
      '-->',
      '<![CDATA[',
      '<?',
      '</',
      '<',
      '>',
      '>',
      '/>',
      '{{',
      '}}',
    ],
    ...[' v-translate', ' v-pre', ' v-for', ' v-bind', ' v-slot', ' v-', ' :', ' #', ' .', '.sync', '[', ']'],
    ...[' lang', ' setup', ' src', ' functional', ' :translate-plural', '=', '"', "'", '&amp;', '&', '\n'],
    ...["__('a')", 'v-bind(', ')', ' in ', '|', 'a'],
  );
  fc.assert(
    fc.property(fc.boolean(), fc.array(piece, { maxLength: 14, size: 'max' }), (wrapped, pieces) => {
      const source = wrapped ? `<template><p${pieces.join('')}></p></template>` : pieces.join('');
      try {
        parseVue(source, { names: new Set(['__']) });
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        expect(error.message).not.toContain('parser fails');
        expect(error.start).toBeGreaterThanOrEqual(0);
        expect(error.start).toBeLessThanOrEqual(source.length);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 3000) },
  );
});

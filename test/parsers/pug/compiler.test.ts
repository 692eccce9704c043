import { parse } from '@babel/parser';
import fc from 'fast-check';
import pug from 'pug';
import { expect, test } from 'vitest';
import { parsePug } from '../../../parsers/pug';
import { read } from '../../support/messages';
import {
  expression as code,
  expectMessages,
  msgidsIn,
  numbered,
  RUNS,
  some,
  text,
} from '../codegen/generated';

const LIMIT = { timeout: 120_000 };

/** Templates made of single lines, and of the forms that `blocks` makes of a nested template. */
function templates(line, blocks) {
  return fc
    .letrec((tie) => ({
      template: fc
        .array(fc.oneof({ maxDepth: 2 }, line, ...blocks(tie('nested'))), { minLength: 1, maxLength: 3 })
        .map((lines) => lines.join('\n')),
      nested: tie('template').map((lines) => `\n${lines}`.replaceAll('\n', '\n  ')),
    }))
    .template.map(numbered);
}

const words = some(
  fc.oneof(
    text`#{${code}}`,
    text`!{${code}}`,
    text`#[i(a=${code})= ${code}]`,
    fc.constantFrom(`it's _('d§')`, `\\#{_('d§')}`, `\\#[i= _('d§')]`, '🚢'),
  ),
  ' ',
);

const line = fc.oneof(
  text`p.a#b= ${code}`,
  text`li: a!= ${code}`,
  text`- var v = ${code}`,
  text`-\n  var v = [\n\n    ${code}]`,
  text`a(b=${code},\n  'c'!=${code} d="#{_('d§')}")&attributes(f(\n${code})) x ${words}`,
  text`p x ${words}`,
  text`| x ${words}`,
  text`<b>${words}</b>`,
  text`p.\n  x ${words}\n\n    = _('d§') ${words}`,
  text`//\n  x #{${code}}`,
  text`//- x ${words}\n  x ${words}`,
  text`+row(${code},\n ${code})(a=${code})`,
);

const blocks = (nested) => [
  text`div${nested}`,
  text`if ${code}${nested}\nelse if ${code}${nested}\nelse${nested}`,
  text`unless ${code}${nested}`,
  text`- if (${code})${nested}\n- else${nested}`,
  text`- f(function () {${nested}\n- }, ${code})`,
  text`each b, i in ${code}${nested}\nelse${nested}`,
  text`each b of ${code}${nested}`,
  text`while ${code}${nested}`,
  text`case ${code}\n  when _('m§'): p= ${code}\n  default\n    p= ${code}`,
  text`mixin row(b = ${code})${nested}\n+#{f(${code})}`,
];

test("the messages are the calls in what Pug's compiler writes", LIMIT, () => {
  fc.assert(
    fc.property(templates(line, blocks), (source) => {
      const compiled = pug.compileClient(source, { compileDebug: false, self: true });
      expectMessages(source, 'a.pug', parsePug, msgidsIn(parse(compiled)));
    }),
    RUNS,
  );
});

const vueLine = fc.oneof(
  fc.constantFrom(
    `p(:a="__('m§ <&>')" @b='f(__("m§"))' c="__('d§')")`,
    "p(:a=`f(\n  __('m§'))` v-if!=\"__('m§ &amp;')\")",
    `p(:a="f(" + "__('m§ \\\\u00e9'))")`,
    `p {{ __('m§ &lt;') }} #[b {{ __('m§') }}]`,
    `p.\n  {{ a &&\n    __('m§') }}`,
    `<b :a="__('m§')"></b>`,
    `// {{ __('d§') }}`,
    `p(v-pre) {{ __('d§') }}`,
  ),
  text`${fc.constantFrom('translate', 'p(v-translate translate-context="a")')}\n  | m§${some(
    fc.constantFrom(
      '\n  | a & b',
      '\n  |  c ',
      '\n  |\n  |',
      '\n  br',
      '\n  b.d#e(class="f" title="<g>") h',
      '\n  i: b j',
      '\n  | k #[b l] \\#{m}',
      '\n  | #[b n]',
      '\n  <b>o</b>',
      '\n  <u>\n    <b>o</b>\n  </u>',
      '\n  <u>\n    | o\n  </u>',
      '\n  //- p',
      '\n  span.\n    q\n\n      r',
    ),
  )}`,
);

test('a Vue template in Pug has the messages of the HTML that Pug prints', LIMIT, () => {
  const messagesOf = (lang, template) =>
    read(`<template lang="${lang}">\n${template}\n</template>`, 'A.vue', {
      vueRuntime: 'vue3-gettext',
    }).messages.map(({ msgid, context }) => ({ msgid, context }));
  fc.assert(
    fc.property(
      templates(vueLine, (nested) => [text`div${nested}`, text`List: template(#top)${nested}`]),
      (source) => {
        expect(messagesOf('pug', source)).toEqual(
          messagesOf('html', pug.render(source, { doctype: 'html' })),
        );
      },
    ),
    RUNS,
  );
});

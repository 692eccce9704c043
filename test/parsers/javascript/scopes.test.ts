import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

/** SWC refuses this, so a script that ends in it is read from Babel's tree. */
const FOR_BABEL = '\n;({ @a b() {} })';

describe('a constant is followed', () => {
  test.each([
    "const A = 'Quay'; _(A)",
    "let a = 'Quay'; _(a)",
    "var n = 1, a = 'Quay'\n_(a)",
    "const A = 'Qu', B = A + 'a'; _(`${B}y`)",
    "const A = 'Quay', B = A; i18n.gettext(B)",
    "const f = () => _(A); const A = 'Quay'; f()",
    "const A = 'Far'; { const A = 'Quay'; _(A) }",
    "const A = 'Quay', B = A; (function (A) { _(B) })('Far')",
    "const A = 'Quay'; { let A; A = 'Far' } _(A)",
    "{ var a = 'Quay' } _(a)",
    "const A /* label */ = 'Quay'; _(A)",
  ])('as the program does in %s', (source) => {
    const seen = [];
    const gettext = (text) => seen.push(text);
    new Function('_', 'i18n', source)(gettext, { gettext });
    expect(seen).toEqual(['Quay']);
    expect(msgids(source + FOR_BABEL)).toEqual(seen);
    expect(read(source)).toMatchObject({ messages: [{ msgid: 'Quay' }], diagnostics: [] });
  });

  test.each([
    "export const A = 'Quay' as const; _(A)",
    "const n = 1, A: string = 'Quay'; _(A)",
    "const A = 'Quay'; A.gettext()",
  ])('in %s', (source) => expect(msgids(source, 'a.ts')).toEqual(['Quay']));

  test('in every role, to the line of the call', () => {
    const source = "const D = 'port', C = 'noun', A = 'Quay', B = A + 's';\n\ndnpgettext(D, C, A, B, n)";
    expect(read(source).messages).toMatchObject([
      { domain: 'port', context: 'noun', msgid: 'Quay', plural: 'Quays', line: 3 },
    ]);
  });

  test('to each of its branches', () =>
    expect(msgids("const a = sea.high ? 'Flood' : 'Ebb'; _(a)")).toEqual(['Flood', 'Ebb']));
});

describe('a name stays dynamic', () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `const a${n + 1} = a${n} + a${n};`).join('');
  test.each([
    ['after an assignment', "let A = 'x'; _(A); function f() { A += 'y' }"],
    ['after an assignment by a pattern', "let A = 'x'; [{ b: A = 1 }] = c; _(A)"],
    ['after an assignment through a cast', "let A = 'x'; (A as any)++; _(A)"],
    ['as the variable of a loop', "let A = 'x'; for (A of b); _(A)"],
    ['when declared twice', "var A = 'x'; if (b) { var A = 'y' } _(A)"],
    ['behind a parameter', "const A = 'x'; ({ b: [...A] }) => _(A)"],
    ["behind a method's parameter", "const A = 'x'; class B { m({ A }) { _(A) } }"],
    ["behind a constructor's property", "const A = 'x'; class B { constructor(private A) { _(A) } }"],
    ['behind a hoisted var', "const A = 'x'; function f() { _(A); { var A } }"],
    ['behind a function', "const A = 'x'; { _(A); function A() {} }"],
    ['behind a caught error', "const A = 'x'; try {} catch (A) { _(A) }"],
    ['behind the constant of a loop', "const A = 'x'; for (const A of b) _(A)"],
    ['inside with', "var A = 'x'; with (b) _(A)"],
    ['outside its block', "{ const A = 'x' } _(A)"],
    ['as a default', "const { A = 'x' } = b; _(A)"],
    ['as an exported variable', "export let A = 'x'; _(A)"],
    ['when only partly text', "const A = 'x' + b; _(A)"],
    ['when defined by itself', "const A = B + 'x', B = A; _(A)"],
    ['when too long for any message', `const a0 = 'x'; ${doubling} _(a60)`],
  ])('%s', (_, source) => {
    const dynamic = { messages: [], diagnostics: [{ code: 'dynamic-message' }] };
    expect([read(source, 'a.ts'), read(source + FOR_BABEL, 'a.ts')]).toMatchObject([dynamic, dynamic]);
  });

  test('where a template can assign it', () => {
    const source = `<script setup>let a = 'x'; const B = 'Quay'; _(a); _(B)</script>
      <template><p @click="a = 'y'" /></template>`;
    expect(msgids(source, 'a.vue')).toEqual(['Quay']);
  });
});

describe('a rename', () => {
  test.each([
    "import { gettext as t } from 'x'; list.map((t) => t('no')); t('Quay')",
    "import { gettext as t } from 'x'; { const t = other; t('no') } t('Quay')",
    "import t from 'x'; t('no'); function f({ gettext: t }) { t('Quay') }",
    "let t; function f() { ({ gettext: t } = i18n) } t('Quay')",
  ])('reaches as far as its name in %s', (source) => expect(msgids(source)).toEqual(['Quay']));

  test("gives way to the user's spec for the name", () => {
    const source = "import { gettext as t } from 'x'; t('Quay', 'Quays', n)";
    expect(read(source, 'a.js', { keyword: 't:1,2' }).messages).toMatchObject([{ plural: 'Quays' }]);
  });
});

describe('call() on a short name', () => {
  test.each([
    "var _ = Object.prototype.hasOwnProperty; _.call(this, 'no')",
    "_.call(e, 'no')",
    "_.apply(e, ['no'])",
    "n._.call(e.props, 'no')",
  ])('is no message in %s', (source) => expect(read(source)).toEqual({ messages: [], diagnostics: [] }));

  test.each([
    "_.call(this, 'Quay')",
    "__.call(view, 'Quay')",
    "gettext.call(e, 'Quay')",
    "var _ = i18n.gettext; _.call(e, 'Quay')",
    "import _ from 'x'; _.call(e, 'Quay')",
  ])('is one in %s', (source) => expect(msgids(source)).toEqual(['Quay']));
});

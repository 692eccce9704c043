import { describe, expect, test } from 'vitest';
import { read } from '../support/messages';

/** The notes of each message that has any. */
const notes = (source, options = {}) =>
  Object.fromEntries(
    read(source, 'a.js', options).messages.flatMap(({ msgid, notes }) =>
      notes.length ? [[msgid, notes.join('\n')]] : [],
    ),
  );

describe('a block comment needs no tag when it touches the call', () => {
  test.each([
    ["x = /* before */ i18n._('a')", { a: 'before' }],
    ["x = _('a') /* after */", { a: 'after' }],
    ["x = /* one */ /* @__PURE__ */ /* two */ _('a')", { a: 'one\ntwo' }],
    ["f(_('a'), /* only b */ _('b'), _('c'))", { b: 'only b' }],
    ["/* above */\n_('a')", {}],
    ["/* apart */ x = _('a'); /* apart */", {}],
    ["_('a') // a line comment", {}],
    ["/* #__PURE__ @__KEY__ */ _('a') /* @preserve */", {}],
    ["/* standard: a flag */ _('a') /* coding: as a hobby */", { a: 'standard: a flag\ncoding: as a hobby' }],
    ["/* eslint-disable-line */ _('a') /* istanbul ignore next */", {}],
  ])('%j', (source, expected) => expect(notes(source)).toEqual(expected));
});

describe('a tagged comment', () => {
  test.each([
    [
      'above a line belongs to its first message',
      "// TRANSLATORS: x\nf(_(y), _('a'), _('b'));\n_('c')",
      { a: 'TRANSLATORS: x' },
    ],
    ...[
      "const t = f(\n  1,\n  _('a'),\n  _('b'),\n);",
      "const t =\n  _('a');",
      "const t = isOpen\n  ? _('a')\n  : _('b');",
      "const t = {\n  id: ')',\n  title: _('a'),\n};",
      "<Pier\n  size={2}\n  title={_('a')}\n/>",
      "<b id='x'>\n  {_('a')}\n</b>",
    ].map((code) => [
      `reaches into ${JSON.stringify(code)}`,
      `// TRANSLATORS: x\n${code}`,
      { a: 'TRANSLATORS: x' },
    ]),
    ...[
      "function f() {\n  _('a');\n}",
      "f(\n  1,\n);\n_('a');",
      "f(() => {\n  _('a');\n});",
      "<br />;\n_('a')",
    ].map((code) => [`stops at ${JSON.stringify(code)}`, `// TRANSLATORS: x\n${code}`, {}]),
    ['runs from its tag on', "// Ours.\n// Translators: x,\n// y\n_('a')", { a: 'Translators: x,\ny' }],
    ['loses its stars', "/**\n * TRANSLATORS: x\n *\n * y\n */\n_('a')", { a: 'TRANSLATORS: x\n\ny' }],
    [
      'reaches over a directive',
      "// TRANSLATORS: x\n// eslint-disable-next-line\n_('a')",
      { a: 'TRANSLATORS: x' },
    ],
    ['ends the line', "_('a'); // translators: x\n_('b')", { a: 'translators: x' }],
    ["ends a long call's last line", "_(\n'a'\n); // translators: x\n_('b')", { a: 'translators: x' }],
    ['stands inside the call', "_(\n// TRANSLATORS: x\n'a',\n);\n_('b')", { a: 'TRANSLATORS: x' }],
    ['goes to the inner call below it', "_('a',\n// TRANSLATORS: x\n_('b'))", { b: 'TRANSLATORS: x' }],
    ['goes to the call whose msgid follows', "_(\n// TRANSLATORS: x\n'a', _('b'))", { a: 'TRANSLATORS: x' }],
    [
      'yields to the next one on its line',
      "/* TRANSLATORS: x */ f(_('a')); /* TRANSLATORS: y */ f(_('b'))",
      { a: 'TRANSLATORS: x', b: 'TRANSLATORS: y' },
    ],
    ['keeps its text beside flags', "// TRANSLATORS: x xgettext: no-wrap\n_('a')", { a: 'TRANSLATORS: x' }],
    ['stands above a chain', "// TRANSLATORS: x\ni18n\n.gettext('a')", { a: 'TRANSLATORS: x' }],
    ['stands in JSX', "<p>\n{/* TRANSLATORS: x */}\n{_('a')}</p>", { a: 'TRANSLATORS: x' }],
    ['does not cross a blank line', "// TRANSLATORS: x\n\n_('a')", {}],
    ['does not cross code', "// TRANSLATORS: x\nf();\n_('a')", {}],
    ['is not in a string', "s = '// TRANSLATORS: x';\n_('a')", {}],
  ])('%s', (_, source, expected) => expect(notes(source)).toEqual(expected));

  test('may have another tag, or none', () => {
    const source = "// L10n: x\n_('a');\n// TRANSLATORS: y\n_('b');\n// about l10n\n_('c')";
    expect(notes(source, { addComments: 'L10n' })).toEqual({ a: 'L10n: x', b: 'TRANSLATORS: y' });
    expect(notes(source, { addComments: true })).toEqual({
      a: 'L10n: x',
      b: 'TRANSLATORS: y',
      c: 'about l10n',
    });
  });
});

describe('potsmith-ignore skips calls and warnings', () => {
  test.each([
    ['on its line', "_('no' + x); _('no'); // potsmith-ignore\n_('a')"],
    ['on the line below', "// potsmith-ignore: why\n_('no' + x); _('no');\n_('a')"],
    ["after another tool's directive", "_('no'); // eslint-disable-line // potsmith-ignore\n_('a')"],
    ['at the end of a long call', "f(_('no' +\nx,\n), // potsmith-ignore\n_('a'))"],
    ['in JSX', "<p>\n{/* potsmith-ignore */}\n{_('no')}\n{_('a')}</p>"],
    ['and no further', "f(); // potsmith-ignore\n_('a')"],
    ['but not when merely mentioned', "// We could use potsmith-ignore here.\n_('a')"],
  ])('%s', (_, source) =>
    expect(read(source)).toMatchObject({ messages: [{ msgid: 'a' }], diagnostics: [] }),
  );
});

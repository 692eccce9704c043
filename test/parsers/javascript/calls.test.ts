import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const codes = (source, file = 'a.js') => read(source, file).diagnostics.map(({ code }) => code);

describe('finds a call', () => {
  test.each([
    ['as a function', "_('Tide')"],
    ['as a method', "app.locale().gettext('Tide')"],
    ['through optional chains', "i18n?.gettext?.('Tide')"],
    ['as a tagged template', '__`Tide`'],
    ['on a string', "'Tide'.gettext()"],
    ['behind a comma operator', "(0, lib.gettext)('Tide')"],
    ['by index', "lib['gettext']('Tide')"],
    ['through call()', "gettext.call(this, 'Tide')"],
    ['through apply()', "lib.gettext.apply(lib, ['Tide'])"],
    ['through call() in parentheses', "(gettext).call(this, 'Tide')"],
    ['through call() by index', "gettext['call'](this, 'Tide')"],
    ['as webpack writes it', "Object(lib.__)('Tide')"],
    ['imported by a quoted name', "import { 'gettext' as t } from 'x';\nt('Tide')"],
    ['destructured in parameters', "({ i18n: { 'gettext': t = String } }) => t('Tide')"],
    ['after a property named like a keyword', "a.\n  default / _('Tide') / 2"],
    ['after a second byte-order mark', "\uFEFF\uFEFF(0, _)('Tide')"],
    ['imported under another name', "import { gettext as t } from 'x';\nt('Tide')"],
    ['destructured under another name', "const { gettext: t } = require('x');\nt('Tide')"],
    ['in a substitution', 'x = `<b>${ok ? `${_("Tide")}` : ""} _("no")</b>`'],
    ['in JSX, and not in its text', "<p alt=\"_('no')\">It's // {_('Tide')} _('no')</p>"],
    ['between divisions', "a = b / 2; _('Tide'); c = d / 2"],
    ['after a regular expression with quotes', "if (a) /['\"]_\\('no'\\)/.test(b); _('Tide')"],
    ['in Flow', "// @flow\nexport const f = (x: ?string): string => _('Tide')"],
    ['in a sloppy script', "#!/usr/bin/env node\nif (!on) return;\nwith (o) (0, _)('Tide')"],
    ['but not in comments or strings', "// _('no')\n/* _('no') */ s = \"_('no')\"; my_('no'); _('Tide')"],
  ])('%s', (_, source) =>
    expect(read(source)).toMatchObject({ messages: [{ msgid: 'Tide' }], diagnostics: [] }),
  );

  test.each([
    ['with casts', "const n = <number>raw; _('Tide' as const)"],
    ['after a cast that looks like a tag', "a = <string>b; _('Tide'); // </string>"],
    ['after an assertion that is set apart', "a = b !/ _('Tide') / 2"],
    ['with type arguments', "this.t!.gettext<string>('Tide' satisfies string)"],
    ['in a decorator', "@Page({ title: _('Tide') }) export class A { accessor b = 1 }"],
    [
      'but not a declaration',
      "declare function gettext(id: 'no'): string; interface I { _(id: string): string }\n_('Tide')",
    ],
  ])('in TypeScript %s', (_, source) =>
    expect(read(source, 'a.ts')).toMatchObject({ messages: [{ msgid: 'Tide' }], diagnostics: [] }),
  );
});

test('a method named call can be a keyword', () => {
  expect(msgids("(0, i18n.call)('Tide')", 'a.js', { keyword: 'call' })).toEqual(['Tide']);
});

test('an undecodable byte matters in a message, and not in a name', () => {
  const source = Buffer.from("caf\xe9 = _('Tide');\n_(`\xe9${'t'}`)", 'latin1');
  expect(read(source)).toMatchObject({
    messages: [{ msgid: 'Tide' }],
    diagnostics: [{ code: 'encoding', line: 2 }],
  });
});

describe('the msgid is what the program passes', () => {
  test.each([
    String.raw`'it\'s "so"'`,
    String.raw`"\t\\\x41\u00e9\u{1F6A2}\uD83D\uDEA2\q\v"`,
    String.raw`'\\uD800'`,
    "'sun\\\nrise'",
    '`two\nlines \\` \\${x} $`',
    `'high ' + ("spring " + \`tide\`)`,
    "`a${'b'}c`",
  ])('%s', (literal) => expect(msgids(`_(${literal})`)).toEqual([new Function(`return ${literal}`)()]));

  test('each branch of a conditional', () => {
    expect(msgids("_(a ? 'Flood' : b ? 'Ebb' : 'Slack ' + (c ? 'high' : 'low'))")).toEqual([
      'Flood',
      'Ebb',
      'Slack high',
      'Slack low',
    ]);
  });

  test('a fallback, beside a dynamic argument', () => {
    expect(read("_(label ?? 'Tide')")).toMatchObject({
      messages: [{ msgid: 'Tide' }],
      diagnostics: [{ severity: 'note' }],
    });
  });

  test.each(['`Row ${n}`', "'Row ' + n", "n + ' rows'", "'Row %s'.replace('%s', n)"])(
    'never a fragment of %s',
    (argument) => {
      expect(read(`_(${argument})`)).toMatchObject({
        messages: [],
        diagnostics: [{ code: 'interpolated-message' }],
      });
    },
  );
});

test("a reference is the line of the keyword's name, whatever came before", () => {
  const source = "// 港港港港🚢🚢\n(0, i18n\n  .locale()\n  .gettext)(\n  'Tide');\n_('Ebb')";
  expect(read(source).messages.map(({ line }) => line)).toEqual([4, 6]);
});

describe('a fault that could hide a message is an error with its line', () => {
  test.each([
    ['an unclosed string', "_('a');\n_('never closed);", 2],
    ['an unclosed template', "_('a');\nx = `never\n_('b')", 2],
    ['two unclosed templates', "\nx = `one;\n_('a'); y = `two;", 2],
    ['an unclosed comment', "_('a');\n\n/* never\n_('b')", 3],
    ['a wrong bracket', "_('a');\nf(_('b']);", 2],
    ['a stray quote in a call', "\n_('it's');", 2],
    ['a bad escape', "\n\n_('\\xZZ');", 3],
    ['a merge conflict', "<<<<<<< ours\n_('a');\n=======\n_('b');\n>>>>>>> theirs\n", 1],
  ])('%s', (_, source, line) => {
    expect(read(source)).toMatchObject({
      messages: [],
      diagnostics: [{ severity: 'error', code: 'syntax', line }],
    });
  });

  test('but not in a file with no keyword', () => expect(codes("x = 'never closed")).toEqual([]));
});

describe('nesting', () => {
  const nested = (open, close, levels) => `x = ${open.repeat(levels)}_('Deep')${close.repeat(levels)}`;
  const SHAPES = [
    ['(', ')'],
    ['[', ']'],
    ['f(', ')'],
    ['{a:', '}'],
    ['`${', '}`'],
    ['<a>{', '}</a>'],
  ];

  test.each(SHAPES)('900 levels of %s are read', (open, close) =>
    expect(msgids(nested(open, close, 900))).toEqual(['Deep']),
  );

  test.each(SHAPES)('1,100 and 30,000 levels of %s are an error', (open, close) => {
    expect([1100, 30_000].flatMap((levels) => codes(nested(open, close, levels)))).toEqual([
      'too-deep',
      'too-deep',
    ]);
  });

  test('a long chain of operators cannot crash the native parser', () => {
    expect(codes(`(0, _)(${'!'.repeat(200_000)}x)`)).toEqual(['too-deep']);
  });

  test.each([
    ['brackets that templates seem to close', '[`]`,'.repeat(30_000)],
    ['brackets that comments seem to close', '[/*]*/'.repeat(30_000)],
    ['brackets that regular expressions seem to close', '[/]/,'.repeat(30_000)],
    ['a chain of else', `${'if (a) b(); // c\nelse '.repeat(40_000)};`],
  ])('nor can %s', (_, deep) => expect(codes(`(0, _)('a');\n${deep}`)).toEqual(['too-deep']));

  test('a sum of 2,000 literals is no nesting', () => {
    expect(msgids(`_(${Array(2000).fill("'a'").join(' + ')})`)).toEqual(['a'.repeat(2000)]);
  });
});

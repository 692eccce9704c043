import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

describe('calls', () => {
  test.each([
    ['a method', "self.i18n.gettext('a'); load()._('b')", ['a', 'b']],
    ['blanks and a continued line', "_ ('a'); _\\\n('b')", ['a', 'b']],
    ['a name in parentheses', "(_)('a'); wrap(_)('b')", ['a']],
    ['one inside another', "_('a', _('b'))", ['a', 'b']],
    ['a decorator and a default', "@label(_('a'))\ndef f(x=_('b')): pass", ['a', 'b']],
    ['a message formatted afterwards', "_('%s') % x; _('{}').format(x)", ['%s', '{}']],
    ['Python 2', "print _('a'), `x`, 0777L\nexec _('b')", ['a', 'b']],
    ['a number that touches a word', "1if x else_('a'); 1or _('b')", ['b']],
    ['no definition', "def _(message='a'): pass\nclass gettext('b'): pass", []],
    ['no longer name', "my_('a'); é_('b'); _2('c')", []],
    ['no parentheses on the next line', "x = _\n('a')", []],
  ])('%s', (_, source, expected) => {
    expect(msgids(source, 'a.py')).toEqual(expected);
  });

  test('a dotted keyword matches only its path', () => {
    const source = "self.tr('a'); other.tr('b'); tr('c'); f().self.tr('d')";
    expect(msgids(source, 'a.py', { keyword: ['self.tr'] })).toEqual(['a']);
  });

  test('the reference is the line of the name, and the note is the tagged comment above', () => {
    const source = "# Plain\n# Translators: a ship,\n# not a box\nx = _(\n  'Vessel')";
    expect(read(source, 'a.py').messages).toMatchObject([
      { msgid: 'Vessel', line: 4, notes: ['Translators: a ship,', 'not a box'] },
    ]);
  });
});

describe('the values of an argument', () => {
  test.each([
    ["'a' + 'b' 'c'", ['abc']],
    ["(('a') + ('b'))", ['ab']],
    ["'a' if x == 'no' else 'b' if y else 'c'", ['a', 'b', 'c']],
    ["'a' + ('b' if x else 'c')", ['ab', 'ac']],
    ["title or 'a'", ['a']],
    ["x and 'a' or 'b'", ['a', 'b']],
    ["(x := 'a')", ['a']],
    ["labels['a']", []],
    ["pick('a')", []],
    ["x == 'a'", []],
    ["x % 'a'", []],
    ["('a', 'b')", []],
    ["'a' for x, y in z", []],
    ["*'a'", []],
  ])('_(%s)', (argument, expected) => {
    const { messages, diagnostics } = read(`_(${argument})`, 'a.py');
    expect(messages.map(({ msgid }) => msgid)).toEqual(expected);
    expect(diagnostics.filter(({ severity }) => severity === 'warning')).toEqual([]);
  });

  test.each([
    "f'a {x}'",
    "'a' f'{x}'",
    "'a' + x",
    "x + 'a'",
    "'a %s' % x",
    "'a {}'.format(x)",
    "('a').strip()",
    "3 * 'a'",
  ])('_(%s) is built at run time: a warning and no fragment', (argument) => {
    expect(read(`\n_(${argument})`, 'a.py')).toMatchObject({
      messages: [],
      diagnostics: [{ severity: 'warning', line: 2 }],
    });
  });

  test('None is no context', () => {
    const { messages } = read("pgettext(None, 'a')", 'a.py');
    expect(messages.map(({ msgid, context }) => [msgid, context])).toEqual([['a', undefined]]);
  });
});

describe('keyword arguments', () => {
  const keyword = ['tr', 'trn:1,2', 'trc:1,2c,3'];

  test.each([
    ["_(message='a')", { msgid: 'a' }],
    ["_(name='x', string='a')", { msgid: 'a' }],
    ["_('a', name='x', text='y')", { msgid: 'a' }],
    ["ngettext(n=n, plural='b', singular='a')", { msgid: 'a', plural: 'b' }],
    ["ngettext_lazy('a', number='n', plural='b')", { msgid: 'a', plural: 'b' }],
    ["pgettext(message='a', context='c')", { msgid: 'a', context: 'c' }],
    ["pgettext(message='a', where='c')", { msgid: 'a', context: 'c' }],
    ["pgettext(message='a')", { msgid: 'a' }],
    ["dgettext(message='a', domain='d')", { msgid: 'a', domain: 'd' }],
    ["tr(label='a', count=n)", { msgid: 'a' }],
    ["tr('a', first='x', last='y')", { msgid: 'a' }],
    ["trn('a', plural='b')", { msgid: 'a', plural: 'b' }],
  ])('%s', (source, message) => {
    expect(read(source, 'a.py', { keyword })).toMatchObject({ messages: [message], diagnostics: [] });
  });

  test.each([
    "tr(count=n, label='a')",
    "trn(many='b', one='a')",
    "ngettext(n=n, one='a', many='b')",
    "trc('a', plural='b', context='c')",
  ])('%s depends on the order written: a warning', (source) => {
    expect(read(source, 'a.py', { keyword }).diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'warning', code: 'keyword-arguments', line: 1 }),
    );
  });
});

describe('a renamed import', () => {
  test.each([
    ['on one line', 'from gettext import ngettext as n'],
    ['in parentheses', 'from .i18n import (\n  gettext,  # one\n  ngettext as n,\n)'],
    ['among other statements', 'if x: y = 1; from . import ngettext as n; z = 2'],
    ['after another of that name', 'from a import gettext as n\nfrom b import ngettext as n'],
  ])('is followed %s', (_, imports) => {
    expect(read(`${imports}\nn('a', 'b', 2)`, 'a.py').messages).toMatchObject([{ msgid: 'a', plural: 'b' }]);
  });

  test.each([
    ['may stand below a function', "def f(): t('a')\nfrom x import gettext as t", ['a']],
    ['gives its shape to another keyword', "from x import pgettext_lazy as _\n_('c', 'a')", ['a']],
    ['ends at a plain import', "from x import pgettext as _\nfrom y import _\n_('a')", ['a']],
    ['from an unknown name is still a keyword', "from x import translate as _\n_('a')", ['a']],
    ['is no method', "from x import gettext as t\nself.t('a')", []],
    ['is no module', "import gettext as t\nt('a')", []],
  ])('%s', (_, source, expected) => {
    expect(msgids(source, 'a.py')).toEqual(expected);
  });
});

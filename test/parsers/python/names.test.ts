import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';
import { FOLLOWED } from './constant-programs';

/** Each binds `A` nearer than the module does. */
const HIDING = [
  'def f(b, *, A=1): USE',
  'async def f(**A):\n  USE',
  'def f():\n  USE\n  A = 1',
  'def f():\n  A: str\n  USE',
  'def f():\n  A += 1\n  USE',
  'def f():\n  b, (c, *A) = d\n  USE',
  'def f():\n  for b, A in c: USE',
  'def f():\n  with (b as c, d as A): USE',
  'def f():\n  try: pass\n  except B as A: USE',
  'def f():\n  import A.b\n  USE',
  'def f():\n  def A(): pass\n  USE',
  'def f():\n  [(A := b) for b in c]\n  USE',
  "def f():\n  match b:\n    case {'c': Point(x=A)}: USE",
  'def f(A):\n\tdef g():\n\t\tnonlocal A\n\t\tUSE',
  'def f(A):\n  class K:\n    def g(self): USE',
  'class K:\n  A = 1\n  USE',
  'g(lambda b, A: USE)',
  '{USE: 1 for b in c for A in b}',
];

describe('constants', () => {
  test.each(FOLLOWED)('are followed: %s', (_, source, expected) => {
    expect(msgids(source, 'a.py')).toEqual(expected);
  });

  test('fill every role, at the line of the call', () => {
    const source = "D = 'd'\nC = 'c'\nA = 'a'\nP = 'p'\ndnpgettext(D, C, A, plural=P, n=n)";
    expect(read(source, 'a.py')).toMatchObject({
      messages: [{ domain: 'd', context: 'c', msgid: 'a', plural: 'p', line: 5 }],
      diagnostics: [],
    });
  });

  test('that are marked already add nothing', () => {
    expect(read("A = N_('a')\n_(A)", 'a.py').messages).toMatchObject([{ msgid: 'a', line: 1 }]);
  });

  test.each([
    ...HIDING,
    "if b: A = 'b'\nUSE",
    "A += 'b'\nUSE",
    'del A\nUSE',
    'def f():\n  global A\n  A = 1\nUSE',
    'from b import *\nUSE',
    '_(b.A)',
    'B = C; C = B; _(B)',
    "B = 'b', 'c'; _(B)",
    "B = lambda c='c': c; _(B)",
    "B = b'\\xff'; _(B)",
  ])('are dynamic in %j', (code) => {
    expect(read(`A = 'a'\n${code.replace('USE', '_(A)')}`, 'a.py')).toMatchObject({
      messages: [],
      diagnostics: [{ code: 'dynamic-message' }],
    });
  });
});

describe('a rename', () => {
  test.each(HIDING)('ends in %j', (code) => {
    const source = `from i18n import gettext as A\n${code.replace('USE', "A('hidden')")}\nA('a')`;
    expect(msgids(source, 'a.py')).toEqual(['a']);
  });

  test('stays in the function that makes it', () => {
    expect(msgids("def f():\n  from i18n import gettext as t\n  t('a')\nt('b')", 'a.py')).toEqual(['a']);
  });

  test('outlasts a fallback', () => {
    const source = "try: from i18n import gettext as t\nexcept ImportError: t = str\nt('a')";
    expect(msgids(source, 'a.py')).toEqual(['a']);
  });

  test("yields to the user's spec", () => {
    const { messages } = read("from i18n import gettext as t\nt('c', 'a')", 'a.py', { keyword: ['t:1c,2'] });
    expect(messages).toMatchObject([{ context: 'c', msgid: 'a' }]);
  });
});

test.each([
  ["ugettext_lazy('a')", {}],
  ["ugettext_noop('a')", {}],
  ["ungettext_lazy('a', 'p')", { plural: 'p' }],
  ["upgettext('c', 'a')", { context: 'c' }],
  ["unpgettext('c', 'a', 'p', n)", { context: 'c', plural: 'p' }],
  ["lazy_ngettext('a', 'p', num=n)", { plural: 'p' }],
  ["lazy_pgettext(string='a', context='c')", { context: 'c' }],
  ["lazy_npgettext('c', 'a', 'p', n)", { context: 'c', plural: 'p' }],
])('%s is a keyword', (source, roles) => {
  expect(read(source, 'a.py').messages).toMatchObject([{ msgid: 'a', ...roles }]);
});

test.each([
  "' '.join(words)",
  "sep.join(['a', n])",
  "str.format('a {}', n)",
  'A.format(n)',
  'A % n',
  "Template('a $n').substitute(n=n)",
  "textwrap.dedent(' a')",
])('a message made by %s draws a warning', (code) => {
  expect(read(`A = 'a {}'\n_(${code})`, 'a.py').diagnostics).toMatchObject([
    { code: 'interpolated-message' },
  ]);
});

import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';
import { FOLLOWED } from './constant-programs';
import { ourOutline, prismOutline } from './prism';

describe('constants', () => {
  test.each(FOLLOWED)('are followed: %s', (_, source, expected) => {
    expect(msgids(source, 'a.rb')).toEqual(expected);
  });

  test('fill every role, at the line of the call', () => {
    const source = "D = 'd'\nC = 'c'\nA = 'a'\nP = 'p'\ndnp_(D, C, A, P, n)";
    expect(read(source, 'a.rb')).toMatchObject({
      messages: [{ domain: 'd', context: 'c', msgid: 'a', plural: 'p', line: 5 }],
      diagnostics: [],
    });
  });

  test('give each branch of their value', () => {
    expect(msgids("A = if wet\n  'a'\nelse\n  'b'\nend\n_(A)", 'a.rb')).toEqual(['a', 'b']);
  });

  test('that are marked already add nothing', () => {
    expect(read("A = N_('a')\n_(A)", 'a.rb').messages).toMatchObject([{ msgid: 'a', line: 1 }]);
  });

  test.each([
    "A = 'a'; A = 'b'; _(A)",
    "A ||= 'a'; _(A)",
    "A = 'a'; A += 'b'; _(A)",
    "A = 'a' unless defined?(A)\n_(A)",
    "if wet\n  A = 'a'\nend\n_(A)",
    "A = 'a', 'b'\n_(A)",
    "A = 'a'; A, B = pair; _(A)",
    "A = 'a'; A << 'b'; _(A)",
    "A = 'a'; A.upcase!; _(A)",
    "A = 'a'; A[0] = 'b'; _(A)",
    "A = 'a'; Object.const_set(:A, b); _(A)",
    "A = 'a'; class K; A = pick; _(A); end",
    "A = 'a'; class K; self::A = 'b'; _(A); end",
    "A = 'a'; class J; A = 'b'; end; class K < J; _(A); end",
    "class K; A = 'a'; end; K::A = 'b'; _(K::A)",
    "class K; A = 'a'; end; _(A)",
    "A = 'a'; _(Other::A)",
    "A = 'a'; _(self.class::A)",
    `A = "a#{b}"; _(A)`,
    'A = B; B = A; _(A)',
    "# A = 'a'\n_(A)",
  ])('are dynamic in %j', (source) => {
    expect(read(source, 'a.rb')).toMatchObject({ messages: [], diagnostics: [{ code: 'dynamic-message' }] });
  });
});

describe('a variable before an ambiguous mark', () => {
  const USES = ["f(n /2, _('a'), n /m)", "f(n %(_('a')))", "n <<AB + _('a')", "n ?_('a'):b"];

  test.each([
    'a, (n, b), *c = list; USE',
    'n, @b, c.d, e, f, g, h, i, j, k, l = list; USE',
    'n, = list; USE',
    'n |= 1; USE',
    'each(:a => b) do |c,\n  n|\n  USE\nend',
    'def go(a = b(1), n = 2)\n  USE\nend',
    'def go a = 1, n = 2\n  USE\nend',
    '->(a = 1, n) { USE }',
    'for a, n in list do USE end',
    'begin\nrescue A, B => n\n  USE\nend',
    'case a\nin [1, *n] then USE\nend',
    'case a\nin {\n  b: Integer,\n  n:\n}\n  USE\nend',
    'a => { b: [n] }; USE',
    'a in Point(n); USE',
    '/(?<n>.)/ =~ a; USE',
  ])('is known in %j', (program) => {
    for (const use of USES) {
      const source = program.replace('USE', use);
      expect(msgids(source, 'a.rb')).toEqual(['a']);
      expect(ourOutline(source, ['_'])).toEqual(prismOutline(source, ['_']));
    }
  });

  test.each([
    '<% n = 8 %>',
    '<% list.each do |n| %>',
    '<% in { n: } %>',
    '<% rescue => n %>',
    '<%# locals: (a:, n: 8) %>',
  ])('is known after %s', (tag) => {
    for (const use of USES) expect(msgids(`${tag}<%= ${use} %>`, 'a.erb')).toEqual(['a']);
  });

  test.each([
    ['a.erb', "<%= f(n /2, _('a'), n /4) %>"],
    ['a.jbuilder', "json.half n /2\n_('a')"],
    ['a.rb', "each { |split| }\nsplit /'/\n_('a')"],
    ['a.rb', "# split = 1\nf :a => { split: 1 }\nsplit /'/; _('a'); split /'/"],
    ['a.rb', "each { |_| _ [0]; _ *2; _ -1; _ &b }\n_('a')"],
  ])('hides nothing in %s: %j', (path, source) => {
    expect(read(source, path)).toMatchObject({ messages: [{ msgid: 'a' }], diagnostics: [] });
  });
});

test('an operator with no operand is not assumed', () => {
  expect(read("_('a')\nwidth %> 2", 'a.rb').diagnostics).toMatchObject([{ code: 'syntax', line: 2 }]);
});

describe('strict locals', () => {
  test.each([
    ["<%# locals: (title: _('a'), rows: []) -%>", 1],
    ["<%#\n  locals: (\n    title: _('a')\n  )\n%>", 3],
    ["<% # locals: (title: _('a')) %>", 1],
    ["<%# locals: (title: _('a')) %>\n<%# locals: (title: _('b')) %>", 1],
  ])('are code in %j', (source, line) => {
    expect(read(source, 'a.erb')).toMatchObject({ messages: [{ msgid: 'a', line }], diagnostics: [] });
  });

  test('are not any comment that names them', () => {
    expect(msgids("<%# needs locals: (title: _('a')) %>", 'a.erb')).toEqual([]);
  });

  test('that do not parse draw a warning', () => {
    expect(read("<%# locals: (title: _('a) %><%= _('b') %>", 'a.erb')).toMatchObject({
      messages: [{ msgid: 'b' }],
      diagnostics: [{ severity: 'warning', code: 'unread-block', line: 1 }],
    });
  });
});

test.each([
  ["ds_('d', 'a')", { domain: 'd' }],
  ["dp_('d', 'c', 'a')", { domain: 'd', context: 'c' }],
  ["dns_('d', 'a', 'p', n)", { domain: 'd', plural: 'p' }],
  ["D_('a')", {}],
  ["Ds_ 'a'", {}],
  ["Dn_('a', 'p', n)", { plural: 'p' }],
  ["Dns_('a', 'p', n)", { plural: 'p' }],
  ["Dp_('c', 'a')", { context: 'c' }],
  ["Dnp_('c', 'a', 'p', n)", { context: 'c', plural: 'p' }],
])("fast_gettext's %s is a keyword", (source, roles) => {
  expect(read(source, 'a.rb').messages).toMatchObject([{ msgid: 'a', ...roles }]);
});

test.each([
  "Kernel.sprintf('a %s', n)",
  "format 'a %s', n",
  'format(A, n)',
  'A % n',
  "['a', n].compact.join(' ')",
  "%w[a b] * ' '",
  "n.concat('a')",
])('a message made by %s draws a warning', (code) => {
  expect(read(`A = 'a %s'\n_(${code})`, 'a.rb').diagnostics).toMatchObject([
    { code: 'interpolated-message' },
  ]);
});

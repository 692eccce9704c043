import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';
import { ourOutline, prismOutline } from './prism';

const raw = String.raw;
const problems = (source) => read(source, 'a.rb').diagnostics.map(({ code, line }) => [code, line]);

describe('the msgid is the string that Ruby makes', () => {
  test.each([
    ['single quotes', raw`_('it\'s \\ \n')`, "it's \\ \\n"],
    ['named escapes', raw`_("\t\s\e\q\#{a}")`, '\t \x1bq#{a}'],
    ['code points', raw`_("\u00e9\u{2693 1F30A}")`, 'é⚓🌊'],
    ['bytes that spell UTF-8', raw`_("\xC3\xA9\303\251")`, 'éé'],
    ['control characters', raw`_("\cA\C-b\c?")`, '\x01\x02\x7f'],
    ['a backslash before a line break', '_("Full \\\nspeed")', 'Full speed'],
    ['a hash that opens nothing', '_("# 1 #@ #$ ")', '# 1 #@ #$ '],
    ['nested delimiters', '_(%(Full (speed)))', 'Full (speed)'],
    ['an escaped delimiter', raw`_(%q|a\|b\n|)`, 'a|b\\n'],
    ['a character', '_(?x)', 'x'],
    ['pieces side by side', `_('Full ' \\\n  "speed " 'ahead')`, 'Full speed ahead'],
    ['a sum with comments in it', `_('Full ' + # it's\n  'speed')`, 'Full speed'],
    ['a plain heredoc', '_(<<A)\n  a\\tb\n A\nA\n', '  a\tb\n A\n'],
    ['a raw heredoc', "_(<<-'A B')\n  a\\t#{b}\n  A B\n", '  a\\t#{b}\n'],
    ['a squiggly heredoc', '_(<<~A)\n    a\n\n      b\n  \\tc\nA\n', '  a\n\n    b\n\tc\n'],
    ['a tab in a squiggly margin', '_(<<~A)\n\ta\n        b\nA\n', 'a\nb\n'],
    ['a continued line in a squiggly heredoc', '_(<<~A)\n  Full \\\n  speed\nA\n', 'Full speed\n'],
    ['a string that a heredoc interrupts', 'log(<<A, _("Full\nbody\nA\nspeed"))', 'Full\nspeed'],
    ['freeze', "_('Calm'.freeze)", 'Calm'],
    ['html_safe', "_('Calm'.html_safe)", 'Calm'],
    ['unary plus and minus', "_(+'Ca' + -'lm')", 'Calm'],
    ['strip', '_(<<~A.strip)\n  Calm\nA\n', 'Calm'],
    ['chomp', '_(<<A.chomp())\n Calm\nA\n', ' Calm'],
    ['squish', '_(<<-A.squish)\n  Calm\n    sea\n  A\n', 'Calm sea'],
    ['strip_heredoc', '_(<<-A.strip_heredoc.rstrip)\n  Calm\n    sea\n  A\n', 'Calm\n  sea'],
  ])('%s', (_, source, msgid) => {
    expect(read(source, 'a.rb')).toMatchObject({ messages: [{ msgid }], diagnostics: [] });
  });
});

describe('calls', () => {
  test.each([
    ['without parentheses', "a = _ 'One'\n_'Two' if b\nputs _ \\\n  'Three'", ['One', 'Two', 'Three']],
    ['with a space before the parenthesis', "_ ('One')", ['One']],
    ['on a receiver', "GetText._('One'); view&._('Two'); A::B\n  ._('Three')", ['One', 'Two', 'Three']],
    ['in nested interpolations', `"a #{b("c #{_('One')}")} #{{ d: _("Two") }}"`, ['One', 'Two']],
    [
      'in a regular expression, symbol or list',
      `/#{_('One')}/; :"#{_('Two')}"; %W[#{_('3')}]`,
      ['One', 'Two', '3'],
    ],
    [
      'in heredocs that share a line',
      "f(<<A, _('One'), <<B)\n#{_('Two')}\nA\n#{_('3')}\nB\n",
      ['One', 'Two', '3'],
    ],
    ['after the colon of a conditional', "a ? b :_('One')", ['One']],
    ['with a conditional', "_(a ? 'One': b ? 'Two' : 'Three')", ['One', 'Two', 'Three']],
    ['with a fallback', "_(name || 'One')", ['One']],
    ['with an if', "_(if a == 'no' then 'One' else 'Two' end)", ['One', 'Two']],
    ['with a case', "_(case a\nwhen 'no', 2 then 'One'\nelse 'Two'\nend)", ['One', 'Two']],
    ['with an if inside an if', "_(if a then if b then '1' else '2' end else '3' end)", ['1', '2', '3']],
    ['with a case in a sum', "_('Row ' +\ncase a\nwhen 1, 2\n'A'\nelse 'B'\nend)", ['Row A', 'Row B']],
    ['with a begin', "_(begin\nlog 'no'\n'One'\nend)", ['One']],
    ['but not longer names', "a_('no'); é_('no'); _a('no'); _?('no'); @_['no']", []],
    ['but not definitions', "def _(a = 'no') end; def self._(a = 'no') end; def A::_ a = 'no'; end", []],
  ])('%s', (_, source, expected) => {
    expect(msgids(source, 'a.rb')).toEqual(expected);
  });

  test.each([
    ["n_ 'Fig', 'Figs', n", {}],
    ["n_(['Fig', 'Figs'], n)", {}],
    ['n_(%w[Fig Figs], n)', {}],
    ["n_(*['Fig', 'Figs'], n)", {}],
    ["n_(Nn_('Fig', 'Figs'), n)", {}],
    ["ns_(['Fig', 'Figs'], n, '|')", {}],
    ["np_('tree', ['Fig', 'Figs'], n)", { context: 'tree' }],
    ["np_(nil, 'Fig', 'Figs', n, scope: 'no')", {}],
    ["dn_('shop', 'Fig', 'Figs', n)", { domain: 'shop' }],
  ])('%s has a plural', (source, rest) => {
    const [{ msgid, plural, context, domain }] = read(source, 'a.rb').messages;
    expect({ msgid, plural, context, domain }).toEqual({ msgid: 'Fig', plural: 'Figs', ...rest });
  });

  test('a dotted keyword matches that path only', () => {
    const source = "I18n.t('One'); ::I18n::t('Two'); t('no'); other.t('no')";
    expect(msgids(source, 'a.rb', { keyword: ['I18n.t'] })).toEqual(['One', 'Two']);
  });

  test('a string before the dot is the first argument', () => {
    expect(msgids("'One'.t; 'Tw' 'o'.t(1); name.t", 'a.rb', { keyword: ['t'] })).toEqual(['One', 'Two']);
  });

  test('the line is that of the name, after heredoc bodies too', () => {
    const { messages } = read("f(<<A,\nbody\nA\n  _(\n'One'))\n_('Two')", 'a.rb');
    expect(messages.map(({ line }) => line)).toEqual([4, 6]);
  });
});

describe('code is told from text', () => {
  test.each([
    ['a division of a variable', "size = 4; size /2 + _('One').size / 2"],
    ['a division of a parameter', "def f(size) size /2 + _('One').size / 2 end"],
    ['a division of a result', "f(1) / 2 + a[0] / 2 + _('One').size / 2"],
    ['a regular expression after a method', "match /_('no')'/; _('One')"],
    ['a regular expression after a keyword', "a if /'/; _('One')"],
    ['a regular expression that opens a method', "def quote(a) /['#{a}]/ end; _('One')"],
    ['a remainder', "size = 4; size %(_('One').size)"],
    ['a list after the name of another block’s variable', "f { tags = 1 }\ntags %w[it's]\n_('One')"],
    ['a heredoc after the name of another block’s variable', "f { body = 1 }\nbody <<~A\nit's\nA\n_('One')"],
    ['an append', "list = []; list <<_('One')"],
    ['a singleton class', "class <<self\n_('One')\nend"],
    ['characters', `f(?', ?", ?#, ?(); _('One')`],
    ['punctuation variables', `f($', $", $/); _('One')`],
    ['operator symbols', "f(:/, :%, :`, :<<); _('One')"],
    ['operator methods', "def /(a) end; def `(a) end; alias :over :/\n_('One')"],
    ['quoted symbols and labels', `f(:"_('no')", "it's": _('One'))`],
    ['words between interpolations', "%W[a #{_('One')}/b c]"],
    ['comments', "# it's _('no')\n=begin\n_('no')\n=end _('no')\n_('One')"],
    ['data', "_('One')\n__END__\n_('no'"],
  ])('%s', (_, source) => {
    expect(read(source, 'a.rb')).toMatchObject({ messages: [{ msgid: 'One' }], diagnostics: [] });
    expect(ourOutline(source, ['_'])).toEqual(prismOutline(source, ['_']));
  });
});

describe('what cannot be extracted is reported', () => {
  test.each([
    '_("Row #{n}")',
    '_("Row #@n")',
    "_('Row ' + n)",
    "_(n + ' rows')",
    "_('Row %d' % n)",
    "_(format('Row %d', n))",
    "_('row'.capitalize)",
    "_(['Row', n].join(' '))",
    "_('Row ' + if a then b else c end)",
    "_ 'Row ' + if a then b else c end",
    '_(<<~A)\n  Row #{n}\nA\n',
    '_(<<~A.tr("\\n", " "))\n  Row\nA\n',
  ])('%j is built at run time', (source) => {
    expect(msgids(source, 'a.rb')).toEqual([]);
    expect(problems(source)).toEqual([['interpolated-message', 1]]);
  });

  test.each(['_(name)', "_(names['key'])", "_(label('key'))", "_(a == 'b')", '_(*args)'])(
    '%s is dynamic',
    (source) => {
      expect(msgids(source, 'a.rb')).toEqual([]);
      expect(problems(source)).toEqual([['dynamic-message', 1]]);
    },
  );

  test('byte escapes that are not UTF-8', () => {
    expect(problems(raw`_("Caf\xE9")`)).toEqual([['unwritable-message', 1]]);
  });

  test.each([
    ['string', 'a = \'open\nb = _("One")'],
    ['interpolation', "a = \"#{b\n_('One')"],
    ['heredoc', "a = <<A\n_('One')\n A"],
    ['regular expression', "a = /open\n_('One')"],
    ['list', "a = %w[open\n_('One')"],
    ['document', "=begin\n_('One')"],
    ['call', "_('One'\nb = 1"],
  ])('an unclosed %s is an error where it opens', (_, source) => {
    expect(problems(`\n${source}`)).toEqual([['syntax', 2]]);
  });

  test('a fault in a file with no call is not', () => {
    expect(problems("list.each { |_| 'open }")).toEqual([]);
  });
});

test.each([
  ['above the call', "# TRANSLATORS: a verb\n# in a race\n_('Tack')", ['TRANSLATORS: a verb', 'in a race']],
  ['after the call', "_('Tack') # TRANSLATORS: a verb", ['TRANSLATORS: a verb']],
  ['in a document', "=begin\nTRANSLATORS: a verb\n=end\n_('Tack')", ['TRANSLATORS: a verb']],
  ['but not in a string', "a = '# TRANSLATORS: no'\n_('Tack')", []],
])('a note is found %s', (_, source, notes) => {
  expect(read(source, 'a.rb').messages).toMatchObject([{ notes }]);
});

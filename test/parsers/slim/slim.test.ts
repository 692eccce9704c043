import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, rejects } = tablesFor('a.html.slim');

finds([
  ['code and output', "- a = _('a')\n= _('b')\np ==> _('c')", ['a', 'b', 'c']],
  ['attributes', `a title=_("a b") href="/#{_('c')}" *{d: _('d')} _('text')`, ['a b', 'c', 'd']],
  ['nothing in a comment', "/ = _('a')\n  = _('b')\n= _('c')", ['c']],
  ['only interpolations under text', "p a\n  = _('a') #{_('b')} \\#{_('c')}", ['b']],
  ['strict locals', "/# locals: (title: _('a'), n: 1)\n= f(n /2, _('b'))", ['a', 'b']],
  ['a variable of an earlier line', "- n = 4\n= f(n /2, _('a'), n /2)", ['a']],
  ['a javascript block, in both languages', "javascript:\n  f(__('a'), '#{_('b')}')", ['a', 'b']],
  ['a script tag', "script\n  | f(__('a'),\n  | #{b});\nscript __('c')\np __('d')", ['a', 'c']],
  ['a script in HTML', "<script>\n  | __('a')\n</script>", ['a']],
  ['a script helper', "= javascript_tag do\n  | __('a')", ['a']],
  ['a dedented template literal', 'javascript:\n  __(`a\n    b`)', ['a\n  b']],
  ['nothing in a script of data', `script type="application/json"\n  | __('a')`, []],
  ['no Ruby in a compiled style', "scss:\n  a { b: #{_('a')} }", []],
  ['an erb block', "erb:\n  <%= _('a') %>", ['a']],
  ['smart text', "p\n  > it's #{_('a')}\n  “#{_('b')}”\n  (#{_('c')})", ['a', 'b', 'c']],
  ['custom shortcuts', "&text value=_('a')\na@nav title=_('b')\na @click='go' = _('c')", ['a', 'b', 'c']],
  ['text after braces for the browser', "p {{ a + 1 }} #{_('a')}", ['a']],
]);

describes([
  [
    'a note, a flag and the line of a continued call',
    "/ TRANSLATORS: a count\n= f _('%{n} left'),\n    _('b')",
    [
      { msgid: '%{n} left', line: 2, notes: ['TRANSLATORS: a count'], flags: ['ruby-format'] },
      { msgid: 'b', line: 3 },
    ],
  ],
]);

warnsOf([
  ['an interpolated message', 'p\n  = _("a #{b}")', 2],
  ['an interpolation that leaves its line', "| #{_('a',\n  b)}", 1],
  ['CoffeeScript', "coffee:\n  alert __('a')", 2],
  ['a handler', `a onclick="alert(__('a'))"`, 1],
]);

rejects([
  ['an unclosed list', "p\na(b=_('a')\n", 2, 'never closed'],
  ['an unclosed value', `a b="#{_('a')}\n`, 1, 'never closed'],
  ['an unclosed bracket', "a b=_('a'\np", 1, 'never closed'],
]);

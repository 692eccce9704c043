import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, countsAsDynamic, rejects } = tablesFor('pier.pug');

finds([
  ['code that prints', `p= _('a')\np!= _('b')\n= _('c')\nli: a= _('d')`, [...'abcd']],
  ['code that does not', `- var a = _('a')\n-\n  var b = [\n    _('b'),\n\n    _('c')]`, [...'abc']],
  ["JavaScript's blocks", `- if (a)\n  p= _('a')\n- else\n  p= _('b')`, ['a', 'b']],
  ['a function over several lines', `- a.forEach((b) => {\n  p= _('a')\n- }, _('b'))`, ['a', 'b']],
  [
    'a value over several lines',
    `- const A = 'a'\n- var a = {\n-   b: _(A),\n-   c: [\n-     [_('b')]]\n- }`,
    ['a', 'b'],
  ],
  ['code after a block', `- const A = 'a', f = function ()\n  p\n- f(_(A))`, ['a']],
  ['a line that starts with a bracket', `- const A = 'a'\n- [1].map(() => _(A))`, ['a']],
  ['attributes', `a(b=_('a') c!=_('b'),\n  'd'=x ? _('c') : 0)&attributes({\n e: _('d') })`, [...'abcd']],
  ['a template literal as a value', "a(b=`x\n ${_('a')}`)", ['a']],
  [
    'values after an image and a path',
    `a(b='data:;base64,${'Qk+/'.repeat(50_000)}' c=_('a') d="${'M1,2 '.repeat(50_000)}" onclick="_('b')")`,
    ['a', 'b'],
  ],
  ['conditions', `if _('a')\n  p\nelse if _('b')\n  p\nunless _('c')\n  p\nelse\n  = _('d')`, [...'abcd']],
  ['loops', `each a, i in _('a')\n  p\nfor b of _('b')\n  p\nwhile _('c')\n  p`, [...'abc']],
  ['a loop over pairs', `each [a, b] of f(_('a'))\n  p`, ['a']],
  ['cases', `case _('a')\n  when _('b'): p= _('c')\n  default\n    p= _('d')`, [...'abcd']],
  ['mixins', `mixin m(a = _('a'), ...b)\n  block\n+m(_('b'))(c=_('c')) #{_('d')}`, [...'abcd']],
  ['a computed mixin or tag', `+#{f(_('a'))}(_('b'))\n#{f(_('c'))} x`, [...'abc']],
  ['text', `p #{_('a')} !{_('b')} #[i(c=_('c')) #[b= _('d')]]\n| #{_('e')}\n<p>#{_('f')}</p>`, [...'abcdef']],
  ['a block of text', `p.\n  it's #{_('a')}\n    = _('x') #[i= _('b')]`, ['a', 'b']],
  ['lines under a comment that prints', `// #{_('x')}\n  #{_('a')}`, ['a']],
  ['blocks of a layout', `extends layout\nblock title\n  = _('a')\nappend foot\n  = _('b')`, ['a', 'b']],
  ['the same call twice', `p #{_('a')} \\#{_('a')} #{_('a')}`, ['a', 'a']],
  ['a constant', `- const A = 'a'\np= _(A)`, ['a']],
  ['scripts', `script.\n  f(#{b}, _('a'), '#{_('b')}')\nscript\n  | _('c')\nscript _('d')`, [...'abcd']],
  ['a script in HTML', `<script>\n  | _('a')\n</script>`, ['a']],
  ['a handler', `a(onclick="f(_('a'), '&')" onblur='f(' + b + ', _("b"))')`, ['a', 'b']],
  ['nothing in text', `p _('a') \\#{_('b')} \\!{_('c')}\n| _('d')`, []],
  ['nothing in a quoted value', `p(a="#{_('a')}")`, []],
  ['nothing under a silent comment', `//- #{_('a')}\n  p= _('b')\n  #{_('c')}`, []],
  ['nothing in a filter', `:markdown\n  #{_('a')}`, []],
  ['nothing in data', `script(type='application/json').\n  _('a')`, []],
]);

describes([
  ['a context and a plural', `= npgettext('c', 'a', 'b', n)`, [{ context: 'c', msgid: 'a', plural: 'b' }]],
  [
    'lines',
    `a(b=1\n  c=_('🚢'))&attributes({\n})\n\np.\n  x\n\n  #{_('b')}\nscript.\n\n  _('c')`,
    [{ line: 2 }, { line: 8 }, { line: 11 }],
  ],
  ['a format flag', `= _('%d berths')`, [{ flags: ['javascript-format'] }]],
  ['a silent comment', `//- TRANSLATORS: verb\np= _('a')`, [{ notes: ['TRANSLATORS: verb'] }]],
  ['a nested comment', `//\n  TRANSLATORS: a\n  verb\np= _('a')`, [{ notes: ['TRANSLATORS: a', 'verb'] }]],
  ['a comment in code', `- // TRANSLATORS: verb\np= _('a')`, [{ notes: ['TRANSLATORS: verb'] }]],
]);

countsAsDynamic([
  ['a variable that an included file may set', `- var a = 'a'\ninclude b\np= _(a)`],
  ["a loop's item", `- const a = 'a'\neach a in b\n  p= _(a)`],
  ["a loop's item, in one line", `- const a = 'a'\neach a of b\n  p: i= _(a)`],
  ["a mixin's parameter", `- const a = 'a'\nmixin m(a)\n  p= _(a)`],
]);

warnsOf([
  ['a template with a substitution', '\np= _(`Seat ${n}`)', 2],
  ["a script's message with an interpolation", `script.\n  gettext('Seat #{n}')`, 2],
  ['a filter that compiles a script', `:coffee-script\n  alert _('a')`, 2],
  ["Vue's tags", `\np {{ $gettext('a') }}`, 2],
]);

rejects([
  ['an unclosed interpolation', `\np #{_('a')`, 2, 'no closing bracket'],
  ['unclosed attributes', `\np(a=_('a')`, 2, 'no closing bracket'],
  ['uneven indentation', `p\n    = _('a')\n  p`, 3, 'indentation'],
  ['a fault in code', `p\n- _('a' 'b')`, 2],
  ['deep tags', `= _('a')\np ${'#[i '.repeat(2000)}${']'.repeat(2000)}`, 2],
  ['a very long value', `= _('a')\np(a=${'b + '.repeat(50_000)}c)`, 2, '20,000 characters'],
]);

tablesFor('pier.jade').finds([
  ['Jade: interpolation in a value', `a(b="x #{_("a")}" c='#{_('b')} \\#{_("x")}')`, ['a', 'b']],
  ['Jade: a mixin called by its keyword', `mixin m(_('a'))`, ['a']],
  ['Jade: a loop after a dash', `- each a in f(_('a'))\n  p= _('b')\n- for (a in b)\n  p`, ['a', 'b']],
  ['Jade: an empty loop', `- const A = 'a'\n- each b in c\n  p\n- else\n  p= _(A)`, ['a']],
  ['Jade: a class of digits', `.12.-u= _('a')`, ['a']],
  ['Jade: both kinds of condition', `- const A = 'a'\nif b\n  p\n- else\n  p= _(A)`, ['a']],
]);

const jadeAsPug = tablesFor('pier.jade', { language: ['.jade=pug'] });

jadeAsPug.warnsOf([["a call in Jade's interpolation", `p\na(b="#{c} #{f(_('a'))}")`, 2]]);

jadeAsPug.finds([
  ['no call after or without an interpolation', `a(b="#{c}" + _('a') d="\\#{_('x')}")`, ['a']],
]);

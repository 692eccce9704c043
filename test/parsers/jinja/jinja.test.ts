import { tablesFor } from '../../support/tables';

const { finds, describes, countsAsDynamic, warnsOf, rejects } = tablesFor('page.jinja');
const block = (body, head = '') => `{% trans ${head} %}${body}{% endtrans %}`;

finds([
  [
    'calls in any tag',
    '{{ _("a")|e }}{% set x = gettext("b") %}{% snippet "s", y=_("c") %}',
    ['a', 'b', 'c'],
  ],
  ['joined strings', `{{ _("a" 'b' ~ "c" + "d") }}`, ['abcd']],
  ["Python's escapes", String.raw`{{ _("\u00e9\x41\t\q\N{ANCHOR}") }}`, ['éA\t\\q⚓']],
  ['a name that is set once', '{% set x = "a" %}{{ _(x) }}', ['a']],
  ['a block with its blanks', block(' a\n {{ b }}'), [' a\n %(b)s']],
  ['a percent sign, doubled beside a variable', block('1%') + block('2% {{ a }}'), ['1%', '2%% %(a)s']],
  ['new-style percent signs', `${block('1%')}{{ _("2%") }}`, ['1%%', '2%'], { jinjaNewstyle: true }],
  ['a trimmed block', block(' a  b\n c ', 'n=1, trimmed'), ['a  b c']],
  ['a variable named as an option', block(' a', 'trimmed=1'), [' a']],
  [
    'blocks alone trimmed by the policy',
    `${block(' a ')}${block(' b ', 'notrimmed')}{{ _(" c ") }}`,
    ['a', ' b ', ' c '],
    { jinjaTrimmed: true },
  ],
  ['trim marks in a block', '{% trans -%} a {{- b -}} c {#- d #} {%- endtrans %}', ['a%(b)sc']],
  ['a block under trim_blocks', block('\n  a\n  '), ['  a\n  '], { jinjaTrimBlocks: true }],
  ['a block under lstrip_blocks', block('\n  a\n  '), ['\n  a\n'], { jinjaLstripBlocks: true }],
  ['raw text in a block', block('a {% raw %}{{ b }}{% endraw %}'), ['a {{ b }}']],
  ["a call in a block's head", block('{{ x }}', 'x=_("a")'), ['a', '%(x)s']],
  ['a block once, where trans is a keyword', block('a'), ['a'], { keyword: ['trans'] }],
  ["Django's tag as a keyword", '{% translate "a" %}', ['a'], { keyword: ['translate'] }],
  ['calls in a script', `<script>f(gettext('a'), "${block('b')}", {{ c }})</script>`, ['a', 'b']],
  ['nothing in text, comments or raw', '# _("a") {# {{ _("b") }} #}{% raw %}{% trans %}{% endraw %}', []],
]);

describes([
  [
    'a context and a plural',
    block('1%{% pluralize n %}{{ n }}%', '"c" n=x|length'),
    [{ context: 'c', msgid: '1%%', plural: '%(n)s%%', flags: ['python-format'] }],
  ],
  ['no flag for a block that is not formatted', block('5% done'), [{ flags: [] }]],
  ['a flag for a call', '{{ _("%(n)s", n=1) }}', [{ flags: ['python-format'] }]],
  [
    'a note and a line',
    `{# Translators: a verb #}\n${block('\na')}`,
    [{ line: 2, notes: ['Translators: a verb'] }],
  ],
]);

countsAsDynamic([
  ['a variable', '{{ _(title) }}'],
  ['a name that is set twice', '{% set x = "a" %}{% set x = y %}{{ _(x) }}'],
  ['a name outside its branch', '{% if y %}{% set x = "a" %}{% endif %}{{ _(x) }}'],
]);

warnsOf([
  ['text that is formatted before it is looked up', '\n{{ _("{0} a".format(n)) }}', 2],
  ["Django's tag", '\n{% translate "a" %}', 2],
  ["Django's block", '\n{% blocktranslate %}a{% endblocktranslate %}', 2],
  ['a line statement', '\n# set x = _("a")', 2],
  ['delimiters for LaTeX', '\n\\VAR{_("a")}', 2],
]);

rejects([
  ['an unclosed block', '\n{% trans %}a', 2, 'endtrans'],
  ["Django's trans", '\n{% trans "a" %}', 2, 'the language is django'],
  ['a statement in a block', `\n${block('{% if a %}b{% endif %}')}`, 2, 'before the next statement'],
  ['an expression in a block', block('\n{{ a.b }}'), 2, 'only plain names'],
  ['two plurals', block('a{% pluralize %}b\n{% pluralize %}c', 'n=1'), 2, 'only one'],
  ['an unclosed string', '\n{{ _("a) }}', 2, 'never closed'],
]);

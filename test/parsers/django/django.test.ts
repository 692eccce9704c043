import { tablesFor } from '../../support/tables';

const { finds, describes, countsAsDynamic, warnsOf, rejects } = tablesFor('page.html', {
  language: ['django'],
});

finds([
  ['both spellings of the tag', `{% trans "a" %}{%translate 'b' noop%}`, ['a', 'b']],
  ['a string before its filters', '{% trans "a"|upper|cut:" " as b %}', ['a']],
  ['a call as any value', '{{ _("a")|upper }}{{ x|default:_("b") }}{% card y=_("c") %}', ['a', 'b', 'c']],
  ['a call in the tag, once', '{% trans _("a") %}', ['a']],
  [
    'doubled percent signs',
    '{% trans "1%" %}{{ _("2%") }}{% blocktrans %}3%{% endblocktrans %}',
    ['1%%', '2%%', '3%%'],
  ],
  ['only quotes and backslashes decoded', String.raw`{{ _("\"a\" \\ \n \'") }}`, [String.raw`"a" \ \n \'`]],
  ['a block with its blanks', '{% blocktrans %} a\n {{b}} {% endblocktrans %}', [' a\n %(b)s ']],
  ['a trimmed block', '{% blocktranslate trimmed %} a  b\n\n c {% endblocktranslate %}', ['a  b c']],
  ['a variable named as an option', '{% blocktrans asvar trimmed %} a{% endblocktrans %}', [' a']],
  ["a call in a block's head", '{% blocktrans with x=_("a") %}{{ x }}{% endblocktrans %}', ['a', '%(x)s']],
  ['a name that with gives a string', '{% with x="a" %}{% trans x %}{% endwith %}', ['a']],
  ["a project's filter and tag", '{{ "a"|tr }}{% tr "b" %}', ['a', 'b'], { keyword: ['tr'] }],
  ['calls in a script', `<script>f(gettext('1%'), "{% trans 'b' %}", {{ c }})</script>`, ['1%', 'b']],
  ['a tag after a comment mark on another line', '{#\n{% trans "a" %} #}', ['a']],
  ['a message beside a tag of any grammar', `{% note it's ( %}{% trans "a" %}`, ['a']],
  ['no broken tag in a comment block', '{% comment %}{% trans\n"a" %}{% endcomment %}', []],
  ['nothing in comments', '{# {% trans "a" %} #}{% comment "x" %}\n{% trans "b" %}{% endcomment %}', []],
  ['nothing in a named verbatim', '{% verbatim v %}{% endverbatim %}{% trans "a" %}{% endverbatim v %}', []],
]);

describes([
  ['a context, which is not doubled', '{% trans "a" as b context "1%" %}', [{ msgid: 'a', context: '1%' }]],
  [
    'a plural',
    '{% blocktrans context "c" count n=x|length %}a{% plural %}{{ n }} b{% endblocktrans %}',
    [{ context: 'c', msgid: 'a', plural: '%(n)s b', flags: ['python-format'] }],
  ],
  ["the line of a block's tag", '\n{% blocktrans %}\na\n{% endblocktrans %}', [{ line: 2 }]],
  ['a note', '{# Translators: a verb #}\n{% trans "a" %}', [{ notes: ['Translators: a verb'] }]],
  [
    'a note in a block',
    '{% comment %}Translators: a verb{% endcomment %}\n{% trans "a" %}',
    [{ notes: ['Translators: a verb'] }],
  ],
]);

countsAsDynamic([
  ['a variable', '{% trans title %}'],
  ['a name outside its with', '{% with x="a" %}{% endwith %}{% trans x %}'],
  ['a name that a loop binds too', '{% with x="a" %}{% for x in y %}{% trans x %}{% endfor %}{% endwith %}'],
]);

warnsOf([
  ['a tag over two lines', '\n{% trans\n"a" %}', 2],
  ['a call in a tag over two lines', '\n{% include "x"\n with y=_("a") %}', 2],
  ['a call inside a string', `\n{% card title="_('a')" %}`, 2],
  ['a context that is a variable', '\n{% trans "a" context c %}', 2],
]);

rejects([
  ['a tag with no message', '\n{% trans %}a{% endtrans %}', 2, 'needs a message'],
  ['an unclosed string', '\n{% trans "a %}', 2, 'never closed'],
  ['an unclosed block', '\n{% blocktrans %}a', 2, 'endblocktrans'],
  ['a tag in a block', '{% blocktrans %}\n{% if a %}{% endblocktrans %}', 2, 'no other tag'],
  ['a comment in a block', '{% blocktrans %}\n{# a #}{% endblocktrans %}', 2, 'no other tag'],
  ['a plural with no count', '\n{% blocktrans %}a{% plural %}b{% endblocktrans %}', 2, '"count"'],
  ['an unclosed comment block', '\n{% comment %}{% trans "a" %}', 2, 'endcomment'],
]);

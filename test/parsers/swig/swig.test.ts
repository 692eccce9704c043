import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, rejects } = tablesFor('page.swig');

finds([
  [
    'calls and filters',
    `{{ _("a")|upper }} {{ 'b'|gettext|safe }} {{- x|default(_("c")) -}}`,
    ['a', 'b', 'c'],
  ],
  ["conditions with JavaScript's operators", '{% if x === _("a") && !_("b") %}{% endif %}', ['a', 'b']],
  ['assignments', '{% set x = _("a") %}{% set x += "b"|gettext %}', ['a', 'b']],
  ['the context of an include', '{% include "row.swig" with {title: _("a")} only %}', ['a']],
  ['macro bodies', '{% macro row(x) %}{{ _("a") }}{% endmacro %}', ['a']],
  ['commas, brackets and delimiters in a string', '{{ _("a, (b) }}") }}', ['a, (b) }}']],
  ['escaped quotes', String.raw`{{ _("\"a\"") }} {{ _('b\'s') }}`, ['"a"', "b's"]],
  ['a backslash before a letter as it stands', String.raw`{{ _("a\nb") }}`, [String.raw`a\nb`]],
  ['nothing in comments or raw blocks', '{# _("a") #}{% raw %}{{ _("b") }}{% endraw %}', []],
  ['a call after CSS that looks like a comment', '{# a #}@media print{#nav{top:0}} {{ _("a") }}', ['a']],
  ['the end of a raw block at its first end tag', '{% raw %}{% raw %}{% endraw %}{{ _("a") }}', ['a']],
  [
    'bare calls in a page whose tags have none',
    `<p title="_('a')">_('b (c)') {{ year }}</p>`,
    ['a', 'b (c)'],
  ],
  ['a bare call inside another once', `_('a', _('b'))`, ['a', 'b']],
]);

describes([
  [
    'a context and a plural',
    '{{ npgettext("c", "a", "b", n) }}',
    [{ context: 'c', msgid: 'a', plural: 'b' }],
  ],
  ['a comment', '{# TRANSLATORS: a verb #}\n{{ _("a") }}', [{ line: 2, notes: ['TRANSLATORS: a verb'] }]],
]);

warnsOf([
  ['a bare call in a page whose tags have calls', `{{ _() }}\n_('b')`, 2],
  ['a sum with a variable', '\n{{ _("Seat " + n) }}', 2],
]);

rejects([
  ['an unclosed string', '\n{{ _("a) }}', 2, 'string is never closed'],
  ['an unclosed bracket', '\n{{ _("a" }}', 2, '"(" is never closed'],
  ['an unclosed tag', '\n{% if _("a")', 2, 'has no "%}"'],
  ['an unclosed bare call', "\n<p>_('a'", 2, '"(" is never closed'],
]);

tablesFor('page.volt').finds([
  ['the translator of a Volt view', `{{ t._('a', ['name': _("b")]) }}`, ['a', 'b']],
  ["Volt's conditional", '{{ _(x ? "a" : "b") }} {{ x is empty ? _("c") : x }}', ['a', 'b', 'c']],
  ["Volt's ranges and loop conditions", '{% for i in 1..3 if i != _("a") %}{% endfor %}', ['a']],
]);

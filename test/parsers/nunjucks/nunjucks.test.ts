import { tablesFor } from '../../support/tables';

const { finds, describes, countsAsDynamic, warnsOf, rejects } = tablesFor('page.njk');

finds([
  ['a call with filters after it', '{{ _("a") | replace("x", _("b")) | safe }}', ['a', 'b']],
  ['a filter', '{{ "a" | gettext }} {{ "b" | _ | upper }} {{ x ~ "c" | _ }}', ['a', 'b', 'c']],
  ['a filter after a bracketed sum', '{{ ("a" + "b") | _ }}', ['ab']],
  ['the fallback of a variable', '{{ _(x or "a") }} {{ x | default("b") | _ }}', ['a', 'b']],
  ['both branches of a conditional', '{{ _("a" if x else "b") }}', ['a', 'b']],
  ['lists, dictionaries and subscripts', '{{ f([_("a")], {k: {j: _("b")}}, x[_("c")]) }}', ['a', 'b', 'c']],
  ['named arguments', '{{ f(title=_("a")) }} {{ _("b", name=x) }}', ['a', 'b']],
  ['conditions', '{% if _("a") in x %}{% elif not _("b") %}{% endif %}', ['a', 'b']],
  ['loops', '{% for k, v in {x: _("a")} %}{{ _("b") }}{% else %}{{ _("c") }}{% endfor %}', ['a', 'b', 'c']],
  ['assignments', '{% set x = _("a") %}{% set y %}{{ _("b") }}{% endset %}', ['a', 'b']],
  ['macro defaults but not parameters', '{% macro gettext(text, hint=_("a")) %}{% endmacro %}', ['a']],
  ['call blocks', '{% call(x) card(_("a")) %}{{ _("b") }}{% endcall %}', ['a', 'b']],
  ['switch blocks', '{% switch x %}{% case _("a") %}{% default %}{{ _("b") }}{% endswitch %}', ['a', 'b']],
  ['a filter block', '{% filter gettext -%}\n  a\n{%- endfilter %}', ['a']],
  ['methods', '{{ i18n.gettext("a") }} {{ i18n["gettext"]("b") }}', ['a', 'b']],
  ['trim marks', '{{- _("a") -}} {%- set x = _("b") -%}', ['a', 'b']],
  ["a project's tags", '{% card "wide", title=_("a") %}{{ _("b") }}{% footer %}{% end %}', ['a', 'b']],
  ['a tag that is a keyword', '{% gettext "a" %} {% gettext("b") %}', ['a', 'b']],
  ['the text of a block that is a keyword', '{% trans %}a{% endtrans %}', ['a'], { keyword: ['trans'] }],
  ['a trans block', '{% trans %} a {% endtrans %}{% trans -%} b {%- endtrans %}', [' a ', 'b']],
  ['escapes as Nunjucks reads them', String.raw`{{ _("\"a\"\n\t\\ \u0041") }}`, ['"a"\n\t\\ u0041']],
  ['delimiters in a string', '{{ _("}} %} {# {{") }}', ['}} %} {# {{']],
  ['a call after a regular expression', `{{ x | replace(r/["']/g, _("a")) }}`, ['a']],
  ["Jinja's slices and adjacent strings", '{{ _("a" "b")[:2] }}', ['ab']],
  ['a call at the depth limit', `{{ ${'x | f('.repeat(999)}_("a")${')'.repeat(999)} }}`, ['a']],
  ['nothing in text or comments', '_("a") {# {{ _("b") }} #}', []],
  ['nothing in nested raw blocks', '{% raw %}{% raw %}{% endraw %}{{ _("a") }}{% endraw %}', []],
  ['nothing in a verbatim block', '{%- verbatim -%}{{ _("a" }}{% endverbatim %}', []],
  ['nothing in variables', '{{ _(title) }} {{ title | gettext }} {{ _ }}', []],
]);

describes([
  [
    'a context and a plural',
    '{{ npgettext("c", "a", "b", n) }}',
    [{ context: 'c', msgid: 'a', plural: 'b' }],
  ],
  ["a filter's arguments after its input", '{{ "a" | ngettext("b", n) }}', [{ msgid: 'a', plural: 'b' }]],
  ["a tag's arguments without commas", '{% ngettext "a" "b" n %}', [{ msgid: 'a', plural: 'b' }]],
  ["the line of the filter's name", '{{ "a\nb"\n  | gettext }}', [{ line: 3 }]],
  ['lines after a raw block', '{% raw %}\n\n{% endraw %}\n{{ _("a") }}', [{ line: 4 }]],
  ['a comment', '{#- TRANSLATORS: a verb -#}\n{{ _("a") }}', [{ notes: ['TRANSLATORS: a verb'] }]],
]);

countsAsDynamic([
  ['a variable', '{{ title | gettext }}'],
  ['named arguments alone', '{{ _(text=a) }}'],
]);

warnsOf([
  ['text in named arguments alone', '\n{{ _(text="a") }}', 2],
  ['a trans block with a variable', '\n{% trans %}a {{ b }}{% endtrans %}', 2],
  ['a trans block with a plural', '\n{% trans %}a{% pluralize %}b{% endtrans %}', 2],
  ['a trans block with an option', '\n{% trans trimmed %}a{% endtrans %}', 2],
  [
    'a trans block without the default keywords',
    '\n{% trans %}a{% endtrans %}',
    2,
    { defaultKeywords: false },
  ],
  ['a trans block with arguments', '\n{% trans n=1 %}a{% endtrans %}', 2, { keyword: ['trans'] }],
  ['a call between other delimiters', '\n<$ _("a") $>', 2],
  ['a concatenation with a variable', '\n{{ _("Seat " ~ n) }}', 2],
  ['text that is filtered before it is looked up', '{{ "a" | upper | gettext }}', 1],
  ['a filter block with a variable', '{% filter gettext %}Seat {{ n }}{% endfilter %}', 1],
]);

rejects([
  ['an unclosed string', '\n{{ _("a) }}', 2, 'string is never closed'],
  ['an unclosed bracket', '\n{{ _("a" }}', 2, '"(" is never closed'],
  ['a stray bracket', '\n{{ _("a")) }}', 2, 'closes nothing'],
  ['an unclosed tag', '\n{{ _("a")', 2, 'has no "}}"'],
  ['a tag closed by the other delimiter', '\n{% set x = _("a") }}', 2, 'has no "%}"'],
  ['an unclosed comment', '\n{# {{ _("a") }}', 2, 'comment is never closed'],
  ['an unclosed raw block', '\n{% raw %}{{ _("a") }}', 2, 'endraw'],
  ['an unclosed block', '\n{% if x %}\n{{ _("a") }}', 2, 'endif'],
  ['a stray end tag', '{{ _("a") }}\n{% endfor %}', 2, 'closes nothing'],
  ['arguments without a comma', '\n{{ _("a" b) }}', 2, 'expected ","'],
  ['an expression that Nunjucks refuses', '\n{{ _("a") + }}', 2, 'not a valid Nunjucks expression'],
  ['brackets nested too deeply', `{{ _(${'['.repeat(20_000)}${']'.repeat(20_000)}) }}`, 1, '1,000'],
]);

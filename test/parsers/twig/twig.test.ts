import { expect, test } from 'vitest';
import { read } from '../../support/messages';
import { tablesFor } from '../../support/tables';

const { finds, describes, countsAsDynamic, warnsOf, rejects } = tablesFor('page.html.twig');
const block = (body, head = '') => `{% trans ${head} %}${body}{% endtrans %}`;

finds([
  ['a call, a filter and a tag', `{{ _('a') }}{{ " b"|trans|upper }}{% trans " c" %}`, ['a', ' b', ' c']],
  ['a filter, which binds tighter than ~', `{{ 'a' ~ 'b'|trans }}{{ ('c' ~ 'd')|trans }}`, ['b', 'cd']],
  ['both branches', `{{ (x ? 'a' : 'b')|trans }}{% trans x ? 'c' : 'd' %}`, ['a', 'b', 'c', 'd']],
  ['an apply block', '{% apply trans %}a{% endapply %}', ['a']],
  ['escapes in both quotes', String.raw`{{ _('\t\xC3\xA9\101\q') }}{{ _("\#{a}") }}`, ['\téAq', '#{a}']],
  ['a call inside a string', `{{ "x #{_("a")} }}" }}{{ _('#{b}') }}`, ['a', '#{b}']],
  ["Twig's operators", `{{ _('a', x starts with 'y', n b-and 1, x is same as(y), x?.y, v => v) }}`, ['a']],
  ['a name that is set once', `{% set x = 'a' %}{{ x|trans }}`, ['a']],
  ['a block, trimmed at its ends', block('\n 5% a\n {{ b }} '), ['5% a\n %b%']],
  ['the line break that a comment takes', block('a{# x #}\nb'), ['ab']],
  ['trim marks', block('a\n {{~ b -}}\n c'), ['a\n%b%c']],
  ["Symfony's block", block('Hello %n%', `with {'%n%': n}`), ['Hello %n%']],
  ['calls in a script', `<script>f(gettext('a'), "{{ 'b'|trans }}")</script>`, ['a', 'b']],
  ["Symfony's t(), and Drupal's filter", `{{ t('a')|trans }}{{ 'b'|t }}`, ['a', 'b']],
  ['no macro named t', `{% macro t(x) %}{% endmacro %}{{ _self.t('a') }}`, []],
  ['no t() without the default keywords', `{{ t('a') }}`, [], { defaultKeywords: false }],
  ['t() as the user describes it', `{{ t('a', 'b') }}`, ['b'], { keyword: ['t:2'] }],
  [
    "a component's bound attributes, each once",
    `<twig:Ui:Card a="{{ "a"|trans }} > :x='_(1)'" {{ ...b }} c\n :d="_('b')" :e='{f: {g: "c"|trans}}' h="_('no')"/>`,
    ['a', 'b', 'c'],
  ],
  [
    'no bound attribute outside a component',
    `{# <twig:A :b="'a'|trans" /> #}{% verbatim %}<twig:A :b="'b'|trans" />{% endverbatim %}<p :b="'c'|trans">`,
    [],
  ],
  ['nothing in comments or verbatim', `{# {{ _('a') }} #}{% verbatim %}{{ _('b') }}{% endverbatim %}`, []],
]);

describes([
  [
    'a plural, a context and notes',
    block('a{% plural n %}{{ count }} b{% context %}c') + block('d{% notes %}e\nf'),
    [{ msgid: 'a', plural: '%count% b', context: 'c' }, { notes: ['e f'] }],
  ],
  [
    'a flag for a call, and none for a block',
    `{{ _('%s') }}${block('{{ d }}')}`,
    [{ flags: ['php-format'] }, { flags: [] }],
  ],
  ['a note in a comment', `{# Translators: a #}\n{{ 'a'|trans }}`, [{ line: 2, notes: ['Translators: a'] }]],
  ['a note inside a tag', `{{\n# Translators: a\n_('a') }}`, [{ notes: ['Translators: a'] }]],
]);

test.each([
  [`{{ 'a'|trans('x') }}{{ 'b'|trans({n: 1}, 'y') }}{{ 'c'|trans({domain: 'z'}) }}`, ['x', 'y', undefined]],
  [`{{ 'a'|trans(domain='x') }}{{ 'b'|trans({}, domain: 'y') }}`, ['x', 'y']],
  [`${block('a', 'from "x"')}{% trans from "y" "b" %}`, ['x', 'y']],
  [
    `{% trans_default_domain 'x' %}{{ 'a'|trans({}) }}${block('b')}{{ 'c'|trans({}, 'y') }}{{ _('d') }}`,
    ['x', 'x', 'y', undefined],
  ],
  [
    `{% block b %}{% trans_default_domain 'x' %}{{ 'a'|trans }}{% endblock %}{{ 'b'|trans }}`,
    ['x', undefined],
  ],
  [`{% trans_default_domain 'x' %}{% block b %}{% block c 1 %}{% endblock %}{{ 'a'|trans }}`, ['x']],
  [
    `{% trans_default_domain 'x' %}{{ t('a') }}{{ t('b', {}, 'y') }}{{ t('c', domain: 'z') }}`,
    [undefined, 'y', 'z'],
  ],
  [
    `{% trans_default_domain 'x' %}<twig:A :b="'a'|trans">{{ 'b'|trans }}<twig:C />{{ 'c'|trans }}</twig:A>{{ 'd'|trans }}`,
    ['x', undefined, undefined, 'x'],
  ],
])('gives the domains of %s', (source, domains) => {
  expect(read(source, 'page.twig').messages.map(({ domain }) => domain)).toEqual(domains);
});

countsAsDynamic([
  ['a variable in the filter', '{{ title|trans }}'],
  ['a variable in the tag', '{% trans title %}'],
  ["an arrow function's parameter", `{% set x = 'a' %}{{ y|map(x => x|trans) }}`],
]);

warnsOf([
  ['an interpolated string', '\n{{ _("a #{b}") }}', 2],
  ['an expression in a block', `\n${block('{{ a.b }}')}`, 2],
  ['a statement in a block', `\n${block('{% if a %}b{% endif %}')}`, 2],
  ["Drupal's context", `\n${block('a', `with {'context': 'c'}`)}`, 2],
  ["Symfony's old plural", '\n{% transchoice n %}a|b{% endtranschoice %}', 2],
]);

rejects([
  ['an unclosed block', '\n{% trans %}a', 2, 'endtrans'],
  ['an unclosed interpolation', '\n{{ _("#{a', 2, 'never closed'],
  ['strings nested too deeply', `{{ _(${'"#{'.repeat(20_000)}`, 1, '1,000'],
]);

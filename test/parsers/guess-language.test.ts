import { expect, test } from 'vitest';
import { guessTemplateLanguage } from '../../parsers/guess-language';

test.each([
  ['django', '{% load i18n %}<p>{{ _("Tide") }}</p>'],
  ['django', '<p>{% trans "Tide" %}</p>'],
  ['django', '{% if a %}{{ b|default:_("Tide") }}{% endif %}'],
  ['jinja', '{% trans "sea" %}Tide{% endtrans %}'],
  ['jinja', '{% extends "base.html" %}<p v-if="a">{{ _("Tide") }}</p>'],
  ['jinja', '<p>{{ _("Tide") }}</p>'],
  ['twig', '{% extends "base.html.twig" %}'],
  ['twig', '{% if a %}{{ "Tide"|trans }}{% endif %}'],
  ['twig', '{% set a = 1 %}{% trans "Tide" %}'],
  ['twig', '{% trans "Tide" %} {{ a|date("Y") }}'],
  ['nunjucks', '{% include "head.njk" %}'],
  ['swig', '{% block a %}{% parent %}{% endblock %}'],
  ['handlebars', '<p>{{_ "Tide"}}</p>'],
  ['handlebars', '{{#if a}}b{{/if}}'],
  ['angularjs', '<p ng-if="a" translate>Tide</p>'],
  ['angularjs', '<p translate>Tide</p>'],
  ['vue', '<translate v-if="a">Tide</translate>'],
  ['svelte', '{#if a}{_("Tide")}{/if}'],
  ['ejs', '<% if (a) { %><%= _("Tide") %><% } %>'],
  ['erb', '<% if a %><%= _("Tide") %><% end %>'],
  ['php', '<p><?= _("Tide") ?></p>'],
  [undefined, '<p style="width: 50%">Tide</p>'],
])('guesses %s for %s', (language, text) => {
  expect(guessTemplateLanguage(text)).toBe(language);
});

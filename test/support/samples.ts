/** A little of each language's syntax, for the fuzzer to damage. A language with none here gets them all. */
export const SAMPLES = {
  javascript:
    "import { gettext as g } from 'x'; /* a */ const K = `a${b}`; if (a) x = /[/]/g > 1 ? g('A' + K) : <p a={_('B')}>c</p>; else y; // z\n",
  typescript:
    "@a class B<T> { c?: T = _('A') as string; d = <U,>(e: U) => ngettext('B', 'C', e!) } enum F { G }\n",
  ttag: "import { t, c, ngettext as n, msgid } from 'ttag'; const { jt } = c('a');\n// translator: b\nt`A ${d.e[0]}`; jt`B`; c('f').gettext('C'); n(msgid`D`, `E`, 1); { /* disable ttag */ t`g` }",
  vue: `<template><p v-for="a in b" :c="_('A')" v-translate>{{ _('B') | d }}<br/></p><!-- e --></template>\n<script setup>_('C')</script><style>a { b: v-bind(c) }</style>`,
  svelte: `<script>_('A')</script>{#if a}<p b="c {_('B')}" {...d}>{\`}\`}</p>{:else}{@html _('C')}{/if}<!-- e -->`,
  astro:
    "---\nconst a = _('A');\n---\n<p b={_('B')}>{c.map((d) => <i>{_('C')}</i>)}</p><script>_('D')</script>",
  pug: "- var a = _('A')\np(b=_('B') c='d')= _('C')\n  | e #{_('D')} #[i f]\n//- g\nscript.\n  _('E')\n",
  handlebars: `{{!-- a --}}{{#if b}}{{_ "A" c=(gettext 'B')}}{{else}}{{{d}}}{{/if}}<script>_('{{e}}')</script>`,
  nunjucks: `{# a #}{% if b %}{{ _("A") | c(d[0], {e: 1}) }}{% endif %}{% raw %}{{{% endraw %}{% trans %}B{% endtrans %}`,
  swig: `{# a #}{% if b %}{{ _("A")|c(d) }}{% endif %} _('B') <script>_('C')</script>`,
  django: `{# a #}{% trans "A" context "b" %}{% blocktrans count n=c %}B {{ n }}{% plural %}C{% endblocktrans %}{{ d|e:_("D") }}`,
  jinja: `{# a #}{{ _("A" ~ 'b') }}{%- trans n=c -%}B {{ n }}{% pluralize %}C{% endtrans %}{% raw %}{{{% endraw %}`,
  twig: `{# a #}{{ "A"|trans ~ _("B #{c}") }}{% trans %}C{% plural n %}D{% notes %}e{% endtrans %}`,
  ejs: `<%# a %><% if (b) { %><%= _('A') -%><% } %><%% <script>_('<%= c %>')</script>`,
  angularjs: `<p translate translate-plural="B">A<b>c</b></p><i d="{{ 'C' | translate }}"><!-- e --></i>`,
  ruby: `# a\nK = 'b'\ndef c(d) = _("A #{d / 2}") + %w[e f].join(?g) if /h/ =~ i\nn_(<<~J, %q(B), 1) { |k| k }\n  C\nJ\n`,
  erb: `<%# locals: (a:) %><% if a %><%= _('A') -%><% end %><%% <script>_('<%= b %>')</script>`,
  haml: `-# a\n%p.b{ c: _('A') }(d="e")= _('B')\n  f #{_('C')} |\n  g |\n:javascript\n  _('D')\n`,
  slim: `/ a\np.b c=_('A') *d = _('B')\n  | e #{_('C')}\njavascript:\n  _('D')\n`,
  python: `# a\nfrom b import gettext as g\nK = r'c' """d"""\ndef e(f, *h):\n    return g(K) + f"{_('A')!r:>{f}}" if [f] else \\\n  _(u'\\N{DASH}')\n`,
  php: `<p><?php // a\nuse function b\\gettext as g; echo g('A' . "b {$c['d']}"), _(<<<E\n  B\n  E); /* f */ ?><?= _(message: 'C') ?>`,
  blade: `{{-- a --}}@if(_('A')){{ _('B') }}{!! $c !!}@endif @php _('C'); @endphp <x-d :e="_('D')"/>@verbatim {{ @endverbatim`,
  glade: `<?xml version="1.0"?><interface><!-- a --><b><property translatable="yes" context="c">A &amp;<![CDATA[d]]></property></b></interface>`,
  yaml: 'a: &b\n  - _: \'A\'\n    c: [*b, { _: "B" }]\n_: |\n  C # d\n',
  json: '{ "a": [{ "_": "A\\u00e9" }, 1.5, null], "_": ["B"] }',
};

export const PO_SAMPLE =
  '# a\n#, fuzzy\n#| msgid "b"\nmsgctxt "c"\nmsgid ""\n"A\\n\\x41"\nmsgid_plural "B"\nmsgstr[0] "C"\n\n#~ msgid "D"\n#~ msgstr ""\n';

import fc from 'fast-check';
import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { regionsOfHtml } from '../../../parsers/inline-scripts/html';
import { read } from '../../support/messages';

const JINJA = {
  SERVER: `{{ _("Server") }}`,
  VALUE: '{{ value }}',
  IF: '{% if a %}',
  ELSE: '{% else %}',
  END: '{% endif %}',
  NOTE: "{# </script> it's #}",
};
const ANGLED = { SERVER: `<%= _("Server") %>`, VALUE: '<%= value %>', NOTE: "<%# </script> it's %>" };

/** How each language spells the tags that the tables name in capitals. */
const LANGUAGES = {
  'a.njk': JINJA,
  'a.swig': JINJA,
  'a.ejs': { ...ANGLED, IF: '<% if (a) { %>', ELSE: '<% } else { %>', END: '<% } %>' },
  'a.html.erb': { ...ANGLED, IF: '<% if a %>', ELSE: '<% else %>', END: '<% end %>' },
  'a.hbs': {
    SERVER: '{{_ "Server"}}',
    VALUE: '{{value}}',
    IF: '{{#if a}}',
    ELSE: '{{else}}',
    END: '{{/if}}',
    NOTE: "{{!-- </script> it's --}}",
  },
};

/** The msgids, then each diagnostic as `code:line`. */
function outcome(source, fileName, options?) {
  const { messages, diagnostics } = read(source, fileName, options);
  return [...messages.map(({ msgid }) => msgid), ...diagnostics.map(({ code, line }) => `${code}:${line}`)];
}

describe.each(Object.entries(LANGUAGES))('%s', (fileName, tags) => {
  const spelt = (source) => source.replace(/SERVER|VALUE|IF|ELSE|END|NOTE/g, (name) => tags[name]);

  test.each([
    ['a script', `<script>gettext('a\\tb')</script>`, ['a\tb']],
    [
      'types that run',
      `<script type=module>_('a')</script><script type=" Text/Babel">_('b')</script>`,
      ['a', 'b'],
    ],
    ['a tag as a value', `<script>var n = VALUE, m = { VALUE: _('a') };</script>`, ['a']],
    ['a tag that prints statements', `<script>VALUE VALUE _('a')</script>`, ['a']],
    ['branches that clash', `<script>x = IF _('a') ELSE _('b') END; _('c')</script>`, ['a', 'b', 'c']],
    ['tags in the start tag', `<script VALUE IF defer END a="VALUE>">_('a')</script>`, ['a']],
    ['a type that a tag prints', `<script type="VALUE">_('a')</script>`, ['a']],
    ['an end tag in capitals', `<SCRIPT>_('a')</ScRiPt ><script>_('b')</script>`, ['a', 'b']],
    ["the template's comment", `<script>NOTE _('a')</script>`, ['a']],
    ['a script wrapped in an HTML comment', `<script><!--\n_('a')\n//--></script>`, ['a']],
    ['a conditional comment', `<!--[if lt IE 9]><script>_('a')</script><![endif]-->`, ['a']],
    ['a handler', `<a onClick="return ask(_(&quot;a &amp; b&#33;&quot;), VALUE)">`, ['a & b!']],
    ['a message with a tag', `<script>\n_('Seat VALUE')</script>`, ['interpolated-message:2']],
    ['a message that is a tag', `<script>gettext('VALUE')</script>`, ['dynamic-message:1']],
    [
      'a script that does not parse',
      `<script>\n_('a');\n)</script><script>_('b')</script>`,
      ['b', 'unread-script:3'],
    ],
    ['one without a keyword', '<script>)</script>', []],
    ['one with Underscore', `<script>_.each(_(['a']), function (_) { _(list) ) }</script>`, []],
    [
      'data',
      `<script type="text/plain">_('a')</script><script type="application/ld+json">_('b')</script>`,
      [],
    ],
    ['an HTML comment', `<!-- <script>_('a')</script> --><!--><script>_('b')</script>`, ['b']],
    ['a text area', `<textarea><script>_ ('a')</script></textarea>`, []],
    [
      'a template for the browser',
      `<script type="text/x-template">\n[[ __('a') ]]</script>`,
      ['no-language:2'],
    ],
    ['one without a message', `<script type="text/template">_.each(a) _(b)</script>`, []],
    ['CoffeeScript', `<script type="text/coffeescript">alert __ 'a'</script>`, ['no-language:1']],
    ["a framework's attribute", `<a :title="$gettext('a')">`, ['no-language:1']],
    ['a link that runs code', `<a href="javascript:say(_('a'))">`, ['no-language:1']],
    ["another engine's tag", `<?php echo _('a') ?>`, ['no-language:1']],
  ])('%s', (_, source, expected) => {
    expect(outcome(spelt(`SERVER${source}`), fileName)).toEqual(['Server', ...expected]);
  });

  test("the template's message in a script counts once", () => {
    expect(outcome(spelt(`<script>say('SERVER')</script>`), fileName)).toEqual(['Server']);
  });

  test("a script has JavaScript's keywords, flag and notes, at its true line", () => {
    const source = spelt(`IF\nEND<script>\n// TRANSLATORS: c\nn__('%d a', '%d b', VALUE)</script>`);
    expect(read(source, fileName).messages).toEqual([
      { msgid: '%d a', plural: '%d b', line: 4, notes: ['TRANSLATORS: c'], flags: ['javascript-format'] },
    ]);
  });
});

test.each([
  ['a.njk', 'a raw block', `<script>{% raw %}_('{{ a }}'){% endraw %}</script>`, ['{{ a }}']],
  ['a.njk', 'an include as a value', `<script>f({% include "a" %}, _('a'))</script>`, ['a']],
  ['a.hbs', 'a partial and an escaped tag', `<script>f({{> a}}, '\\{{b}}', {{{c}}}, _('a'))</script>`, ['a']],
  ['a.swig', 'a bare call, once', `<script>_('a'); f("_('b')"); _('c\\n')</script>`, ['a', 'b', 'c\n']],
  ['a.swig', 'a bare call with a tag', `<script>_('a {{ b }}')</script>`, ['interpolated-message:1']],
  [
    'a.erb',
    'javascript_tag',
    `<%= javascript_tag do %><% if a %>_('a')<% end %>;_('b')<% end %>_('c')`,
    ['a', 'b'],
  ],
  ['a.erb', 'a handler in Ruby', `<%= link_to a, onclick: "f(_('a'))" %>`, ['no-language:1']],
  ['a.erb', 'one that the server translates', `<%= link_to a, onclick: "f('#{_('a')}')" %>`, ['a']],
  ['a.erb', "Vue's text", `<p>{{ _('a') }}</p>`, ['no-language:1']],
  [
    'a.hbs.erb',
    'both layers',
    `<script>f(<%= a %>, {{b}}, _('a'), _('b <%= c %>'))</script>`,
    ['a', 'interpolated-message:1'],
  ],
  ['a.haml', 'the filter', `:javascript\n  f(#{a}, #@b, '#{_('a')}', __('b'))\n%p __('c')`, ['a', 'b']],
  [
    'a.haml',
    'a tag in it',
    `:javascript\n  __('a #{b}')\n  __('#{b}')`,
    ['interpolated-message:2', 'dynamic-message:3'],
  ],
  ['a.haml', 'its indentation', '%p\n    :javascript\n        __(`a\n        b`)', ['a\n  b']],
  ['a.haml', 'a fault in it', `:javascript\n  __('a'))`, ['unread-script:2']],
  [
    'a.haml',
    '%script',
    `%script __('a')\n%script{ a: 1 }\n  - if b\n    __('b')\n  = c\n%p __('c')`,
    ['a', 'b'],
  ],
  ['a.haml', ':plain in %script', `%script\n  :plain\n    __('a')`, ['a']],
  ['a.haml', 'a template in %script', `%script(type="text/html")\n  %p {{ __('a') }}`, ['no-language:2']],
  ['a.haml', 'javascript_tag', `%p= javascript_tag do\n  _('a')\n%p _('b')`, ['a']],
  [
    'a.haml',
    'HTML in text and filters',
    `<script>__('a')</script>\n:erb\n  <script>__('b', <%= c %>)</script>`,
    ['a', 'b'],
  ],
  ['a.haml', ':coffee', `:coffee\n  alert _ 'a'`, ['no-language:2']],
  ['a.haml', 'handlers', `%a{ onclick: "_('a')" }\n%a(onclick="_('b')")`, ['no-language:1', 'no-language:2']],
  ['a.haml', 'comments', `-#\n  :javascript\n    __('a')\n/\n  :javascript\n    __('b')`, []],
])('%s: %s', (fileName, _, source, expected) => {
  expect(outcome(source, fileName)).toEqual(expected);
});

test.each([
  ['Babel', `<script type="text/babel">f(<a>{_('a')}</a>)</script>`, ['a']],
  ['a fault in it', `<script type="text/babel">_('a'))</script>`, ['unread-script:1']],
  ["another engine's template", `<script type="text/x-handlebars">{{_ "a"}}</script>`, ['no-language:1']],
])('AngularJS: %s', (_, source, expected) => {
  expect(outcome(source, 'a.html', { language: ['.html=angularjs'] })).toEqual(expected);
});

test('scripts start and end where parse5 has them', () => {
  const pieces = `<script>|<SCRIPT a='>'>|<script/|</script>|</Script |</scripts>|<!--|-->|--!>|<p a="|<p a=|"|'|>|-|x| `;
  const scriptsOf = (node) =>
    node.nodeName === 'script'
      ? [node.childNodes[0]?.value ?? '']
      : (node.childNodes ?? []).flatMap(scriptsOf);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 14, size: 'max' }), (parts) => {
      const html = parts.join('');
      // Attributes on an end tag are left out: no page has them.
      fc.pre(!/<\/script[^>]*(?:["'=<]|$)/i.test(html));
      const ours = regionsOfHtml(html).flatMap(({ kind, start, end }) =>
        kind === 'script' ? html.slice(start, end) : [],
      );
      expect(ours.filter(Boolean)).toEqual(scriptsOf(parse(html)).filter(Boolean));
    }),
    { numRuns: 2000 },
  );
});

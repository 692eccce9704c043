import { expect, test } from 'vitest';
import { read } from '../../support/messages';

/** A call behind a comma operator sends the script to the tree. */
const bothWays = (source) => [source, `${source};(0, _)('Quay')`].map((text) => read(text).diagnostics);

test.each([
  ['an interpolation', "x = { template: `<p>\n{{ $gettext('Lost') }}</p>` }"],
  ['a bound attribute', `x = {\n'template': '<a :title="$gettext(\\'Lost\\')" />' }`],
  ['a filter', 'x = {\ntemplate: "<p>{{ \'Lost\' | gettext }}</p>" }'],
  ['an element', "x = { a: _('Seen'), template: /* html */ `\n<translate>Lost</translate>` }"],
  ['a sum', `x = { template: '<p>' +\n'{{ _("Lost") }}</p>' }`],
  ['an array of lines', `x = { template: ['<p>',\n'{{ _("Lost") }}</p>'].join('') }`],
  ['a constant', "const row = `\n<p>{{ _('Lost') }}</p>`;\nx = { template: row }"],
  ['an assignment', "Row.template =\n`<p>{{ _('Lost') }}</p>`"],
  ['a shorthand', "const template = `\n<p>{{ _('Lost') }}</p>`;\nx = { template }"],
])('a template in a string warns of %s', (_, source) => {
  const warned = [{ severity: 'warning', code: 'no-language', line: 2 }];
  expect(bothWays(source)).toMatchObject([warned, warned]);
});

test.each([
  ['an ordinary string', `help = 'Write <p>{{ _("text") }}</p>'`],
  ['a comment', `// template: '<p>{{ _("text") }}</p>'\nx = 1`],
  ["a test's input", `const template = '<p>{{ _("text") }}</p>'; expect(compile(template))`],
  ['a template with no call', "x = { template: '<p>_(a) {{ my_(b) }}</p>' }"],
  ['a substitution', "x = { template: `<p :a=\"'${_('Seen')}'\">{{ b }}</p>` }"],
  ['the next property', `x = { template: '<p />', 'help': '{{ _("text") }}' }`],
])('%s draws no warning', (_, source) => expect(bothWays(source)).toEqual([[], []]));

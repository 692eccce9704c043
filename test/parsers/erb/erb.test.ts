import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const problems = (source, name = 'a.html.erb') =>
  read(source, name).diagnostics.map(({ code, line }) => [code, line]);

test.each([
  ['every tag and trim form', "<% _('1') %><%= _('2') -%><%== _('3') =%><%- _('4')-%>", ['1', '2', '3', '4']],
  ['text is not code', "It's _('no') #{_('no')} <%= _('One') %>", ['One']],
  ['an escaped opener is text', "<%%= _('no') %><%= _('One') %>", ['One']],
  ['an escaped closer is part of the code', "<%= _('50%%> half') %>", ['50%> half']],
  ['a comment tag hides all its lines', "<%# _('no')\n_('no') 100%%><%= _('One') %>", ['One']],
  ['a Ruby comment ends with its tag', "<% a # it's %><%= _('One') %>", ['One']],
  ['a Ruby comment ends with its line', "<%-# _('no')\n_('One') %>", ['One']],
  ['=begin hides the tags up to =end', "<%\n=begin %><%= _('no') %><%\n=end %>\n<%= _('One') %>", ['One']],
  ['brackets may close in a later tag', "<%= f(_('One'), g { %>a<% }, _('Two')) %>", ['One', 'Two']],
  ['a heredoc stands inside a tag', '<%= _(<<~A)\n  One\nA\n%>', ['One\n']],
  ['an opener stands inside a string', "<%= _('Type <% here') %>", ['Type <% here']],
  ['a percent line with a call is code', "% a = _('One')\n% of it's text\n%% _('no')", ['One']],
])('%s', (_, source, expected) => {
  expect(msgids(source, 'a.html.erb')).toEqual(expected);
  expect(problems(source)).toEqual([]);
});

test('messages have their true lines and notes', () => {
  const source = readFileSync('fixtures/ruby/timetable.html.erb', 'utf8');
  expect(read(source, 'a.html.erb').messages).toMatchObject([
    { msgid: 'Timetable', line: 2, notes: ["TRANSLATORS: the page's heading"] },
    { msgid: 'Timetable|No sailings today', line: 4 },
    { msgid: 'Every sailing', line: 6 },
    { msgid: '%d sailing', plural: '%d sailings', line: 7 },
  ]);
});

test.each([
  ['a tag', "<%= _('One')"],
  ['a tag before another', "<% if a\n<%= _('One') %>"],
  ['a string', "<%= _('One) %>"],
  ['a call', "<%= _('One' %>"],
])('%s left open is an error on its line', (_, source) => {
  expect(problems(`text\n${source}`)).toEqual([['syntax', 2]]);
});

describe('two layers', () => {
  test('both are read, with true lines', () => {
    const { messages, diagnostics } = read(readFileSync('fixtures/ruby/booking.js.erb', 'utf8'), 'a.js.erb');
    expect(diagnostics).toEqual([]);
    expect(messages).toMatchObject([
      { msgid: 'Booked', line: 3 },
      { msgid: 'Have a good crossing', line: 3 },
      { msgid: '%d seat left', line: 5 },
    ]);
  });

  test.each([
    ['Handlebars', 'a.handlebars.erb', `{{_ "One"}} <%= _('Two') %>`],
    ['a tag that spans lines', 'a.js.erb', "f('<%= a(\n1) %>', __('One'));\n<%= _('Two') %>"],
    [
      'branches that cannot stand side by side',
      'a.js.erb',
      "x = <% if a %>__('One')<% else %>__('Two')<% end %>;",
    ],
    ['a tag that prints properties', 'a.js.erb', "x = { <%= more %> a: __('One'), b: __('Two') };"],
    ['a script with no call, which is not parsed', 'a.js.erb', "}{ <%= _('One') + _('Two') %>"],
  ])('%s', (_, name, source) => {
    expect(msgids(source, name)).toEqual(['One', 'Two']);
    expect(problems(source, name)).toEqual([]);
  });

  test('an inner message that holds a tag is built at run time', () => {
    expect(problems("\n__('Seat <%= n %>')", 'a.js.erb')).toEqual([['interpolated-message', 2]]);
  });

  test('a fault of the inner layer has its line', () => {
    expect(problems("<% a %>\n\n__('One", 'a.js.erb')).toEqual([['syntax', 3]]);
  });

  test('too many branches to read one by one draw a warning', () => {
    const source = `x = <% case a %>${Array.from({ length: 40 }, (_, n) => `<% when ${n} %>__('${n}')`).join('')}<% end %>`;
    expect(problems(source, 'a.js.erb')).toEqual([['unread-block', 1]]);
  });
});

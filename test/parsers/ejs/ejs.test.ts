import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, rejects } = tablesFor('page.ejs');

finds([
  ['every kind of tag', `<%= _('a') %><%- _('b') -%><% _('c') %><%_ _('d') _%>`, ['a', 'b', 'c', 'd']],
  ['a call with more after it', `<%= _('a').trim() + _('b'); %>`, ['a', 'b']],
  ['blocks that span tags', `<% xs.map((x) => { %><%= _('a') %><% }, _('b')) %>`, ['a', 'b']],
  ['an else in a tag of its own', `<% if (x) { %><% } %>\n<% else { %><%= _('a') %><% } %>`, ['a']],
  ['switch blocks', `<% switch (x) { %><% case 1: %><%= _('a') %><% break; } %>`, ['a']],
  ['a tag after a line comment', `<% // first %><%= _('a') // second %><%= _('b') %>`, ['a', 'b']],
  ['await and return at the top', `<% if (!x) return; %><%- await include('row', { t: _('a') }) %>`, ['a']],
  ['an old include', `<% include parts/nav %><%- include ../foot.ejs %><%= _('a') %>`, ['a']],
  ['the filters of EJS 1', `<%=: _('a') | truncate:20 | append:_('b') %>`, ['a', 'b']],
  ["JavaScript's escapes and templates", '<%= _("\\u00e9\\n") %><%= _(`a`) %>', ['é\n', 'a']],
  ['a tag in an HTML comment', `<!-- <%= _('a') %> -->`, ['a']],
  ['a tag after a stray closer', `50%> <%= _('a') %>`, ['a']],
  ['nothing in text, literals or comments', `_('a') <%%= _('b') %> <%# _('c') %>`, []],
  ['nothing in a comment that spans tags', `<% /* %><%= _('a') %><% */ %>`, []],
  ['another delimiter', `<?= _('a') ?> <%= _('b') %>`, ['a'], { ejsDelimiter: '?' }],
  ['other brackets', `[%= _('a') %] <%= _('b') %>`, ['a'], { ejsOpenDelimiter: '[', ejsCloseDelimiter: ']' }],
]);

describes([
  [
    'a context and a plural',
    `<%= npgettext('c', 'a', 'b', n) %>`,
    [{ context: 'c', msgid: 'a', plural: 'b' }],
  ],
  ['lines after trimmed ones', `<%_ f() _%>\n<% g() -%>\n🚂<%=\n  _('a') %>`, [{ line: 4 }]],
  ['a comment tag', `<%# TRANSLATORS: a verb %>\n<%= _('a') %>`, [{ notes: ['TRANSLATORS: a verb'] }]],
  ['a line comment', `<% // TRANSLATORS: a verb %>\n<%= _('a') %>`, [{ notes: ['TRANSLATORS: a verb'] }]],
  ['a block comment that touches the call', `<%= /* a verb */ _('a') %>`, [{ notes: ['a verb'] }]],
]);

warnsOf([['a template with a substitution', '\n<%= _(`Seat ${n}`) %>', 2]]);

rejects([
  ['an unclosed tag', `\n<%= _('a')`, 2, 'has no "%>"'],
  ['a tag inside a tag', `\n<%# <%= _('a') %> %>`, 2, 'has no "%>"'],
  ['an unclosed string', `<p>\n<%= _('a) %>\n</p>`, 2],
  ['an unclosed bracket', `<p>\n<%= _('a' %>\n</p>`, 2],
]);

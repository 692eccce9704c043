import { expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';
import { tablesFor } from '../../support/tables';

const options = { language: ['.yml=yaml'], keyword: ['name', 'display-name', 'app.title'] };
const { finds, describes, rejects } = tablesFor('a.yml', options);

finds([
  ['keys at any depth', 'name: a\nb:\n- name: {name: c}\n  other: d', ['a', 'c']],
  ['symbols and quoted keys', '- :name: a\n- "name": b\n- :"name": c\n- ":name": d', ['a', 'b', 'c']],
  ['keys that are no identifiers', 'display-name: a\napp.title: b\ntitle: c\nmy.name: d', ['a', 'b']],
  ['the strings of a list', 'name: [a, 1, "", ~, "2", [b], {name: c}]', ['a', '2', 'c']],
  ['no other type', 'name: [No, :a, 1_000, 2024-02-29, 1:30, null]', []],
  ['block scalars', '- name: |\n    a\n    # b\n- name: >-\n    c\n    d', ['a\n# b\n', 'c d']],
  ['tags', '--- !ruby/object:A\nname: [!!str 1, !ruby/symbol a, !binary w6k=, ! "b"]', ['1', 'é', 'b']],
  ['aliases', 'a: &x one\nb: &y [two, *x]\nc: &x three\nname: *y\nd: {name: *x}', ['one', 'two', 'three']],
  ['a mapping that holds itself', '&a {name: b, c: *a}', ['b']],
  ['every document', 'name: a\n---\nname: b', ['a', 'b']],
  ['under-indented lines', 'a:\n  name: "b\nc"\n  d:\n    name: [e,\n  f]\n  g: h', ['b c', 'e', 'f']],
  ['a comment with no blank before it', '- name: "a"#b\n- name: [c]#d', ['a', 'c']],
  ['no function of gettext', '_: a\ngettext: b', []],
]);

describes([
  [
    'notes and lines, without flags',
    '# TRANSLATORS: one\nname:\n- 5%s\n- b # TRANSLATORS: two\nc:\n  name: |\n    d\n  # TRANSLATORS: three\n  display-name: e',
    [
      { msgid: '5%s', line: 3, notes: ['TRANSLATORS: one'], flags: [] },
      { msgid: 'b', line: 4, notes: ['TRANSLATORS: two'] },
      { msgid: 'd\n', line: 6, notes: [] },
      { msgid: 'e', line: 9, notes: ['TRANSLATORS: three'] },
    ],
  ],
]);

rejects([
  ['bad syntax', 'a: b\nname: c: d', 2, 'not valid YAML'],
  ['an alias without an anchor', 'a: b\nname: *c', 2, '&c'],
]);

const underErb = tablesFor('a.yml.erb', options);

underErb.finds([
  ['under ERB, round statements', '<% if a %>\n- name: a\n  <% end %> <%# b %>\n- name: b', ['a', 'b']],
  ['under ERB, round output', "<%= a %>\nname: a\nb:\n  name: <%= _('b') %>", ['a', 'b']],
]);

underErb.warnsOf([
  ['a tag in a string', 'a: b\nname: a <%= b %>', 2],
  ['a line of tags in a block', 'name: |\n  a\n  <% if b %>\n  c\n  <% end %>', 1],
  ['tags round a pair', '<% if a %>name: a<% end %>', 1],
]);

test('aliases that multiply add no work', () => {
  const levels = Array.from({ length: 60 }, (_, n) => `- name: &a${n + 1} [*a${n}, *a${n}]\n`);
  expect(msgids(`- &a0 b\n${levels.join('')}`, 'a.yml', options)).toEqual(['b']);
});

test.each(['[', '{a: ', '- ', '? '])('100,000 of %j are too deep', (opener) => {
  const { diagnostics } = read(`${opener.repeat(100_000)}name`, 'a.yml', options);
  expect(diagnostics).toMatchObject([{ code: 'too-deep', line: 1 }]);
});

test('nesting up to the limit is read', () => {
  expect(msgids(`${'['.repeat(499)}{name: a}${']'.repeat(499)}`, 'a.yml', options)).toEqual(['a']);
});

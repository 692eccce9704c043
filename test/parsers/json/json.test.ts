import fc from 'fast-check';
import { expect, test } from 'vitest';
import { msgids } from '../../support/messages';
import { tablesFor } from '../../support/tables';

const options = { language: ['.json=json'], keyword: ['name', 'display-name', 'app.title'] };
const { finds, describes, rejects } = tablesFor('a.json', options);

finds([
  ['keys at any depth', '[{"name": "a\\u00e9", "b": {"name": {"name": "c", "d": "e"}}}, "f"]', ['aé', 'c']],
  ['keys that are no identifiers', '{"display-name": "a", "app.title": "b", "title": "c"}', ['a', 'b']],
  ['the strings of a list', '{"name": ["a", 1, "", null, ["b"], {"c": "d"}, "No",]}', ['a', 'No']],
]);

describes([
  [
    'notes and lines',
    '{\n// TRANSLATORS: one\n"name": [\n"a",\n"b"],\n/* TRANSLATORS: two */\n"display-name":\n"c"}',
    [
      { msgid: 'a', line: 4, notes: ['TRANSLATORS: one'] },
      { msgid: 'b', line: 5, notes: [] },
      { msgid: 'c', line: 7, notes: ['TRANSLATORS: two'] },
    ],
  ],
]);

rejects([
  ['bad syntax', '{"name": "a"\n"b": 1}', 2, 'comma expected'],
  ['deep nesting', `{"name":${'['.repeat(100_000)}`, 1, '1,000 levels'],
]);

const underErb = tablesFor('a.json.erb', options);

underErb.finds([['under ERB', '{<% if a %>"name": "a",<% end %> "b": <%= c %>, "d": true<% e %>}', ['a']]]);
underErb.warnsOf([['a tag in a string', '{\n"name": "a <%= b %>"}', 2]]);

test('JSON.parse finds the same strings in generated documents', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a é"\\/\n\t😀{,'), maxLength: 4 });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, text, fc.constantFrom(1, null, true), tie('list'), tie('object')),
    list: fc.array(tie('value'), { maxLength: 3 }),
    object: fc.dictionary(fc.constantFrom('name', 'names', 'title'), tie('value')),
  }));
  for (const [index, title] of fc.sample(value, 300).entries()) {
    const source = JSON.stringify({ name: 'Tide', title }, null, index % 3);
    const expected = [];
    JSON.parse(source, (key, item) => {
      if (key === 'name') expected.push(...[item].flat().filter((one) => one && typeof one === 'string'));
      return item;
    });
    expect(new Set(msgids(source, 'a.json', options)), source).toEqual(new Set(expected));
  }
});

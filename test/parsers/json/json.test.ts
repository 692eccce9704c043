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

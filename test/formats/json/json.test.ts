import fc from 'fast-check';
import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { flatJson, json } from '../../../src/formats/json';
import { formatNameOf } from '../../../src/formats/table';
import { converting, created, leaf, poOf } from '../../support/converting';
import { entry } from '../../support/entries';
import { edited, leavesAt, TRICKY, valuesIn } from '../../support/nested';
import { open, refusal } from '../../support/sheets';

test.each([
  ['{"a_one": "x", "a_other": "z"}', { 'a.one': 'x', 'a.other': 'z' }],
  ['{"a": "w", "a_zero": "x", "a_other": "z"}', { a: 'w', 'a.zero': 'x', 'a.other': 'z' }],
  ['{"a_other": "{{count}} z"}', { 'a.other': '{{count}} z' }],
  ['{"step_one": "x", "step_two": "z"}', { step_one: 'x', step_two: 'z' }],
  ['{"gender_other": "z"}', { gender_other: 'z' }],
  ['{"a_ordinal_one": "x", "a_ordinal_other": "z"}', { a_ordinal_one: 'x', a_ordinal_other: 'z' }],
  ['{"a": [null, 1.50, ""]}', { 'a.0': ['null', 'null'], 'a.1': ['number', '1.50'], 'a.2': '' }],
  ['\ufeff{"a": "x", "a": "z"}', { a: 'z' }],
  ['{"__proto__": {"a": "x"}}', { '__proto__.a': 'x' }],
])('%s is read', (content, values) => {
  expect(valuesIn(json, content)).toEqual(values);
});

test('keys that are digits keep their order, and are no indexes', () => {
  const leaves = open(json, '{"b": "x",\n"2": "x", "1": "x"}').leavesOf();
  expect(leaves).toMatchObject([{ path: ['b'], line: 1 }, { path: ['2'], line: 2 }, { path: ['1'] }]);
});

test.each([
  ['a final comma', '{\n"a": "x",\n}', { code: 'syntax', line: 3 }],
  ['a comment', '{\n// c\n}', { code: 'syntax', line: 2 }],
  ['a list', '["a"]', { code: 'syntax', line: 1 }],
  ['deep nesting', '{"a":'.repeat(50_000), { code: 'too-deep' }],
])('%s is refused', (_, content, fault) => {
  expect(refusal(json, content)).toMatchObject({ file: 'de', ...fault });
});

test.each([
  [
    '{\r\n\t"a" : "x"\r\n}',
    { a: 'z', 'b.c': 'w' },
    '{\r\n\t"a" : "z",\r\n\t"b": {\r\n\t\t"c": "w"\r\n\t}\r\n}',
  ],
  ['{"a": "x"}', { 'b.c': 'z' }, '{"a": "x", "b": {"c": "z"}}'],
  ['{}\n', { a: 'z' }, '{\n  "a": "z"\n}\n'],
  ['{"a": "x", "a": "x"}', { a: 'z' }, '{"a": "x", "a": "z"}'],
  ['{"a": "\\u00f6"}', { a: 'ä' }, '{"a": "\\u00e4"}'],
  ['{"a": "x"}', { 'a#one': 'z' }, '{"a": "x", "a_one": "z"}'],
  ['{"a": {"one": "x"}}', { 'a#other': 'z' }, '{"a": {"one": "x", "other": "z"}}'],
  ['{"a": "x"}', { 'a.b': 'z' }, '{"a": "x", "a.b": "z"}'],
])('%j gets %j', (before, values, after) => {
  expect(edited(json, before, values)).toBe(after);
});

test('a flat file joins the names, and neither kind holds a symbol', () => {
  expect(created(flatJson, leavesAt({ 'a.b': 'x', 'a.c#one': 'z', d: ['symbol', 'day'] }))).toMatchObject({
    text: '{\n  "a.b": "x",\n  "a.c_one": "z"\n}\n',
    warnings: [expect.stringContaining('JSON cannot hold the symbol')],
  });
});

test.each([
  ['{"a.b": "{x} [z]"}', 'json-flat'],
  ['{"a": "x."}', 'json'],
  ['{"a.b": "x", "c": {}}', 'json'],
])('%s is %s', (content, name) => {
  expect(formatNameOf('de.json', Buffer.from(content))).toBe(name);
});

async function i18nextWith(lng, text) {
  const i18next = createInstance();
  await i18next.init({ lng, resources: { [lng]: { translation: JSON.parse(text) } } });
  return i18next;
}

test.each([
  ['json', json],
  ['json-flat', flatJson],
])('i18next finds any text in new and edited %s', async (_, format) => {
  await fc.assert(
    fc.asyncProperty(TRICKY, TRICKY, async (first, second) => {
      const { bytes } = created(format, [leaf(['a', 'kept'], first), leaf(['a', 'changed'], first)]);
      const changes = [leaf(['a', 'changed'], second), leaf(['b', 'new'], second, { category: 'other' })];
      const { t } = await i18nextWith('de', open(format, bytes).edit(changes).toString());
      const found = ['a.kept', 'a.changed', 'b.new'].map((key) =>
        t(key, { count: 5, skipInterpolation: true }),
      );
      expect(found).toEqual([first, second, second]);
    }),
  );
});

test("i18next chooses the form that gettext's rule does", async () => {
  const forms = entry({
    context: 'oar',
    msgid: 'Oar',
    plural: 'Oars',
    translations: ['wiosło', 'wiosła', 'wioseł'],
  });
  const { text } = await converting({ 'pl.po': poOf('pl', forms) }).converted('pl.po', 'pl.json');
  const { t } = await i18nextWith('pl', text);
  expect([1, 22, 5].map((count) => t('oar', { count }))).toEqual(forms.translations);
});

test.each([
  ['ja', { oar_other: '櫂' }, ['櫂']],
  ['de', { oar_one: 'Ruder', oar_other: '' }, ['Ruder', '']],
  ['de', { oar_one: '', oar_other: '' }, ['', '']],
])(
  '%s with %j has the plural of the source, and gets it back as it was',
  async (locale, data, translations) => {
    const [name, text] = [`${locale}.json`, JSON.stringify(data)];
    const { converted, entries } = converting({
      'en.json': '{"oar_one": "Oar", "oar_other": "Oars"}',
      [name]: text,
    });
    await converted(name, 'out.po');
    expect(entries('out.po')).toMatchObject([{ context: 'oar', plural: 'Oars', translations }]);
    expect(JSON.parse((await converted('out.po', `new/${name}`)).text)).toEqual(data);
    expect((await converted('out.po', name)).text).toBe(text);
  },
);

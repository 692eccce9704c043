import { expect, test } from 'vitest';
import { editor } from '../support/editor';
import { project } from '../support/project';

const ENGLISH = {
  'l/en.yml': 'en:\n  a: A\n  dock:\n    b: B\n  days: [Mon, Tue]\n  oars:\n    one: One\n    other: Many\n',
};

async function saved(files, source, texts) {
  const site = project(files);
  const { ask, find } = await editor(site, 'l');
  const [{ id, file }] = (await ask('/catalogs')).catalogs;
  const { status } = await (await find(id, source)).save(texts);
  return status === 200 ? site.read(file) : status;
}

test.each([
  ['de:\n  dock:\n    b: X # why\n  a: Y\n', 'B', [''], 'de:\n  a: Y\n'],
  ['de:\n  a: Y\n', 'A', [''], 'de: {}\n'],
  ['de: { a: Y, dock: { b: X } }\n', 'B', [''], 'de: { a: Y }\n'],
  ['de:\n  a: Y\n  days:\n  - Mo\n  - Di\n', 'Mon', ['', ''], 'de:\n  a: Y\n'],
  ['de:\n  a: Y\n  days: [Mo, Di]\n', 'Mon', ['', 'Di'], 422],
  ['de:\n  a: Y\n', 'Mon', ['Mo', ''], 422],
  [
    'de:\n  oars:\n    zero: Z\n    one: X\n    other: Y\n',
    'One',
    ['X', 'Y', ''],
    'de:\n  oars:\n    one: X\n    other: Y\n',
  ],
  ['de:\n  oars:\n    one: X\n    other: Y\n  a: Y\n', 'One', ['', ''], 'de:\n  a: Y\n'],
  ['de:\n  oars:\n    one: X\n    other: Y\n', 'One', ['', 'Y'], 422],
  ['de:\n  oars: Alt\n  a: Y\n', 'One', ['X', 'Y'], 'de:\n  oars:\n    one: X\n    other: "Y"\n  a: Y\n'],
  ['de:\n  dock: Alt\n  a: Y\n', 'B', ['X'], 'de:\n  dock:\n    b: X\n  a: Y\n'],
  ['de:\n  a:\n    old: Alt\n', 'A', ['X'], 'de:\n  a: X\n'],
])('in %j, saving %s as %j gives %j', async (german, source, texts, wanted) => {
  expect(await saved({ ...ENGLISH, 'l/de.yml': german }, source, texts)).toBe(wanted);
});

test.each([
  ['json', '{"a": "A", "b": "B"}', '{\n  "a": "X",\n  "b": "Y"\n}\n', '{\n  "a": "X"\n}\n'],
  ['json', '{"a": "A", "b": "B"}', '{"b": "Y", "a": "X"}', '{"a": "X"}'],
  [
    'rb',
    '{ en: { a: "A", b: "B" } }',
    '{\n  de: {\n    a: "X",\n    b: "Y",\n  }\n}\n',
    '{\n  de: {\n    a: "X",\n  }\n}\n',
  ],
])('an emptied text loses its key in a .%s file (%#)', async (extension, english, german, wanted) => {
  expect(await saved({ [`l/en.${extension}`]: english, [`l/de.${extension}`]: german }, 'B', [''])).toBe(
    wanted,
  );
});

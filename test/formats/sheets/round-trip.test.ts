import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keyOf } from '../../../src/catalog/entry';
import { usualRuleOf } from '../../../src/catalog/plurals/usual';
import { csv } from '../../../src/formats/csv';
import { xlsx } from '../../../src/formats/xlsx';
import { ANY_TEXT, catalog, create, open, plural, text } from '../../support/sheets';

const CONTEXT = fc.oneof(fc.constantFrom(undefined, '', '""', 'dock', 'dock.one'), ANY_TEXT);

const CATALOG = fc.constantFrom('de', 'pl', 'ja', 'ar', 'lv', 'fr', 'cy').chain((locale) => {
  const count = usualRuleOf(locale).forms.length;
  const forms = fc.array(ANY_TEXT, { minLength: count, maxLength: count });
  const more = fc.record({ flags: fc.constantFrom([], ['fuzzy'], ['c-format']) });
  const message = fc.oneof(
    fc.tuple(CONTEXT, ANY_TEXT, ANY_TEXT, more).map((fields) => text(...fields)),
    fc.tuple(CONTEXT, ANY_TEXT, ANY_TEXT, forms, more).map((fields) => plural(...fields)),
  );
  return fc.uniqueArray(message, { selector: keyOf, maxLength: 6 }).map((all) => catalog(locale, ...all));
});

const byKey = ({ entries }) =>
  new Map(entries.map((one) => [keyOf(one), [one.plural, one.translations, one.flags]]));

const emptied = (given) => ({
  ...given,
  entries: given.entries.map((one) => ({ ...one, translations: one.translations.map(() => '') })),
});

describe.each([
  ['CSV', csv],
  ['XLSX', xlsx],
])('any text survives %s', (_, format) => {
  const holds = (property) => fc.assert(fc.property(CATALOG, property), { numRuns: 100 });

  test('with nothing but the sheet to go by', () =>
    holds((given) => {
      const file = open(format, create(format, [given]).bytes);
      expect(byKey(file.catalogOf(given.locale))).toEqual(byKey(given));
      expect(file.warnings).toEqual([]);
    }));

  test('on its way to the messages that exist', () =>
    holds((given) => {
      const file = open(format, create(format, [given]).bytes);
      expect(byKey(file.catalogOf(given.locale, emptied(given)))).toEqual(byKey(given));
      expect(file.warnings).toEqual([]);
    }));

  test('beside another locale', () =>
    holds((given) => {
      const other = catalog('sv', text('quay', 'Quay', 'Kaj'));
      const file = open(format, create(format, [other, given]).bytes);
      expect(byKey(file.catalogOf(given.locale, emptied(given)))).toEqual(byKey(given));
      expect(file.warnings).toEqual([]);
    }));

  test('put into a sheet that has some of its rows', () =>
    holds((given) => {
      const some = emptied({ ...given, entries: given.entries.slice(0, 3) });
      const file = open(format, create(format, [some]).bytes);
      const before = file.catalogOf(given.locale, some);
      const olds = new Map(before.entries.map((old) => [keyOf(old), old]));
      const entries = given.entries.map((entry) => ({ old: olds.get(keyOf(entry)), entry }));
      const after = open(format, file.edit([{ catalog: before, entries }]));
      expect(byKey(after.catalogOf(given.locale, emptied(given)))).toEqual(byKey(given));
    }));
});

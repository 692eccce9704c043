import { expect, test } from 'vitest';
import { MARK, nameIn } from '../../src/catalog/marks';
import { editor, FERRY, RAILS } from '../support/editor';
import { project } from '../support/project';

test('every text gets an invisible mark, which the editor traces to its message', async () => {
  const site = project(FERRY);
  expect(
    site.potsmith('compile', 'locale', '--format', 'jed', '--output-folder', 'out', '--markers').status,
  ).toBe(0);
  const { '': _, ...texts } = JSON.parse(site.read('out/pl/default.json')).locale_data.default;
  expect(
    Object.values(texts)
      .map((forms) => forms.map((text) => text.replace(/\p{Default_Ignorable_Code_Point}/gu, '')))
      .sort(),
  ).toEqual([
    ['%d seat', '%d seats', '%d seats'],
    ['Buy a single ticket'],
    ['Kup bilet powrotny'],
    ['Passenger names'],
    ['Prom do %s'],
    ['Read the <b>rules</b>'],
  ]);
  const { ask, find } = await editor(site, 'locale');
  for (const [msgid, forms] of Object.entries(texts))
    for (const text of forms)
      expect(await ask(`/marks/${nameIn(text.match(MARK)[0])}`)).toEqual({
        catalog: 'pl.default',
        message: (await find('pl.default', msgid)).id,
      });
});

test('so does every text of an i18n-js bundle', async () => {
  const site = project({
    ...RAILS,
    'locales/en.yml': `${RAILS['locales/en.yml']}  kinds:\n    other: Other\n`,
    'config/i18n.yml': 'translations:\n  - file: all.json\n    patterns: ["*"]\n',
  });
  expect(site.potsmith('compile', 'locales', '--format', 'i18n-js', '--markers').status).toBe(0);
  const { en, pl } = JSON.parse(site.read('all.json'));
  expect([en.bye, pl.bye.replace(MARK, '')]).toEqual(['Goodbye', 'Pa']);
  const { ask } = await editor(site, 'locales');
  const keys = [];
  for (const text of [pl.greeting, pl.seats.other, pl.days[1], pl.kinds.other]) {
    const { catalog, message } = await ask(`/marks/${nameIn(text.match(MARK)[0])}`);
    keys.push((await ask(`/catalogs/${catalog}/messages/${message}`)).context);
  }
  expect(keys).toEqual(['greeting', 'seats', 'days', 'kinds.other']);
});

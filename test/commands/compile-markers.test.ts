import { expect, test } from 'vitest';
import { MARK, nameIn } from '../../src/catalog/marks';
import { editor, FERRY } from '../support/editor';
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

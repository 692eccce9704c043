import { chmodSync, readdirSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { editor, FERRY, RAILS } from '../support/editor';
import { project } from '../support/project';

const PL = 'locale/pl/default.po';

function many(count) {
  const entries = Array.from({ length: count }, (_, n) => `msgid "Pier ${n}"\nmsgstr ""\n`);
  return project({
    [PL]: [FERRY[PL].split('\n\n')[0].replace(/\n$/, '').concat('\n'), ...entries].join('\n'),
  });
}

test.each([
  ['a text', 'Ferry to %s', ['Rejs "do" %s'], false, '"Prom do %s"', '"Rejs \\"do\\" %s"'],
  ['one that is taken away', 'Ferry to %s', [''], false, '"Prom do %s"', '""'],
  [
    'a plural',
    '%d seat',
    ['a', '%d b', '%d c'],
    false,
    '[0] ""\nmsgstr[1] ""\nmsgstr[2] ""',
    '[0] "a"\nmsgstr[1] "%d b"\nmsgstr[2] "%d c"',
  ],
  ['an approval', 'Passenger names', ['Imię pasażera'], false, '#, fuzzy\n#| msgid "Passenger name"\n', ''],
  [
    'a mark for review',
    'Buy a return ticket',
    ['Kup bilet powrotny'],
    true,
    'msgid   "Buy',
    '#, fuzzy\nmsgid   "Buy',
  ],
  [
    'one that the file lacks',
    'Read the <b>rules</b>',
    ['<b>Zasady</b>'],
    false,
    '#, fuzzy',
    '#: src/app.js:6\nmsgid "Read the <b>rules</b>"\nmsgstr "<b>Zasady</b>"\n\n#, fuzzy',
  ],
])('saving %s changes only its lines', async (_, source, texts, needsReview, before, after) => {
  for (const end of ['\n', '\r\n']) {
    const site = project({ ...FERRY, [PL]: FERRY[PL].replaceAll('\n', end) });
    chmodSync(site.path(PL), 0o640);
    const { find } = await editor(site, 'locale');
    const saved = await (await (await find('pl.default', source)).save(texts, needsReview)).json();
    expect(site.read(PL)).toBe(FERRY[PL].replace(before, after).replaceAll('\n', end));
    expect(statSync(site.path(PL)).mode & 0o777).toBe(0o640);
    expect(await (await editor(site, 'locale')).find('pl.default', source)).toMatchObject(saved);
  }
});

test('a save over another version writes nothing, and gives the text that is there', async () => {
  const site = project(FERRY);
  const { find } = await editor(site, 'locale');
  const [ferry, single] = [
    await find('pl.default', 'Ferry to %s'),
    await find('pl.default', 'Buy a single ticket'),
  ];
  const pulled = FERRY[PL].replace('Prom do', 'Rejs do');
  site.write({ [PL]: pulled });
  const refused = await ferry.save(['Łódź do %s']);
  expect([refused.status, (await refused.json()).current[0].fields[0].text]).toEqual([409, 'Rejs do %s']);
  expect(site.read(PL)).toBe(pulled);

  expect((await single.save(['Kup bilet'])).status).toBe(200);
  expect(site.read(PL)).toBe(
    pulled.replace('single ticket"\nmsgstr ""', 'single ticket"\nmsgstr "Kup bilet"'),
  );
});

test('of 50 saves at once, none is lost; of those to one message, one wins', async () => {
  const site = many(50);
  const { messages, send, find } = await editor(site, 'locale');
  const piers = await messages('pl.default', 'q=Pier');
  const answers = await Promise.all(
    piers.map(({ id, version }, n) =>
      send(`/catalogs/pl.default/messages/${id}`, 'PUT', {
        version,
        texts: [`Molo ${n}`],
        needsReview: false,
      }),
    ),
  );
  expect(answers.map(({ status }) => status)).toEqual(Array(50).fill(200));
  expect(
    site
      .entries(PL)
      .slice(-50)
      .map(({ translations }) => translations[0]),
  ).toEqual(piers.map((_, n) => `Molo ${n}`));

  const first = await find('pl.default', 'Pier 0');
  const rivals = await Promise.all(piers.map((_, n) => first.save([`Keja ${n}`])));
  const winners = rivals.flatMap(({ status }, n) => (status === 200 ? `Keja ${n}` : []));
  expect(winners).toEqual(site.entries(PL).at(-50).translations);
});

test('a kill in the middle of saving leaves a whole file, with every save that was answered', async () => {
  const site = many(5000);
  const answered = [];
  for (const [round, delay] of [0, 2, 5, 11].entries()) {
    const { messages, send, stop } = await editor(site, 'locale');
    const saves = (await messages('pl.default', `q=Pier&offset=${round * 100}`)).map(
      ({ id, version, sources }) =>
        send(`/catalogs/pl.default/messages/${id}`, 'PUT', {
          version,
          texts: ['Molo'],
          needsReview: false,
        }).then(
          ({ ok }) => ok && answered.push(sources[0]),
          () => {},
        ),
    );
    await Promise.race(saves);
    await sleep(delay);
    await stop('SIGKILL');
    await Promise.all(saves);
    const piers = site.entries(PL).filter(({ msgid }) => msgid.startsWith('Pier'));
    expect(piers).toHaveLength(5000);
    expect(piers.flatMap(({ msgid, translations }) => (translations[0] ? msgid : []))).toEqual(
      expect.arrayContaining(answered),
    );
  }
  expect(answered.length).toBeGreaterThanOrEqual(4);
  expect(answered.length).toBeLessThan(400);
  await (await (await editor(site, 'locale')).find('pl.default', 'Pier 0')).save(['Keja']);
  expect(readdirSync(site.path('locale/pl'))).toEqual(['default.po']);
});

test('a text that the file cannot hold is refused, and nothing is written', async () => {
  const site = project(FERRY);
  const { save } = await (await editor(site, 'locale')).find('pl.default', 'Ferry to %s');
  expect([
    (await save(['a\0b'])).status,
    (await save(['\ud800'])).status,
    (await save(['a', 'b'])).status,
  ]).toEqual([422, 422, 400]);
  expect(site.read(PL)).toBe(FERRY[PL]);
});

test('files with keys take texts, plurals and lists, and keep the rest', async () => {
  const site = project(RAILS);
  const { ask, find } = await editor(site, 'locales');
  const [{ id }] = (await ask('/catalogs')).catalogs;
  const saves = {
    'Hello, %{name}': ['Hej: %{name}'],
    'One seat': ['1', '2', '5', '1,5'],
    Monday: ['pon.', 'wt.'],
    Goodbye: [''],
  };
  for (const [source, texts] of Object.entries(saves)) {
    const saved = await (await (await find(id, source)).save(texts)).json();
    expect(saved.fields?.map(({ text }) => text) ?? saved).toEqual(texts);
  }
  expect(site.read('locales/pl.yml')).toMatchInlineSnapshot(`
    "# Checked in May.
    pl:
      greeting: 'Hej: %{name}'   # informal
      seats:
        one: "1"
        few: "2"
        many: "5"
        other: "1,5"
      days:
        - pon.
        - wt.
    "
  `);
});

test('adds a locale', async () => {
  const site = project(FERRY);
  const { ask, send } = await editor(site, 'locale');
  expect((await ask('/catalogs', 'POST', { locale: 'pt_BR' })).catalogs.at(-1).file).toBe(
    'locale/pt_BR/default.po',
  );
  expect(site.msgids('locale/pt_BR/default.po')).toHaveLength(6);
  for (const locale of ['pl', '../x']) expect((await send('/catalogs', 'POST', { locale })).status).toBe(422);
  expect([site.list('.'), site.read(PL)]).toEqual([['locale', 'src'], FERRY[PL]]);
});

test('a spreadsheet is previewed, and then saved whole or not at all', async () => {
  const site = project(FERRY);
  const { ask, send, find } = await editor(site, 'locale');
  const sheet = await (await send('/catalogs/pl.default/sheet?format=csv')).text();
  const upload = (text) => ask('/catalogs/pl.default/sheet?name=pl.csv', 'POST', Buffer.from(text));
  expect(await upload(sheet)).toEqual({ changes: [], warnings: [] });
  const astray = await ask('/catalogs/he.default/sheet?name=pl.default (1).csv', 'POST', Buffer.from(sheet));
  expect(astray.error.code).toBe('other-locale');

  const { changes } = await upload(
    sheet.replace('Prom do %s', 'Rejs do').replace('powrotny', 'w obie strony'),
  );
  expect(changes).toMatchObject([
    { save: { texts: ['Rejs do'] }, findings: [{ code: 'placeholders' }] },
    { save: { texts: ['Kup bilet w obie strony'] }, findings: [] },
  ]);
  expect(site.read(PL)).toBe(FERRY[PL]);

  await (await find('pl.default', 'Ferry to %s')).save(['Łódź do %s']);
  const apply = async (some) =>
    (
      await send(
        '/catalogs/pl.default/messages',
        'POST',
        some.map(({ save }) => save),
      )
    ).status;
  expect([await apply(changes), site.read(PL).includes('obie')]).toEqual([409, false]);
  expect([await apply(changes.slice(1)), site.read(PL).includes('obie')]).toEqual([200, true]);
});

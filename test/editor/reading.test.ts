import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editor, FERRY, RAILS } from '../support/editor';
import { project } from '../support/project';

const sourcesOf = (messages) => messages.map(({ sources }) => sources[0]);

test('lists the catalogs, with their direction and progress against the template', async () => {
  const { ask } = await editor(project(FERRY), 'locale');
  expect((await ask('/catalogs')).catalogs).toEqual([
    { id: 'he.default', locale: 'he', domain: 'default', file: 'locale/he/default.po', direction: 'rtl' },
    { id: 'pl.default', locale: 'pl', domain: 'default', file: 'locale/pl/default.po', direction: 'ltr' },
  ]);
  expect(await ask('/catalogs/pl.default/progress')).toEqual({
    translated: 2,
    fuzzy: 1,
    untranslated: 3,
    total: 6,
  });
});

test('searches and filters', async () => {
  const site = project(FERRY);
  site.write({ 'locale/pl/default.po': FERRY['locale/pl/default.po'].replace('Prom do %s', 'Prom do') });
  const { messages } = await editor(site, 'locale');
  const cases = {
    'q=TICKET+buy': ['Buy a return ticket', 'Buy a single ticket'],
    'q="ticket buy"': [],
    'q=powrotny': ['Buy a return ticket'],
    'q=app.js:3': ['%d seat'],
    'filter=untranslated': ['%d seat', 'Buy a single ticket', 'Read the <b>rules</b>'],
    'filter=untranslated&q=ticket': ['Buy a single ticket'],
    'filter=review': ['Passenger names'],
    'filter=findings': ['Ferry to %s'],
    'offset=1&limit=2': ['%d seat', 'Buy a return ticket'],
  };
  for (const [query, wanted] of Object.entries(cases))
    expect(sourcesOf(await messages('pl.default', query)), query).toEqual(wanted);
});

test('a message has its notes, placeholders, earlier source, and numbers for each form', async () => {
  const { find } = await editor(project(FERRY), 'locale');
  expect(await find('pl.default', 'Ferry to %s')).toMatchObject({
    notes: ['TRANSLATORS: %s is an island.'],
    placeholders: ['%s'],
    references: ['src/app.js:2'],
  });
  expect(await find('pl.default', 'Passenger names')).toMatchObject({
    state: 'fuzzy',
    previous: 'Passenger name',
  });
  expect((await find('pl.default', '%d seat')).fields).toEqual([
    { source: '%d seat', text: '', category: 'one', examples: [1] },
    { source: '%d seats', text: '', category: 'few', examples: [2, 3, 4, 22] },
    { source: '%d seats', text: '', category: 'many', examples: [0, 5, 6, 7] },
  ]);
});

test('gives findings for texts that are not saved', async () => {
  const site = project(FERRY);
  const { ask, find } = await editor(site, 'locale');
  const { path } = await find('pl.default', '%d seat');
  expect(
    await ask(`${path}/findings`, 'POST', { texts: ['Jedno', '%d miejsca', '%s miejsc'] }),
  ).toMatchObject([{ severity: 'error', code: 'placeholders', field: 2 }]);
  expect(site.read('locale/pl/default.po')).toBe(FERRY['locale/pl/default.po']);
});

test('suggests from similar messages, and shows the other locales', async () => {
  const { ask, find } = await editor(project(FERRY), 'locale');
  expect(await ask(`${(await find('pl.default', 'Buy a single ticket')).path}/suggestions`)).toMatchObject([
    { source: 'Buy a return ticket', texts: ['Kup bilet powrotny'] },
  ]);
  expect(await ask(`${(await find('pl.default', 'Ferry to %s')).path}/elsewhere`)).toMatchObject([
    { catalog: { locale: 'he' }, texts: ['מעבורת אל %s'] },
  ]);
});

test('a reference shows a source file of the project, and nothing else', async () => {
  const secret = 'a secret\n';
  const site = project({
    ...FERRY,
    '.env': secret,
    'keys.yml': secret,
    'local.js': secret,
    '.gitignore': 'local.js\n',
  });
  site.git('init');
  site.write({ '../project-two/a.js': secret, '.git/hooks/a.js': secret });
  const outside = join(site.home, 'outside.js');
  writeFileSync(outside, secret);
  symlinkSync(outside, site.path('src/link.js'));
  const others = [
    '../outside.js',
    outside,
    'src/link.js',
    '.env',
    'keys.yml',
    'local.js',
    '../project-two/a.js',
    '.git/hooks/a.js',
  ];
  const references = `#: src/app.js:2\n${others.map((name) => `#: ${name}:1\n`).join('')}`;
  site.write({ 'locale/default.pot': FERRY['locale/default.pot'].replace('#: src/app.js:2\n', references) });
  const { ask, find } = await editor(site, 'locale');
  const [own, ...rest] = await ask(`${(await find('pl.default', 'Ferry to %s')).path}/code`);
  expect(own).toMatchObject({ line: 2, first: 1, lines: FERRY['src/app.js'].split('\n').slice(0, 5) });
  expect(rest.map(({ lines }) => lines)).toEqual(others.map(() => []));
});

test('follows the disk: edits, new locales, broken files and deleted ones', async () => {
  const site = project(FERRY);
  const { ask, send, find } = await editor(site, 'locale');
  const { stamp } = await ask('/status');
  await find('pl.default', 'Ferry to %s');
  site.write({ 'locale/pl/default.po': FERRY['locale/pl/default.po'].replace('Prom do', 'Rejs do') });
  expect((await ask('/status')).stamp).not.toBe(stamp);
  expect((await find('pl.default', 'Ferry to %s')).fields[0].text).toBe('Rejs do %s');

  site.potsmith('init', 'de', '--locale-folder', 'locale');
  rmSync(site.path('locale/he'), { recursive: true });
  expect((await ask('/catalogs')).catalogs.map(({ locale }) => locale)).toEqual(['de', 'pl']);

  site.write({ 'locale/pl/default.po': 'msgid "a"\n<<<<<<< HEAD\n' });
  const broken = await send('/catalogs/pl.default/messages');
  expect([broken.status, (await broken.json()).error]).toMatchObject([
    422,
    { file: 'locale/pl/default.po', line: 2 },
  ]);
});

test('among files with keys, a plural has its categories and a list its items', async () => {
  const { messages, ask, find } = await editor(project(RAILS), 'locales');
  const [{ id }] = (await ask('/catalogs')).catalogs;
  const shapes = (await messages(id)).map(({ context, kind, fields }) => [
    context,
    kind,
    fields.map((one) => one.category ?? one.source),
  ]);
  expect(shapes).toEqual([
    ['greeting', 'text', ['Hello, %{name}']],
    ['seats', 'plural', ['one', 'few', 'many', 'other']],
    ['days', 'list', ['Monday', 'Tuesday']],
    ['bye', 'text', ['Goodbye']],
  ]);
  expect(await ask(`${(await find(id, 'Goodbye')).path}/code`)).toMatchObject([
    { reference: 'locales/en.yml:7', first: 4 },
  ]);
});

test('an item that a begun list lacks is a finding', async () => {
  const { ask, find } = await editor(project(RAILS), 'locales');
  const { path } = await find((await ask('/catalogs')).catalogs[0].id, 'Monday');
  expect(await ask(`${path}/findings`, 'POST', { texts: ['pon.', ''] })).toMatchObject([
    { severity: 'error', field: 1 },
  ]);
});

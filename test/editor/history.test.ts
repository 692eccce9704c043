import { expect, test } from 'vitest';
import { editor, FERRY, RAILS } from '../support/editor';
import { project } from '../support/project';

const PL = 'locale/pl/default.po';

function withPast() {
  const site = project(FERRY);
  site.commit('Start');
  site.write({ [PL]: FERRY[PL].replace('powrotny', 'tam i z powrotem') });
  site.commit('Another message');
  site.git('switch', '--create', 'pier');
  site.write({
    [PL]: site.read(PL).replace('Prom do', 'Rejs do'),
    'locale/default.pot': `${FERRY['locale/default.pot']}\nmsgid "Pier"\nmsgstr ""\n`,
  });
  site.commit('Reword', '--author', 'Second <second@example.com>', '--date', '2026-05-01T12:00:00+02:00');
  return site;
}

test("a message's history has the commits that changed it, with who and when", async () => {
  const { ask, find } = await editor(withPast(), 'locale');
  const { revisions } = await ask(`${(await find('pl.default', 'Ferry to %s')).path}/history`);
  expect(revisions).toMatchObject([
    { subject: 'Reword', author: 'Second', date: '2026-05-01T12:00:00+02:00', texts: ['Rejs do %s'] },
    { subject: 'Start', author: 'Test', texts: ['Prom do %s'] },
  ]);
});

test('it goes on through a rename, and in files with keys', async () => {
  const site = project({ 'old/en.yml': RAILS['locales/en.yml'], 'old/pl.yml': RAILS['locales/pl.yml'] });
  site.commit('Start');
  site.git('mv', 'old', 'locales');
  site.commit('Move');
  site.write({ 'locales/pl.yml': RAILS['locales/pl.yml'].replace('Pa', 'Żegnaj') });
  site.commit('Reword');
  const { ask, find } = await editor(site, 'locales');
  const { path } = await find((await ask('/catalogs')).catalogs[0].id, 'Goodbye');
  expect((await ask(`${path}/history`)).revisions.map(({ subject, texts }) => [subject, ...texts])).toEqual([
    ['Reword', 'Żegnaj'],
    ['Start', 'Pa'],
  ]);
});

test('outside a repository, it says why it is empty', async () => {
  const { ask, find } = await editor(project(FERRY), 'locale');
  expect(await ask(`${(await find('pl.default', 'Ferry to %s')).path}/history`)).toEqual({
    revisions: [],
    remark: 'There is no history, as this project is not in a git repository.',
  });
  expect((await ask('/catalogs/pl.default/messages?filter=new')).error.code).toBe('no-repository');
});

test('gives what is new on the branch, the messages of a commit, and the difference of two', async () => {
  const { ask, messages, send } = await editor(withPast(), 'locale');
  expect(await messages('pl.default', 'filter=new')).toMatchObject([{ sources: ['Pier'] }]);
  expect(await messages('pl.default', 'ref=main&q=ferry')).toMatchObject([
    { fields: [{ text: 'Prom do %s' }] },
  ]);
  expect(await ask('/catalogs/pl.default/difference?from=main&to=pier')).toMatchObject({
    added: [{ sources: ['Pier'] }],
    removed: [],
    changed: [{ before: { fields: [{ text: 'Prom do %s' }] }, after: { fields: [{ text: 'Rejs do %s' }] } }],
  });
  for (const ref of ['nowhere', '--all'])
    expect((await send(`/catalogs/pl.default/messages?ref=${ref}`)).status).toBe(422);
});

import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { clientOf, editor, FERRY, RAILS, started } from '../support/editor';
import { project, REPOSITORY } from '../support/project';
import { eventually, expectAccessible, useBrowser } from './browser';

const PL = 'locale/pl/default.po';
const visit = useBrowser();

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page) => page.getByRole('textbox', { name: 'Translation' });
const rows = (page) => page.locator('.row .source').allTextContents();
const shown = (page, text) => page.getByText(text).first().waitFor();

async function choose(page, source) {
  await page.locator('.row', { hasText: source }).click();
  await page.locator('.original', { hasText: source }).waitFor();
}

async function polish(site = project(FERRY), options?) {
  const server = await editor(site, site.has('locale') ? 'locale' : 'locales');
  const page = await visit(server.address, options);
  await page.getByRole('link', { name: 'Polish' }).click();
  return { site, server, page };
}

test('a plural is translated from the keyboard, with lint as one types', async () => {
  const { site, page } = await polish();
  await page.getByRole('button', { name: 'Untranslated' }).click();
  await choose(page, '%d seat');
  await page.keyboard.type('Jedno miejsce');
  await page.getByLabel('For 2, 3, 4, 22, …').focus();
  await page.keyboard.press('Control+1');
  await page.keyboard.type(' miejsca');
  await page.getByLabel('For 0, 5, 6, 7, …').fill('Dużo');
  await shown(page, 'This text drops %d.');
  await page.keyboard.press('Control+b');
  await page.getByText('This text drops %d.').waitFor({ state: 'detached' });
  await page.keyboard.press('Control+Enter');
  await page.locator('.original', { hasText: 'Buy a single ticket' }).waitFor();
  expect(site.entries(PL)[1].translations).toEqual(['Jedno miejsce', '%d miejsca', '%d seats']);

  await button(page, 'Use').click();
  await page.keyboard.press('Control+u');
  await eventually(() => site.entries(PL)[3]).toMatchObject({
    translations: ['Kup bilet powrotny'],
    flags: ['fuzzy'],
  });
  await eventually(() => rows(page)).toEqual(['Read the <b>rules</b>']);
});

test('the address keeps the search, the filter and the message, and not the token', async () => {
  const { page, server } = await polish();
  await page.getByRole('searchbox').pressSequentially('ticket');
  await eventually(() => rows(page)).toEqual(['Buy a return ticket', 'Buy a single ticket']);
  await page.getByRole('button', { name: 'Untranslated' }).click();
  await choose(page, 'Buy a single ticket');
  expect(page.url()).not.toContain(server.token);

  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await tab.locator('.original', { hasText: 'Buy a single ticket' }).waitFor();
  await eventually(() => rows(tab)).toEqual(['Buy a single ticket']);
  await shown(await visit(page.url()), 'This page has no key');
});

test('an edit on disk appears, and under typed text it is a conflict to settle', async () => {
  const { site, page } = await polish();
  const pull = (text) => site.write({ [PL]: FERRY[PL].replace('Prom do', text) });
  await choose(page, 'Ferry to %s');
  pull('Rejs do');
  await eventually(() => field(page).inputValue()).toBe('Rejs do %s');

  await field(page).fill('Łódź do %s');
  pull('Statek do');
  await eventually(() => page.locator('.conflict .texts').allTextContents()).toEqual([
    'Statek do %s',
    'Łódź do %s',
  ]);
  await expectAccessible(page);
  await page.keyboard.press('Control+s');
  await button(page, 'Keep the file’s').click();
  expect([await field(page).inputValue(), site.read(PL).includes('Statek do')]).toEqual([
    'Statek do %s',
    true,
  ]);

  await field(page).fill('Łódź do %s');
  pull('Okręt do');
  await button(page, 'Save mine').click();
  await eventually(() => site.read(PL)).toBe(FERRY[PL].replace('Prom do', 'Łódź do'));
});

test('what is typed while the next message loads goes to that one', async () => {
  const { site, page } = await polish();
  await page.getByRole('searchbox').fill('single');
  await page.keyboard.press('Enter');
  await field(page).waitFor();
  await page.getByRole('searchbox').fill('');
  await field(page).fill('Kup bilet');
  const gate = new EventTarget();
  const opened = once(gate, 'open');
  await page.route('**/messages/*', (route) => opened.then(() => route.continue()));
  await page.keyboard.press('Control+Enter');
  await page.keyboard.type('Zasx');
  await page.keyboard.press('Backspace');
  gate.dispatchEvent(new Event('open'));
  await page.locator('.original', { hasText: 'Read the' }).waitFor();
  await page.keyboard.type('ady');
  expect([await field(page).inputValue(), site.entries(PL)[3].translations]).toEqual([
    'Zasady',
    ['Kup bilet'],
  ]);
});

test("a save in one tab is a conflict for another's typed text, which outlives its message too", async () => {
  const { site, page } = await polish();
  await choose(page, 'Ferry to %s');
  await field(page).fill('Łódź do %s');
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await field(tab).fill('Rejs do %s');
  await tab.keyboard.press('Control+s');
  await eventually(() => page.locator('.conflict .texts').allTextContents()).toEqual([
    'Rejs do %s',
    'Łódź do %s',
  ]);

  await field(page).fill('Łódka do %s');
  site.write({
    [PL]: FERRY[PL].replace('"Ferry "', '"Boat "'),
    'locale/default.pot': FERRY['locale/default.pot'].replace('Ferry', 'Boat'),
  });
  await page.reload();
  await page.locator('.notice', { hasText: 'Łódka do %s' }).waitFor();
});

test('what was typed outlives a full disk and the server', async () => {
  const { site, page, server } = await polish();
  await choose(page, 'Ferry to %s');
  await field(page).fill('Łódź do %s');
  await server.stop();
  await page.keyboard.press('Control+s');
  await shown(page, 'has stopped, so nothing can be saved');
  await shown(page, 'Not saved.');

  // Under this limit, no file can grow by a byte.
  const full = await editor({ ...site, limit: 'ulimit -f 0' }, 'locale', '--port', server.port);
  await page.goto(`${page.url()}#token=${full.token}`);
  await page.reload();
  await eventually(() => field(page).inputValue()).toBe('Łódź do %s');
  await button(page, 'Save and next').click();
  await shown(page, /Not saved\. Cannot write.*What you typed is kept/);
  expect([await field(page).inputValue(), site.read(PL), site.list('locale/pl')]).toEqual([
    'Łódź do %s',
    FERRY[PL],
    ['default.po'],
  ]);
});

test('an old text is restored from history', async () => {
  const site = project(FERRY);
  site.commit('Start');
  site.write({ [PL]: FERRY[PL].replace('Prom do', 'Rejs do') });
  site.commit('Reword');
  const { page } = await polish(site);
  await choose(page, 'Ferry to %s');
  await page.locator('.item', { hasText: 'Start' }).getByRole('button', { name: 'Restore' }).click();
  await button(page, 'Save and next').click();
  await eventually(() => site.read(PL)).toBe(FERRY[PL]);
});

test('a workbook goes out and comes back, with a preview', async () => {
  const { site, page } = await polish();
  await button(page, 'Spreadsheet…').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download for Excel').click(),
  ]);
  await download.saveAs(site.path('pl.xlsx'));
  site.write({ 'theirs.po': FERRY[PL].replace('Prom do', 'Rejs do') });
  expect(site.potsmith('convert', 'theirs.po', 'pl.xlsx').status).toBe(0);

  await page.getByLabel('Spreadsheet to upload').setInputFiles(site.path('pl.xlsx'));
  await eventually(() => page.getByRole('cell').allTextContents()).toEqual([
    '',
    'Ferry to %s',
    'Prom do %s',
    'Rejs do %s',
  ]);
  await expectAccessible(page);
  expect(site.read(PL)).toBe(FERRY[PL]);
  await page.getByRole('checkbox').uncheck();
  await button(page, 'Save 1 change').waitFor({ state: 'detached' });
  await page.getByRole('checkbox').check();
  await button(page, 'Save 1 change').click();
  await eventually(() => site.read(PL)).toBe(site.read('theirs.po'));
});

test('a list has a field for each item, and a language can be added', async () => {
  const { site, page } = await polish(project(RAILS));
  await choose(page, 'Monday, Tuesday');
  await page.getByLabel('Monday').fill('pon.');
  await page.getByLabel('Tuesday').fill('wt.');
  await shown(page, 'not in a git repository');
  await button(page, 'Save and next').click();
  await eventually(() => site.read('locales/pl.yml')).toContain('  days:\n    - pon.\n    - wt.\n');

  await page.getByRole('link', { name: 'All languages' }).click();
  await page.getByLabel('Language to add').fill('Arabic');
  await button(page, 'Add language').click();
  await page.getByRole('link', { name: 'Arabic' }).click();
  await choose(page, 'Goodbye');
  expect(await field(page).evaluate((box) => [box.lang, getComputedStyle(box).direction])).toEqual([
    'ar',
    'rtl',
  ]);
});

test('markup is previewed with no attribute and no request', async () => {
  const { page, server } = await polish();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await choose(page, 'Read the <b>rules</b>');
  await field(page).fill(
    '<b onclick="a()">Zasady</b> <img src="/picture"><a href="/there">tu</a><script>a()</script>',
  );
  await eventually(() => page.locator('.preview div').innerHTML()).toBe(
    '<b>Zasady</b> &lt;img src="/picture"&gt;<u>tu</u>&lt;script&gt;a()&lt;/script&gt;',
  );
  expect(requests.filter((url) => !url.startsWith(`${server.origin}/api/`) && !url.endsWith('.svg'))).toEqual(
    [],
  );
});

test.each([
  ['light', 1400],
  ['dark', 1400],
  ['light', 380],
  ['dark', 380],
])('axe finds nothing serious in %s, at %i pixels', async (colorScheme, width) => {
  const site = project(FERRY);
  site.commit('Start');
  const { page } = await polish(site, { colorScheme, viewport: { width, height: 800 } });
  await page.locator('.row').first().waitFor();
  await expectAccessible(page);
  await choose(page, 'Passenger names');
  await field(page).fill('<b>Imiona');
  await Promise.all(['.finding', 'time', 'pre'].map((part) => page.locator(part).first().waitFor()));
  await expectAccessible(page);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  await page.getByRole('link', { name: 'All languages' }).click();
  await shown(page, '1 to review');
  await expectAccessible(page);
});

test('a click on the example application opens its message, and the translation shows there', async () => {
  const run = join(REPOSITORY, 'fixtures/harbour-page/run.mjs');
  const { lines } = await started(project(), [run, '--no-open', '--port', '0'], 2);
  const [address, application] = lines.map((line) => line.split(' ').at(-1));
  const overview = await visit(address);
  await shown(overview, 'Polish');
  const page = await overview.context().newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(application);
  await shown(page, '8 texts on this page');
  expect(requests.filter((url) => url.startsWith(clientOf(address).origin))).toEqual([
    `${clientOf(address).origin}/overlay.js`,
  ]);
  await expectAccessible(page);

  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('heading', { name: 'Gotland' }).click(),
  ]);
  await shown(tab, 'is the name of an island');
  await field(tab).fill('Prom: %s');
  await tab.keyboard.press('Control+s');
  await tab.getByText('Saved', { exact: true }).waitFor();
  await page.reload();
  await shown(page, 'Prom: Gotland');
});

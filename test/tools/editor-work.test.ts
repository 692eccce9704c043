/** The editor in a browser, where a translator's work could be lost or spoilt. */
import { expect, test } from 'vitest';
import { editor, FERRY } from '../support/editor';
import { project } from '../support/project';
import { eventually, useBrowser } from './browser';

const PL = 'locale/pl/default.po';
const visit = useBrowser();

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page) => page.getByRole('textbox', { name: 'Translation' });
const rows = (page) => page.locator('.row .source').allTextContents();
const shown = (page, text) => page.getByText(text).first().waitFor();
const withPolish = (more) => project({ ...FERRY, [PL]: `${FERRY[PL]}\n${more}` });

async function choose(page, source) {
  await page.locator('.row', { hasText: source }).first().click();
  await page.locator('.original', { hasText: source }).waitFor();
}

async function opened(site, language, source?) {
  const server = await editor(site, 'locale');
  const page = await visit(server.address);
  await page.getByRole('link', { name: language, exact: true }).click();
  if (source) await choose(page, source);
  return { server, page };
}

async function upload(page, name, text) {
  await button(page, 'Spreadsheet…').click();
  await page
    .getByLabel('Spreadsheet to upload')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
}

test('approving stops at an error, and a second press goes on', async () => {
  const site = project({
    ...FERRY,
    [PL]: FERRY[PL].replace('#, javascript-format', '#, fuzzy, javascript-format').replace('do %s', 'do'),
  });
  const { page } = await opened(site, 'Polish', 'Ferry to %s');
  await button(page, 'Approve and next').click();
  await shown(page, 'Not approved');
  expect(site.entries(PL)[0].flags).toContain('fuzzy');
  await button(page, 'Approve and next').click();
  await eventually(() => site.entries(PL)[0].flags).not.toContain('fuzzy');
});

test.each([
  ['Use', 'Buy a single ticket', 'Kup bilet powrotny'],
  ['Restore', 'Ferry to %s', 'Prom do %s'],
])('Undo takes back "%s"', async (name, source, text) => {
  const site = project(FERRY);
  site.commit();
  site.write({ [PL]: FERRY[PL].replace('Prom do', 'Rejs do') });
  const { page } = await opened(site, 'Polish', source);
  await field(page).fill('');
  await page.keyboard.type('Moje');
  await button(page, name).first().click();
  await eventually(() => field(page).inputValue()).toBe(text);
  await page.keyboard.press('Control+z');
  await eventually(() => field(page).inputValue()).toBe('Moje');
});

test('a changed plural and a changed context are shown', async () => {
  const previous =
    '#, fuzzy\n#| msgctxt "bus"\n#| msgid "%d seat"\n#| msgid_plural "%d chairs"\nmsgid "%d seat"';
  const site = project({
    ...FERRY,
    [PL]: FERRY[PL].replace('#, javascript-format\nmsgid "%d seat"', previous),
  });
  const { page } = await opened(site, 'Polish', '%d seat');
  expect(await page.locator('.original h3').allTextContents()).toEqual([
    'The context has changed',
    'The plural has changed',
  ]);
});

test("a plain text takes the source's shape", async () => {
  const site = project({
    'locale/en.yml': 'en:\n  oars:\n    one: One oar\n    other: Many oars\n  dock:\n    open: Open\n',
    'locale/de.yml': 'de:\n  oars: Ruder\n  dock: Kai\n',
  });
  const { page } = await opened(site, 'German', 'One oar');
  await page.getByLabel('For 1').fill('Ein Ruder');
  await button(page, 'Save and next').click();
  await page.locator('.original', { hasText: 'Open' }).waitFor();
  await field(page).fill('Offen');
  await button(page, 'Save and next').click();
  await eventually(() => site.read('locale/de.yml')).toBe(
    'de:\n  oars:\n    one: Ein Ruder\n    other: Ruder\n  dock:\n    open: Offen\n',
  );
});

test("ordinals are the language's own, and a zero form has its source", async () => {
  const english = {
    at_ordinal_one: '{{count}}st',
    at_ordinal_two: '{{count}}nd',
    at_ordinal_other: '{{count}}th',
    oar_zero: 'No oars',
    oar_one: 'One oar',
    oar_other: '{{count}} oars',
  };
  const site = project({
    'locale/en.json': JSON.stringify(english),
    'locale/it.json': '{}',
    'locale/lv.json': '{}',
  });
  const { page } = await opened(site, 'Italian', '{{count}}th');
  expect(await rows(page)).toEqual([
    '{{count}}th at_ordinal_many',
    '{{count}}th at_ordinal_other',
    'One oar oar',
  ]);
  await shown(page, 'This ordinal is for 8, 11, 80, 800');
  await field(page).fill("l'{{count}}º");
  await button(page, 'Save and next').click();
  await eventually(() => JSON.parse(site.read('locale/it.json'))).toEqual({
    at_ordinal_many: "l'{{count}}º",
  });
  await choose(page, 'One oar');
  await page.locator('.field', { hasText: 'No oars' }).waitFor();
  await (await opened(site, 'Latvian', 'One oar')).page.locator('.field', { hasText: 'No oars' }).waitFor();
});

test('a message that has left the template is set apart', async () => {
  const { page } = await opened(withPolish('msgid "Gone"\nmsgstr ""\n'), 'Polish');
  await button(page, 'Untranslated 3').click();
  await eventually(() => rows(page)).toEqual(['%d seat', 'Buy a single ticket', 'Read the <b>rules</b>']);
  await button(page, 'No longer used 1').click();
  await eventually(() => rows(page)).toEqual(['Gone']);
});

test('history has a wording that a merge made, and no merge that only took one', async () => {
  const site = project(FERRY);
  const reword = (text, subject) => {
    site.write({ [PL]: FERRY[PL].replace('Prom do', text) });
    site.commit(subject);
  };
  site.commit('Start');
  site.git('switch', '--create', 'side');
  reword('Rejs do', 'Theirs');
  site.git('switch', 'main');
  site.commit('Nothing');
  site.git('merge', '--no-ff', '--message', 'Taken', 'side');
  reword('Statek do', 'Ours');
  site.git('switch', 'side');
  reword('Łódź do', 'Again');
  site.git('switch', 'main');
  site.git('merge', 'side');
  reword('Kuter do', 'Settled');
  const { page } = await opened(site, 'Polish', 'Ferry to %s');
  await eventually(async () => (await page.locator('.subject').allTextContents()).sort()).toEqual([
    'Again',
    'Ours',
    'Settled',
    'Start',
    'Theirs',
  ]);
});

test("a sheet's comments are saved, and a double click saves once", async () => {
  const site = project(FERRY);
  const { page } = await opened(site, 'Polish');
  await upload(page, 'work.csv', 'key,source,translation,comments\n,Buy a single ticket,Kup bilet,Ask Ola\n');
  await button(page, 'Save 1 change').dblclick();
  await shown(page, 'Saved 1 change.');
  expect(site.entries(PL)[3]).toMatchObject({ translations: ['Kup bilet'], comments: ['Ask Ola'] });
  await page.waitForTimeout(300);
  expect(await page.locator('dialog [role=status]').textContent()).toBe('Saved 1 change.');
});

test("a sheet draws a warning for what a file cannot hold, and for another locale's texts", async () => {
  const site = project({
    'locale/en.json': '{"a": "Oar", "b": "Mast"}',
    'locale/pl.json': '{"a": "Wiosło", "b": "Maszt"}',
    'locale/pt_BR.json': '{}',
  });
  const { page } = await opened(site, /Portuguese/);
  await upload(
    page,
    'work.csv',
    'key,source,translation,comments,review\na,Oar,Wiosło,Ask Ola,\nb,Mast,Maszt,,x\n',
  );
  for (const text of [
    'seems to be for pl',
    'The comment of "a" is left out',
    'mark for review, with the text, of "b"',
  ])
    await shown(page, text);
});

test('with the server gone, the draft can be copied, and the notices go when it is back', async () => {
  const site = project(FERRY);
  const { page, server } = await opened(site, 'Polish', 'Buy a single ticket');
  await field(page).fill('Kup bilet');
  await server.stop();
  await button(page, 'Save and next').click();
  await shown(page, 'Not saved.');
  await shown(page, 'If that has another port');
  await button(page, 'Show what is not saved').click();
  expect(await page.getByLabel('Not saved').inputValue()).toBe('Buy a single ticket\nKup bilet');

  const again = await editor(site, 'locale', '--port', server.port);
  await (await page.context().newPage()).goto(again.address);
  await eventually(() => page.getByRole('alert').count()).toBe(0);
  expect(await field(page).inputValue()).toBe('Kup bilet');
});

/** LibreOffice opens and saves our sheets, and they must read as before. */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csv } from '../../src/formats/csv';
import { xlsx } from '../../src/formats/xlsx';
import { project } from '../support/project';
import { ANY_TEXT, catalog, create, LOOKALIKES, open, plural, text, withoutLines } from '../support/sheets';

/** Commas, double quotes, UTF-8, from the first row, in US English, and with every guess at dates and numbers. */
const CSV_OPTIONS = '44,34,76,1,,1033,false,true';

function savedAgain(name, bytes, ...options) {
  const { home, path, spawn } = project({ [name]: bytes });
  const profile = `-env:UserInstallation=${pathToFileURL(home)}/profile`;
  expect(spawn('soffice', [profile, '--headless', ...options, '--outdir', 'saved', name]).status).toBe(0);
  return readFileSync(path(`saved/${name}`));
}

function polish(texts) {
  return catalog(
    'pl',
    text(undefined, 'Open', 'Otwórz', { notes: ['A verb', 'on a button'], references: ['dock.js:3'] }),
    text('door', 'Open', 'Otwarte', { flags: ['fuzzy'], comments: ['Ask Ola'] }),
    plural('oars', '%d oar', '%d oars', ['%d wiosło', '%d wiosła', ''], { flags: ['c-format'] }),
    ...texts.map((one, at) => text(`text${at}`, one, one)),
  );
}

/** LibreOffice has one kind of line end, and no NUL. In a cell of several lines it has no other controls either. */
const isKept = (one) => !/[\r\0]/.test(one) && !(one.includes('\n') && /(?!\n)\p{Cc}/u.test(one));
/** It reads `_x0041_x0042_` rightly, but on saving protects only the first of two escapes that share a `_`. */
const OVERLAPPING_ESCAPES = /_x[\da-f]{1,4}_x[\da-f]{1,4}_/i;
const TEXTS = [
  ...LOOKALIKES,
  '  two\n\nlines ',
  ...fc.sample(ANY_TEXT, 500).filter((one) => isKept(one) && !OVERLAPPING_ESCAPES.test(one)),
];

test('a workbook, once edited', () => {
  const given = polish(TEXTS);
  const file = open(xlsx, create(xlsx, [polish([])]).bytes);
  const entries = given.entries.slice(3).map((entry) => ({ entry }));
  const bytes = file.edit([{ catalog: file.catalogOf('pl'), entries }]);
  const saved = savedAgain('pl.xlsx', bytes, '--convert-to', 'xlsx');
  expect(withoutLines(open(xlsx, saved).catalogOf('pl'))).toEqual(given.entries);
});

test('a new workbook with a column for each locale', () => {
  const given = [polish(TEXTS), catalog('de', text('door', 'Open', 'Offen'))];
  const file = open(xlsx, savedAgain('all.xlsx', create(xlsx, given).bytes, '--convert-to', 'xlsx'));
  expect(given.map((known) => withoutLines(file.catalogOf(known.locale, known)))).toEqual(
    given.map(({ entries }) => entries),
  );
  expect(file.warnings).toEqual([]);
});

test('a CSV file', () => {
  const given = polish(TEXTS);
  const filter = `Text - txt - csv (StarCalc):${CSV_OPTIONS}`;
  const saved = savedAgain(
    'pl.csv',
    create(csv, [given]).bytes,
    `--infilter=${filter}`,
    '--convert-to',
    `csv:${filter}`,
  );
  expect(withoutLines(open(csv, saved).catalogOf('pl'))).toEqual(given.entries);
});

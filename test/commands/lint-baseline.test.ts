import { expect, test } from 'vitest';
import { lint } from '../../src/library';
import { codes, entry, po } from '../support/catalogs';
import { project } from '../support/project';

const OLD = entry('to %s', 'nach');

async function withBaseline(files = {}) {
  const site = project({ 'po/de.po': po(OLD), 'po/de_AT.po': po(OLD), ...files });
  const run = (options = {}) =>
    lint({ cwd: site.root, localeFolder: 'po', baseline: 'known.json', ...options });
  return { site, run, first: await run({ updateBaseline: true }) };
}

test('known findings pass, wherever their lines move', async () => {
  const { site, run, first } = await withBaseline();
  site.write({ 'po/de.po': po(entry('new', 'neu'), OLD) });
  for (const result of [first, await run({ strict: true })])
    expect(result).toMatchObject({ status: 0, diagnostics: [], knownCount: 2 });
});

test.each([
  ['another message', po(OLD, entry('from %s', 'von'))],
  ['another faulty translation', po(entry('to %s', 'zu'))],
])('%s fails', async (_, content) => {
  const { site, run } = await withBaseline();
  site.write({ 'po/de.po': content });
  expect(await run()).toMatchObject({ status: 1, diagnostics: [{ file: 'po/de.po', code: 'placeholders' }] });
});

test('a file that cannot be parsed is never excused', async () => {
  expect(codes((await withBaseline({ 'po/fr.po': 'msgid "' })).first)).toEqual(['syntax']);
});

test('updating one locale forgets what was mended there, and keeps the others', async () => {
  const { site, run } = await withBaseline();
  site.write({ 'po/de.po': po() });
  await run({ updateBaseline: true, locale: 'de' });
  expect(Object.keys(JSON.parse(site.read('known.json')).files)).toEqual(['po/de_AT.po']);
});

test.each([
  ['other.json', 'missing-path'],
  ['po/de.po', 'bad-baseline'],
])('%s is no baseline', async (baseline, code) => {
  const result = await (await withBaseline()).run({ baseline });
  expect([result.status, codes(result)]).toEqual([2, [code]]);
});

test('a file of another kind is not overwritten', async () => {
  const { site, first } = await withBaseline({ 'known.json': '{"name":"app"}' });
  expect([first.status, site.read('known.json')]).toEqual([2, '{"name":"app"}']);
});

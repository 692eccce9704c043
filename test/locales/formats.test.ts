/** Each command over each format of a locale folder, held against the editor's API. */
import { describe, expect, test } from 'vitest';
import { compile, convert, init, lint, merge, stats } from '../../src/library';
import { poOf } from '../support/converting';
import { editor } from '../support/editor';
import { entry } from '../support/entries';
import { project } from '../support/project';

/** The source language has four messages. German has one right, one wrong, one untranslated, and lacks the last. */
const SOURCE = { moor: 'Moor at {pier}', sail: 'Sail to {port}', oar: 'Oar', keel: 'Keel' };
const GERMAN = { moor: 'An {pier} festmachen', sail: 'Nach {hafen} segeln', oar: '' };

const catalog = (locale, texts) =>
  poOf(
    locale,
    ...Object.entries(texts).map(([key, text]) =>
      entry({ context: key, msgid: SOURCE[key], translations: [text] }),
    ),
  );

const FORMATS = {
  po: ['app.pot', 'de.po', 'fr.po'],
  xliff: ['app.en.xlf', 'app.de.xlf', 'app.fr.xlf'],
  xliff2: ['app.en.xlf', 'app.de.xlf', 'app.fr.xlf'],
  qt: ['app_en.ts', 'app_de.ts', 'app_fr.ts'],
  rails: ['en.yml', 'de.yml', 'fr.yml'],
  yaml: ['app.en.yml', 'app.de.yml', 'app.fr.yml'],
  ruby: ['en.rb', 'de.rb', 'fr.rb'],
  json: ['en.json', 'de.json', 'fr.json'],
  android: ['values/strings.xml', 'values-de/strings.xml', 'values-fr/strings.xml'],
  properties: ['app.properties', 'app_de.properties', 'app_fr.properties'],
  asf: ['en.asf', 'de.asf', 'fr.asf'],
};
const BILINGUAL = ['po', 'xliff', 'xliff2', 'qt'];

async function folderIn(format) {
  const site = project({ 'en.po': catalog('en', SOURCE), 'de.po': catalog('de', GERMAN) });
  for (const [at, input] of ['en.po', 'de.po'].entries())
    expect(
      (await convert({ cwd: site.root, input, output: `l/${FORMATS[format][at]}`, to: format })).status,
    ).toBe(0);
  return { ...site, options: { cwd: site.root, localeFolder: 'l' } };
}

/** What stats and lint say, once the editor has been seen to say the same. */
async function agreed({ options }, { ask, messages }) {
  const { catalogs } = await stats(options);
  const counts = catalogs.map(({ file, translated, fuzzy, total }) => ({ file, translated, fuzzy, total }));
  const { diagnostics } = await lint({ ...options, disable: ['missing-key', 'header'] });
  const findings = diagnostics.map(({ file, code }) => `${file} ${code}`);
  const shown = { counts: [], findings: [] };
  for (const { id, file } of (await ask('/catalogs')).catalogs) {
    const { translated, fuzzy, total } = await ask(`/catalogs/${id}/progress`);
    shown.counts.push({ file, translated, fuzzy, total });
    for (const { findings } of await messages(id))
      shown.findings.push(...findings.map(({ code }) => `${file} ${code}`));
  }
  expect(shown).toEqual({ counts, findings });
  return { done: counts.map(({ translated, total }) => `${translated}/${total}`), findings };
}

describe.each(Object.keys(FORMATS))('%s', (format) => {
  const [, german, french] = FORMATS[format].map((name) => `l/${name}`);

  test('init, merge, lint, stats, compile and the editor agree', async () => {
    const site = await folderIn(format);
    const api = await editor(site, 'l');
    expect(await agreed(site, api)).toEqual({ done: ['2/4'], findings: [`${german} placeholders`] });

    expect((await merge(site.options)).status).toBe(0);
    expect(await merge({ ...site.options, check: true })).toMatchObject({ status: 0 });
    expect(site.read(german).includes('Keel')).toBe(BILINGUAL.includes(format));
    expect((await init({ ...site.options, locale: 'fr' })).written).toEqual([french]);
    expect((await agreed(site, api)).done).toEqual(['2/4', '0/4']);

    const [de, fr] = (await api.ask('/catalogs')).catalogs;
    await (await api.find(de.id, 'Sail to {port}')).save(['Nach {port} segeln']);
    await (await api.find(fr.id, 'Keel')).save(['Quille']);
    expect(await agreed(site, api)).toEqual({ done: ['2/4', '1/4'], findings: [] });

    const { status } = await compile({
      ...site.options,
      format: 'json',
      outputFolder: 'out',
      fileName: '{locale}.json',
    });
    expect(status).toBe(BILINGUAL.includes(format) ? 0 : 2);
    if (status === 0) expect(JSON.parse(site.read('out/fr.json'))).toEqual({ 'keel\u0004Keel': 'Quille' });
  });
});

test('lists, extra forms and files that a locale lacks count alike', async () => {
  const site = project({
    'l/en.yml': 'en:\n  days: [Mon, Tue]\n  oars:\n    zero: None\n    one: One\n    other: Many\n',
    'l/mail/en.yml': 'en:\n  hello: Hello\n',
    'l/de.yml': 'de:\n  days: [Mo, Di]\n  gone: Weg\n',
  });
  const api = await editor(site, 'l');
  const options = { cwd: site.root, localeFolder: 'l', disable: [] };
  const { catalogs } = await stats(options);
  const shown = await Promise.all(
    (await api.ask('/catalogs')).catalogs.map(({ id }) => api.ask(`/catalogs/${id}/progress`)),
  );
  expect(catalogs).toMatchObject(shown);
  expect(shown).toMatchObject([
    { translated: 2, total: 4 },
    { translated: 0, total: 1 },
  ]);
  await (await api.find('de.mail', 'Hello')).save(['Hallo']);
  expect(site.read('l/mail/de.yml')).toBe('de:\n  hello: Hallo\n');
});

test("a waiver in a file's header holds in the editor too", async () => {
  const site = project({ 'l/de.po': `# lint-ignore: placeholders\n${catalog('de', GERMAN)}` });
  expect(
    (await agreed({ options: { cwd: site.root, localeFolder: 'l' } }, await editor(site, 'l'))).findings,
  ).toEqual([]);
});

test.each(['de.po', 'de.yml', 'de.properties', 'de.csv', 'de.xlf'])('%s is read in cp51932', async (name) => {
  const boat = Buffer.from([0xc1, 0xa5]).toString('latin1');
  const text = {
    'de.po': `msgid ""\nmsgstr "Content-Type: text/plain; charset=cp51932\\n"\n\nmsgctxt "a"\nmsgid "A"\nmsgstr "${boat}"\n`,
    'de.yml': `de:\n  a: ${boat}\n`,
    'de.properties': `a=${boat}\n`,
    'de.csv': `key,source,translation\na,A,${boat}\n`,
    'de.xlf': `<?xml version="1.0" encoding="cp51932"?><xliff version="1.2"><file><body><trans-unit id="a"><source>A</source><target>${boat}</target></trans-unit></body></file></xliff>`,
  }[name];
  const site = project({ [name]: Buffer.from(text, 'latin1') });
  await convert({ cwd: site.root, input: name, output: 'out/de.json', fromCode: 'cp51932' });
  expect(JSON.parse(site.read('out/de.json'))).toEqual({ a: '船' });
});

test('merge marks an XLIFF unit whose source has changed, and a Qt message that is gone', async () => {
  for (const format of ['xliff', 'qt']) {
    const site = await folderIn(format);
    const [source, german] = FORMATS[format].map((name) => `l/${name}`);
    site.write({ [source]: site.read(source).replaceAll('Moor at', 'Tie up at') });
    await merge(site.options);
    expect(site.read(german)).toMatch(
      format === 'qt'
        ? /"vanished">An \{pier\} festmachen.*Tie up at/s
        : /Tie up at \{pier\}<\/source>\s*<target state="needs-review-translation">An/,
    );
  }
});

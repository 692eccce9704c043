/** Qt's own tools must see in our .ts and XLIFF files what we put there. */
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePluralForms } from '../../src/catalog/plurals/rule';
import { qt } from '../../src/formats/qt';
import { qtRuleOf } from '../../src/formats/qt/plurals';
import { xliff } from '../../src/formats/xliff';
import { AWKWARD, AWKWARD_XML, converting } from '../support/converting';
import { brief, catalog, create, open, plural, text } from '../support/sheets';

/** Debian keeps Qt 6's programs off the path. */
const PATH = ['/usr/lib/qt6/bin', process.env.PATH].join(delimiter);

function withQt(files) {
  const folder = converting(files);
  const tool = (name, ...args) => {
    const { status, stdout, stderr } = folder.spawn(name, args, { env: { PATH } });
    expect(status, stderr).toBe(0);
    return stdout;
  };
  return { ...folder, tool };
}

/** The translations in a .qm file: each follows the tag 3 and its length, in UTF-16. */
function shipped(qm, texts) {
  return texts.filter((one) => {
    const [units, head] = [Buffer.from(one, 'utf16le').swap16(), Buffer.from([3, 0, 0, 0, 0])];
    head.writeUInt32BE(units.length, 1);
    return qm.includes(Buffer.concat([head, units]));
  });
}

test('lrelease ships any text that we write to a .ts file', () => {
  const texts = fc.sample(AWKWARD, 500);
  const entries = texts.map((one, at) => text('Dock|', `s${at}`, one));
  const { tool, path } = withQt({ 'de.ts': create(qt, [catalog('de', ...entries)]).bytes });
  tool('lrelease', 'de.ts');
  expect(shipped(readFileSync(path('de.qm')), texts)).toEqual(texts);
});

test('lconvert reads any text that we write to XLIFF 1.2', () => {
  // Qt's reader drops every CR, and takes U+2762 for the start of a length variant.
  const texts = fc.sample(AWKWARD_XML, 500).map((one) => one.replace(/[\r\u2762]/g, ' '));
  const entries = texts.map((one, at) => text(`k${at}`, `s${at}`, one));
  const { tool, path } = withQt({ 'de.xlf': create(xliff, [catalog('de', ...entries)]).bytes });
  tool('lconvert', 'de.xlf', '-o', 'de.qm');
  expect(shipped(readFileSync(path('de.qm')), texts)).toEqual(texts);
});

test("lconvert and we read each other's PO and XLIFF files", async () => {
  const given = catalog(
    'pl',
    text('Dock|a verb', 'Open', 'Otwórz'),
    text('A~|B|', 'Shut', 'Zamknij', { flags: ['fuzzy'] }),
    plural('Dock|', '%n oars', '%n oars', ['a', 'b', 'c']),
  );
  const { tool, converted } = withQt({ 'pl.ts': create(qt, [given]).bytes });
  const sorted = (content) => brief(open(qt, content).catalogOf('pl')).sort();
  await converted('pl.ts', 'ours.po');
  expect(sorted(tool('lconvert', 'ours.po', '-of', 'ts'))).toEqual(brief(given).sort());
  for (const extension of ['po', 'xlf']) {
    tool('lconvert', 'pl.ts', '-o', `theirs.${extension}`);
    const { bytes } = await converted(`theirs.${extension}`, `${extension}.ts`, { locale: ['pl'] });
    expect(sorted(bytes)).toEqual(brief(given).sort());
  }
});

test("our plural rules are Qt's, in every language that it lists", () => {
  const listing = withQt().tool('lupdate', '-list-languages');
  const listed = [...listing.matchAll(/ ([a-z]{2,3}_[A-Z\d]+) +(nplurals.*)/g)];
  expect(listed.length).toBeGreaterThan(100);
  const differing = listed.filter(
    ([, locale, rule]) => parsePluralForms(rule).forms.join(';') !== qtRuleOf(locale).forms.join(';'),
  );
  // Qt lists two rules for Filipino and for Portuguese, and for Macedonian one that it does not compile.
  expect(differing.map(([, locale]) => locale)).toEqual(['fil_PH', 'mk_MK', 'pt_BR']);
});

test('Qt reads our XLIFF as the .ts file that it was made from', async () => {
  const messages = [
    '<message><source>Open</source><comment>a verb</comment><extracomment>On a sign</extracomment><translation>Abrir</translation></message>',
    '<message><source>Shut</source><translation type="unfinished">Fechar</translation></message>',
    '<message numerus="yes"><source>%n oars</source><translation><numerusform>a</numerusform><numerusform>b</numerusform></translation></message>',
  ];
  const { tool, converted } = withQt({
    'pt.ts': `<TS version="2.1" language="pt"><context><name>Dock</name>${messages.join('')}</context></TS>`,
  });
  await converted('pt.ts', 'pt.xlf');
  const inQt = (name) =>
    String(tool('lconvert', name, '-of', 'ts', '-locations', 'none')).replace(/<TS.*/, '');
  expect(inQt('pt.xlf')).toBe(inQt('pt.ts'));
  const ruleIn = (text) => parsePluralForms(/nplurals.*;/.exec(text)[0]).forms;
  expect(ruleIn((await converted('pt.ts', 'pt.po')).text)).toEqual(
    ruleIn(String(tool('lconvert', 'pt.ts', '-of', 'po'))),
  );
});

test("a translation that is put into Qt's XLIFF is finished", async () => {
  const { tool, converted } = withQt({
    'de.ts':
      '<TS language="de"><context><name>Dock</name><message><source>Open</source><translation type="unfinished"/></message></context></TS>',
    'new.ts':
      '<TS language="de"><context><name>Dock</name><message><source>Open</source><translation>Offen</translation></message></context></TS>',
  });
  tool('lconvert', 'de.ts', '-o', 'de.xlf');
  await converted('new.ts', 'de.xlf');
  expect(String(tool('lconvert', 'de.xlf', '-of', 'ts'))).toContain('<translation>Offen');
});

import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { xlsx } from '../../../src/formats/xlsx';
import { brief, catalog, create, open, partsOf, refusal, text, zipped } from '../../support/sheets';

const SHEET = 'xl/worksheets/sheet1.xml';
const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
const inline = (...texts) => texts.map((one) => `<c t="inlineStr"><is><t>${one}</t></is></c>`).join('');
const HEADER = `<row>${inline('Key', 'Source', 'Translation')}</row>`;
const sheet = (rows) => `<worksheet><dimension ref="A1:C2"/><sheetData>${rows}</sheetData></worksheet>`;
const withCell = (cell) => sheet(`${HEADER}<row r="4" spans="1:3">${inline('open', 'Open')}${cell}</row>`);

/** As other programs write them: with shared strings, and a sheet of instructions first. */
const parts = (xml, more = {}) => ({
  '_rels/.rels': `<Relationships>${link('a', 'officeDocument', '/xl/workbook.xml')}</Relationships>`,
  'xl/workbook.xml':
    '<workbook><sheets><sheet name="Help" r:id="h"/><sheet name="Texts" r:id="t"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels': `<Relationships>${[
    link('h', 'worksheet', 'help.xml'),
    link('t', 'worksheet', `/${SHEET}`),
    link('s', 'sharedStrings', 'sharedStrings.xml'),
    link('y', 'styles', 'styles.xml'),
  ].join('')}</Relationships>`,
  'xl/sharedStrings.xml':
    '<sst><si><t>Auf</t></si><si><r><t>Of</t></r><r><rPr><b/></rPr><t>fen</t></r><rPh><t>x</t></rPh></si></sst>',
  'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  'xl/help.xml': sheet(`<row>${inline('Fill in the next sheet')}</row>`),
  [SHEET]: xml,
  ...more,
});
const workbook = (xml, more?) => zipped(parts(xml, more));
const prefixed = (xml) => xml.replace(/<\/?/g, '$&x:');

describe('a cell is read', () =>
  test.each([
    ['from the shared strings', withCell('<c t="s"><v>0</v></c>'), 'Auf'],
    ['with its runs joined', withCell('<c t="s"><v>1</v></c>'), 'Offen'],
    ['with its escapes', withCell(inline('a_x000D_b_x005F_x0041_')), 'a\rb_x0041_'],
    ['by its reference', withCell('<c r="D4" t="s"><v>0</v></c>'), ''],
    ['as the number that was typed', withCell('<c><v>1.1000000000000001</v></c>'), '1.1'],
    ["as a formula's result", withCell('<c t="str"><f>B4</f><v>Open</v></c>'), 'Open'],
    ['under a prefix', prefixed(withCell(inline('Auf'))), 'Auf'],
  ])('%s', (_, xml, translation) => {
    const file = open(xlsx, workbook(xml));
    expect([brief(file.catalogOf('de')), file.warnings]).toEqual([[['open', 'Open', translation]], []]);
  }));

test.each([
  ['a date', '<c s="1"><v>45293</v></c>'],
  ['an error', '<c t="e"><f>-x</f><v>#NAME?</v></c>'],
  ['a formula with no result', '<c><f>B4</f></c>'],
])('a text that has become %s is a warning, and no translation', (_, cell) => {
  const file = open(xlsx, workbook(withCell(cell)));
  expect(brief(file.catalogOf('de'))).toEqual([['open', 'Open', '']]);
  expect(file.warnings).toMatchObject([
    { code: 'not-text', line: 4, message: expect.stringContaining('C4') },
  ]);
});

test('a second sheet of translations is a warning', () => {
  const { warnings } = open(xlsx, workbook(sheet(HEADER), { 'xl/help.xml': sheet(HEADER) }));
  expect(warnings).toMatchObject([{ code: 'not-read', message: expect.stringContaining('"Texts"') }]);
});

/** A workbook whose directory has another number in a field of its last part. */
function stating(field, number) {
  const bytes = workbook(sheet(HEADER));
  bytes.writeUInt32LE(number, bytes.lastIndexOf('PK\x01\x02') + field);
  return bytes;
}
const [CHECKSUM, SIZE] = [16, 24];

test.each([
  ['unzips to gigabytes', () => stating(SIZE, 3e9), 'too large'],
  ['unzips to more than it states', () => stating(SIZE, 10), 'damaged'],
  ['has a wrong checksum', () => stating(CHECKSUM, 1), 'damaged'],
  ['has millions of cells', () => workbook(sheet('<c/>'.repeat(6e6))), 'too large'],
  [
    'repeats a long string without bound',
    () =>
      workbook(sheet('<row><c t="s"><v>0</v></c></row>'.repeat(2000)), {
        'xl/sharedStrings.xml': `<sst><si><t>${'a'.repeat(1e5)}</t></si></sst>`,
      }),
    'too large',
  ],
  [
    'declares entities',
    () => workbook(`<!DOCTYPE a [<!ENTITY b "c">]>${withCell(inline('&b;'))}`),
    'DOCTYPE',
  ],
  ['is nested without bound', () => workbook('<a>'.repeat(1e5)), 'too deeply'],
  ['has broken XML', () => workbook('<worksheet>'), `${SHEET} is not valid XML`],
  ['lacks a string', () => workbook(withCell('<c t="s"><v>9</v></c>')), 'C4'],
  ['is cut short', () => workbook(sheet(HEADER)).subarray(0, 500), 'damaged'],
  ['is another archive', () => zipped({ 'a.txt': 'a' }), 'not an XLSX workbook'],
  ['is text', () => 'key,source,translation\n', 'not an XLSX workbook'],
  ['has a password', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'password'],
  ['has no header', () => workbook(sheet('')), 'no row names the columns'],
])('a workbook is refused if it %s', (_, content, words) => {
  expect(refusal(xlsx, content())).toMatchObject({ file: 'de', message: expect.stringContaining(words) });
});

describe('a new workbook', () => {
  const german = [catalog('de', text('sum', 'Sum', '=1+1'))];

  test('has a frozen header, widths, and wrapped cells of text', () => {
    const written = partsOf(create(xlsx, german).bytes);
    expect(written[SHEET]).toMatch(/<pane ySplit="1".*state="frozen".*<col min="3" max="3" width="40"/);
    expect(written[SHEET]).toContain('t="inlineStr"><is><t xml:space="preserve">=1+1</t>');
    expect(written['xl/styles.xml']).toMatch(/numFmtId="49".*wrapText="1"/);
  });

  test('has the same bytes at any time and place', () => {
    const before = create(xlsx, german).bytes;
    onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
    vi.stubEnv('TZ', 'Pacific/Auckland').setSystemTime('2040-06-01');
    expect(create(xlsx, german).bytes).toEqual(before);
  });

  test('leaves out a text that no cell can hold', () => {
    const { bytes, warnings } = create(xlsx, [catalog('de', text('terms', 'Terms', 'a'.repeat(32_768)))]);
    expect(warnings).toMatchObject([
      { code: 'not-held', line: 2, message: expect.stringContaining('"terms"') },
    ]);
    expect(brief(open(xlsx, bytes).catalogOf('de'))).toEqual([['terms', 'Terms', '']]);
  });
});

describe('an edit', () => {
  function edited(bytes) {
    const file = open(xlsx, bytes);
    const read = file.catalogOf('de');
    const entries = [
      { old: read.entries[0], entry: text('open', 'Open', 'Offen') },
      { entry: text('shut', 'Shut', 'Zu') },
    ];
    return file.edit([{ catalog: read, entries }]);
  }
  const xml = withCell('<c s="7" t="str"><f>B4</f><v>Open</v></c><c r="E4"><v>3</v></c>');

  test.each([
    ['plain XML', xml],
    ['XML with a prefix', prefixed(xml)],
    ['a sheet with empty rows at its end', xml.replace('</sheetData>', '<row r="5"/><row r="9"/>$&')],
  ])('changes and adds rows in %s', (_, content) => {
    expect(brief(open(xlsx, edited(workbook(content))).catalogOf('de'))).toEqual([
      ['open', 'Open', 'Offen'],
      ['shut', 'Shut', 'Zu'],
    ]);
  });

  test('keeps styles, other cells and other parts', () => {
    expect(partsOf(edited(workbook(xml)))).toEqual(
      parts(expect.stringMatching(/<c r="C4" s="7" .*<c r="E4"><v>3<\/v><\/c>.*<c r="C5" s="7" /)),
    );
  });

  test('drops the order of formulas, as it may replace one', () => {
    const types = (overrides) => ({ '[Content_Types].xml': `<Types>${overrides}</Types>` });
    const more = { 'xl/calcChain.xml': '<calcChain/>', ...types('<Override PartName="/xl/calcChain.xml"/>') };
    expect(partsOf(edited(workbook(xml, more)))).toEqual(parts(expect.any(String), types('')));
  });
});

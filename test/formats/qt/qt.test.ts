import fc from 'fast-check';
import { expect, test } from 'vitest';
import { qt } from '../../../src/formats/qt';
import { AWKWARD, AWKWARD_XML, converting, poOf } from '../../support/converting';
import { brief, catalog, create, open, plural, text, withoutLines } from '../../support/sheets';

const ts = (messages, language = 'de') =>
  `<TS version="2.1" language="${language}">\n<context>\n  <name>Dock</name>\n  ${messages}\n</context>\n</TS>\n`;
const message = (content, attributes = '') =>
  `<message${attributes}><source>Open</source>${content}</message>`;
const forms = (...texts) => texts.map((one) => `<numerusform>${one}</numerusform>`).join('');
const numerus = (...texts) => message(`<translation>${forms(...texts)}</translation>`, ' numerus="yes"');
const read = (content, locale = 'de') => open(qt, content).catalogOf(locale);

const MESSAGES = [
  [
    '<translation>Auf</translation>',
    { context: 'Dock|', msgid: 'Open', translations: ['Auf'], flags: [], line: 4 },
  ],
  ['<comment>a|b</comment><translation>x</translation>', { context: 'Dock|a~|b' }],
  ['<translation type="unfinished">x</translation>', { flags: ['fuzzy'] }],
  ['<translation type="unfinished"/>', { translations: [''], flags: [] }],
  ['<translation/>', { flags: ['qt-empty'] }],
  ['<translation type="vanished">x</translation>', { obsolete: true, flags: [] }],
  ['<translation type="obsolete">x</translation>', { obsolete: true, flags: ['fuzzy'] }],
  ['<translation><byte value="x1b"/><byte value="65"/></translation>', { translations: ['\x1bA'] }],
  ['<oldsource>Opn</oldsource>', { previous: { msgid: 'Opn' } }],
  [
    '<extracomment>a</extracomment><translatorcomment>b</translatorcomment>',
    { notes: ['a'], comments: ['b'] },
  ],
  ['<location filename="a b.ui" line="3"/>', { references: ['\u2068a b.ui\u2069:3'] }],
  [
    '<translation variants="yes"> <lengthvariant>ab</lengthvariant> <lengthvariant>a</lengthvariant></translation>',
    { translations: ['ab\u2762a'], flags: ['qt-length-variants'] },
  ],
];

test.each(MESSAGES)('%s is read, and reaches a new file', (content, expected) => {
  const first = read(ts(message(content)));
  expect(first.entries).toMatchObject([expected]);
  expect(withoutLines(read(create(qt, [first]).bytes))).toEqual(withoutLines(first));
});

test('a location counts from the last one in its file, and a filename carries over', () => {
  const at = (comment, ...places) =>
    message(`<comment>${comment}</comment>${places.map((one) => `<location ${one}/>`).join('')}`);
  const content = at(1, 'filename="a" line="+5"', 'filename="b" line="+2"', 'line="+1"') + at(2, 'line="-3"');
  expect(read(ts(content)).entries.map(({ references }) => references)).toEqual([
    ['a:5', 'b:2', 'b:3'],
    ['a:2'],
  ]);
});

test('messages that differ only by their ids stay apart', () => {
  const content = ['a', 'b'].map((id) => message(`<translation>${id}</translation>`, ` id="${id}"`)).join('');
  const first = read(ts(content));
  expect(brief(first)).toEqual([
    ['Dock|', 'Open', 'a'],
    ['Dock||b', 'Open', 'b'],
  ]);
  expect(create(qt, [first]).bytes.toString()).toMatch(/^(?!.*comment).*id="a".*id="b"/s);
});

test('of a repeated message the first text counts, and another is a warning', () => {
  const file = open(
    qt,
    ts(['', 'a', 'b'].map((one) => message(`<translation>${one}</translation>`)).join('\n')),
  );
  expect(brief(file.catalogOf('de'))).toEqual([['Dock|', 'Open', 'a']]);
  expect(file.warnings).toMatchObject([{ code: 'not-read', line: 6 }]);
});

test.each([
  ['tr', ['a'], ['a']],
  ['pl', ['a'], ['a', '', '']],
  ['pl', ['a', 'b', 'c', 'd'], ['a', 'b', 'c', 'd']],
])('in %s, the forms %j come through PO as %j', async (locale, given, expected) => {
  const { converted, read: textOf } = converting({ 'app.ts': ts(numerus(...given), locale) });
  expect((await converted('app.ts', 'app.po')).text).toContain(`nplurals=${expected.length};`);
  expect(read((await converted('app.po', 'new.ts')).bytes, locale).entries[0].translations).toEqual(expected);
  expect(textOf('app.ts')).toBe((await converted('app.po', 'app.ts')).text);
  expect(textOf('app.ts')).toContain(numerus(...given));
});

test.each(['new.ts', 'old.ts'])("a form that Qt's rule lacks is a warning on its way to %s", async (name) => {
  const { converted } = converting({
    'tr.po': poOf('tr', plural('Dock|', 'Open', 'Open', ['bir', 'çok'])),
    'old.ts': ts(numerus('x'), 'tr'),
  });
  const { bytes, warnings } = await converted('tr.po', name);
  expect(brief(read(bytes, 'tr'))).toEqual([['Dock|', 'Open', 'çok']]);
  expect(warnings).toEqual([expect.stringContaining('a form of "Open" in "Dock|" is left out')]);
});

test.each([
  ['<translation type="unfinished"/>', [], '<translation>it&apos;s</translation>'],
  ['<translation>x</translation>', ['fuzzy'], '<translation type="unfinished">it&apos;s</translation>'],
  [`<translation type='unfinished'>it's</translation>`, [], "<translation>it's</translation>"],
  ['<translation type="vanished">x</translation>', [], '<translation>it&apos;s</translation>'],
])('an edit of %s with the flags %j gives %s', async (before, flags, after) => {
  const rest = '<location line="+3"/><!-- kept -->';
  const { converted } = converting({
    'de.po': poOf('de', text('Dock|', 'Open', "it's", { flags })),
    'de.ts': ts(message(rest + before)),
  });
  expect((await converted('de.po', 'de.ts')).text).toBe(ts(message(rest + after)));
});

test('a new message goes to the end of its context, and takes no other for itself', async () => {
  const { converted } = converting({
    'de.po': poOf('de', text('Boat|', 'Oar', 'Ruder'), text('Dock|', 'Shut', 'Zu')),
    'de.ts': ts(message('<translation>Auf</translation>')),
  });
  expect(brief(read((await converted('de.po', 'de.ts')).bytes))).toEqual([
    ['Dock|', 'Open', 'Auf'],
    ['Dock|', 'Shut', 'Zu'],
    ['Boat|', 'Oar', 'Ruder'],
  ]);
});

test('NUL is left out with a warning', () => {
  const { bytes, warnings } = create(qt, [catalog('de', text(undefined, 'Open', 'a\0'))]);
  expect([read(bytes).entries, warnings]).toMatchObject([[], [{ code: 'not-held' }]]);
});

test('any message survives', () => {
  const context = fc.option(fc.oneof(fc.constantFrom('', 'a\r|'), AWKWARD_XML), { nil: undefined });
  fc.assert(
    fc.property(context, AWKWARD, AWKWARD, AWKWARD, (name, msgid, many, form) => {
      const one = plural(name, msgid, many, [form, many], { flags: ['c-format'] });
      expect(read(create(qt, [catalog('de', one)]).bytes).entries).toMatchObject([one]);
    }),
  );
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { xliff, xliff2 } from '../../../src/formats/xliff';
import { AWKWARD, AWKWARD_XML, converting, poOf } from '../../support/converting';
import { brief, catalog, create, open, plural, refusal, text } from '../../support/sheets';

const file1 = (units, original = 'app', locale = 'de') =>
  `<file original="${original}" source-language="en" target-language="${locale}"><body>\n${units}\n</body></file>`;
const root1 = (...files) => `<xliff version="1.2">${files.join('')}</xliff>`;
const v1 = (units) => root1(file1(units));
const v2 = (units) =>
  `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">\n${units}\n</file></xliff>`;
const unit1 = (rest, attributes = '') =>
  `<trans-unit id="a"${attributes}><source>Open</source>${rest}</trans-unit>`;
const segment = (rest, attributes = '') => `<segment${attributes}><source>Open</source>${rest}</segment>`;
const unit2 = (rest, attributes = '') => `<unit id="a">${segment(rest, attributes)}</unit>`;
const read = (content, locale = 'de') => open(xliff, content).catalogOf(locale);

test.each([
  [
    v1(`<group><group>${unit1('<target> Auf </target>')}</group></group>`),
    { context: 'a', translations: [' Auf '], line: 2 },
  ],
  [v1(unit1('<target state="needs-l10n">x</target>')), { flags: ['fuzzy'] }],
  [v1(unit1('<target state="new"/>')), { flags: [] }],
  [v1(unit1('<target state="signed-off">x</target>')), { flags: [] }],
  [v1(unit1('<alt-trans><target>x</target></alt-trans>')), { translations: [''] }],
  [v1(unit1('<note>a</note><note from="translator">b</note>')), { notes: ['a'], comments: ['b'] }],
  [
    v1(unit1('<target><g id="1">&lt;b></g></target>')),
    { translations: ['<g id="1">&lt;b></g>'], flags: ['xliff-tags'] },
  ],
  [v1(unit1('<target>&lt;b></target>')), { translations: ['<b>'], flags: [] }],
  [v2(unit2('<target>x</target>')), { context: 'a', msgid: 'Open', flags: [] }],
  [v2(unit2('<target>x</target>', ' state="initial"')), { flags: ['fuzzy'] }],
  [
    v2(unit2('<target><cp hex="1B"/><ph id="1"/></target>')),
    { translations: ['\x1b<ph id="1"/>'], flags: ['xliff2-tags'] },
  ],
  [
    v2(`<unit id="a"><notes><note category="location">a.html:3,5</note></notes>${segment('')}</unit>`),
    { references: ['a.html:3'] },
  ],
])('%s is read', (content, expected) => {
  expect(read(content).entries).toMatchObject([expected]);
});

test('a unit with no id is refused with its line', () => {
  expect(refusal(xliff, v1('<trans-unit/>'))).toMatchObject({
    line: 2,
    message: 'this <trans-unit> has no id',
  });
});

test("lconvert's plurals and contexts are read", () => {
  const form = (at) =>
    `<trans-unit id="_msg1[${at}]"><source>s${at}</source><target>t${at}</target></trans-unit>`;
  const plurals = `<group restype="x-gettext-plurals">${form(0)}${form(1)}</group>`;
  expect(
    read(v1(`<group restype="x-trolltech-linguist-context" resname="Dock">${plurals}</group>`)).entries,
  ).toMatchObject([{ context: 'Dock|', msgid: 's0', plural: 's1', translations: ['t0', 't1'] }]);
});

test('each locale has its own files', () => {
  const content = root1(...['de', 'fr'].map((one) => file1(unit1(`<target>${one}</target>`), 'app', one)));
  expect(open(xliff, content).locales).toEqual(['de', 'fr']);
  expect(brief(read(content, 'fr'))).toEqual([['a', 'Open', 'fr']]);
});

test.each([
  ['a name', v1(unit1('', ' resname="dock open"')), /<trans-unit id="a" resname="dock open">/],
  ['a repeated id', v1(unit1('').repeat(2)), /id="a">.*id="a">/s],
  ['the lack of a name', v1(unit1('')), /<trans-unit id="a">/],
  ['a state', v1(unit1('<target state="needs-translation">x</target>')), /state="needs-translation"/],
  [
    'inline tags',
    v1(unit1('<target><bpt id="1">&lt;b></bpt><x id="2"/></target>')),
    /<bpt id="1">&lt;b&gt;<\/bpt><x id="2"\/>/,
  ],
  [
    'files that share an id',
    root1(file1(unit1(''), 'x'), file1(unit1(''), 'y')),
    /original="x".*id="a".*original="y".*id="a"/s,
  ],
])('%s comes through PO to a new file', async (_, content, expected) => {
  const { converted } = converting({ 'de.xlf': content });
  await converted('de.xlf', 'de.po');
  expect((await converted('de.po', 'new.xlf')).text).toMatch(expected);
  expect((await converted('de.po', 'de.xlf')).text).toBe(content);
});

test.each([
  [v1(unit1('<target state="new"/>')), [], v1(unit1('<target state="translated">a&lt;b</target>'))],
  [v1(unit1('<target>x</target>')), [], v1(unit1('<target>a&lt;b</target>'))],
  [v1(unit1('<target><![CDATA[x]]></target>')), [], v1(unit1('<target><![CDATA[a<b]]></target>'))],
  [v1(unit1('<note>n</note>')), [], v1(unit1('\n<target state="translated">a&lt;b</target><note>n</note>'))],
  [
    v1(unit1('<target>x</target>', ' approved="yes"')),
    ['fuzzy'],
    v1(unit1('<target state="needs-review-translation">a&lt;b</target>', ' approved="no"')),
  ],
  [
    v2(unit2('<target>x</target>', ' state="final"')),
    ['fuzzy'],
    v2(unit2('<target>a&lt;b</target>', ' state="initial"')),
  ],
  [
    v2(unit2('')).replace(' trgLang="de"', ''),
    [],
    v2(unit2('\n<target>a&lt;b</target>', ' state="translated"')),
  ],
])('an edit of %s with the flags %j', async (before, flags, after) => {
  const { converted } = converting({
    'de.po': poOf('de', text('a', 'Open', 'a<b', { flags })),
    'de.xlf': before,
  });
  expect((await converted('de.po', 'de.xlf')).text).toBe(after);
});

test('each segment of a unit is an entry', async () => {
  const content = (last) =>
    v2(
      `<unit id="a">${segment('<target>x</target>')}<ignorable><source> </source></ignorable>${segment(`<target>${last}</target>`)}</unit>`,
    );
  const { converted } = converting({ 'de.po': poOf('de', text('a:2', 'Open', 'z')), 'de.xlf': content('y') });
  expect((await converted('de.po', 'de.xlf')).text).toBe(content('z'));
});

test('translate="no" is inherited, and keeps a translation out with a warning', async () => {
  const content = v1(`<group translate="no">${unit1('')}</group>`);
  const { converted } = converting({ 'de.po': poOf('de', text('a', 'Open', 'x')), 'de.xlf': content });
  expect(read(content).entries).toEqual([]);
  expect(await converted('de.po', 'de.xlf')).toMatchObject({
    text: content,
    warnings: [expect.stringContaining('"a"')],
  });
});

test.each([
  [xliff, text('a', 'Open', '\x1b'), /"a" is left out/],
  [xliff, text('a', 'Open', 'x', { obsolete: true }), /"a" is left out/],
  [xliff, text('a', '<g id="1">a</g>', '<g id="1">b', { flags: ['xliff-tags'] }), /"a" are not well-formed/],
  [xliff2, text('a', '<x id="1"/>', '', { flags: ['xliff-tags'] }), /"a" are not those of XLIFF 2.0/],
])('what cannot be held is a warning: %#', (format, one, message) => {
  expect(create(format, [catalog('de', one)]).warnings).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
});

describe.each([
  ['1.2', xliff, AWKWARD_XML],
  ['2.0', xliff2, AWKWARD],
])('XLIFF %s', (_, format, anyText) => {
  test('holds all of an entry, and the plural rule', () => {
    const rest = { notes: ['n'], comments: ['c'], references: ['a.js:3'], previous: { msgid: 'p' } };
    const given = catalog(
      'lv',
      text(undefined, 'Open', 'a', { ...rest, flags: ['fuzzy', 'c-format'] }),
      text('two words', 'Open'),
      plural('oars', 'Oar', 'Oars', ['a', '', 'c'], { notes: ['n'] }),
    );
    expect(read(create(format, [given]).bytes, 'de')).toMatchObject({
      rule: given.rule,
      entries: given.entries,
    });
  });

  test('names a unit by its key, and spells the locale as a tag', () => {
    const written = create(format, [catalog('pt_BR', text('dock.open', 'Open'))]).bytes.toString();
    expect(written).toMatch(/="pt-BR".*id="dock.open" (?:res)?name="dock.open"/s);
  });

  test('holds any message', () => {
    const context = fc.option(fc.oneof(fc.constantFrom('', '_msg1', 'a'), AWKWARD_XML), { nil: undefined });
    fc.assert(
      fc.property(context, anyText, anyText, (name, msgid, translation) => {
        const given = catalog(
          'ja',
          text(name, msgid, translation),
          plural('b', msgid, 'Oars', [translation]),
        );
        expect(read(create(format, [given]).bytes, 'ja').entries).toMatchObject(given.entries);
      }),
    );
  });
});

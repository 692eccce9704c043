import { cpSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { android } from '../../../src/formats/android';
import { AWKWARD, converting, created, leaf, textsIn } from '../../support/converting';
import { open, refusal } from '../../support/sheets';

const resources = (...lines) => `<resources>\n${lines.map((line) => `  ${line}\n`).join('')}</resources>\n`;
const string = (content, name = 'a') => `<string name="${name}">${content}</string>`;

test.each([
  ['  one \n two ', 'one two'],
  ['" one  two\'s "', " one  two's "],
  [String.raw`\'\"\\\n\t\u00e4\q`, '\'"\\\n\täq'],
  [String.raw`\u0020a`, ' a'],
  [String.raw`\@home`, '@home'],
  ['&quot;a  b&quot;', 'a  b'],
  [String.raw`<![CDATA[<b>a  \'b</b>]]>`, "<b>a 'b</b>"],
  [' a <b> b</b> ', ' a <b> b</b> '],
  ['"a  <b>b  c</b>', 'a  <b>b c</b>'],
  ['<i>a</i> &lt;b>', '<i>a</i> &lt;b>'],
  ['a<!-- no text -->b', 'ab'],
])('%s reads as %j', (content, text) => {
  expect(textsIn(open(android, resources(string(content))))).toEqual([text]);
});

test('the three kinds may share a name, and what is not for translators is no text', () => {
  const file = resources(
    '<!-- On a button -->',
    string('Oar'),
    '<plurals name="a"><item quantity="one">1</item></plurals>',
    '<string-array name="a"><item>@string/a</item><item>x</item></string-array>',
    '<string name="a" product="tablet">Big</string>',
    '<string name="url" translatable="false">u</string><color name="red">#f00</color>',
  );
  expect(open(android, file).leavesOf()).toMatchObject([
    { path: ['a'], text: 'Oar', notes: ['On a button'], line: 3 },
    { path: ['a'], category: 'one', text: '1' },
    { path: ['a', 0], value: { type: 'reference', source: '@string/a' } },
    { path: ['a', 1], text: 'x' },
    { path: ['a[product=tablet]'], text: 'Big' },
  ]);
});

test.each([
  [string("it's"), /apostrophe/],
  [string(String.raw`\u00zz`), /four hexadecimal/],
  [string('x') + string('y'), /already/],
  ['<string>x</string>', /no name/],
  ['<plurals name="a"><item quantity="lots">x</item></plurals>', /not a quantity/],
])('%s is refused', (content, message) => {
  expect(refusal(android, resources(content))).toMatchObject({
    line: 2,
    message: expect.stringMatching(message),
  });
});

test.each([
  ['fills an empty element', ['<string name="a" />'], leaf('a', 'x'), [string('x')]],
  ['adds at the end', [string('x')], leaf('b', "y's"), [string('x'), string("y\\'s", 'b')]],
  [
    'allows unnumbered placeholders',
    [string('x')],
    leaf('a', '%s %s'),
    ['<string name="a" formatted="false">%s %s</string>'],
  ],
  [
    'adds a quantity',
    ['<plurals name="a">', '  <item quantity="one">1</item>', '</plurals>'],
    leaf('a', '2', { category: 'few' }),
    [
      '<plurals name="a">',
      '  <item quantity="one">1</item>',
      '  <item quantity="few">2</item>',
      '</plurals>',
    ],
  ],
])('an edit %s', (_, before, change, after) => {
  expect(
    open(android, resources(...before))
      .edit([change])
      .toString(),
  ).toBe(resources(...after));
});

test('a string that is not translatable stays, with a warning', () => {
  const content = resources('<string name="a" translatable="false">x</string>');
  const file = open(android, content);
  expect(file.edit([leaf('a', 'y')]).toString()).toBe(content);
  expect(file.warnings).toMatchObject([{ message: expect.stringMatching(/^"a" is left out/) }]);
});

test.each([
  [leaf('two words', 'x'), /"two words" is left out/],
  [{ path: ['fare'], value: { type: 'number', source: '3' } }, /"fare" is left out/],
  [leaf(['days', 1], 'x'), /"days" lacks/],
  [leaf('a', '<b>x', { flags: ['android-tags'] }), /tags of "a" are not well-formed/],
])('%j is a warning', (one, message) => {
  expect(created(android, [one]).warnings).toEqual([expect.stringMatching(message)]);
});

test('styling, tags that are text, fences and references all come back from PO', async () => {
  const { converted } = converting({
    'values/strings.xml': resources(string('<b>x</b>'), string('<b>x</b>', 'b')),
    'values-de/strings.xml': resources(
      string('<b>y</b> &lt;i> <xliff:g id="n">%d</xliff:g>'),
      string('&lt;b>y&lt;/b>', 'b'),
      string('@string/a', 'c'),
    ).replace('>', ' xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">'),
  });
  await converted('values-de/strings.xml', 'de.po');
  const { text } = await converted('de.po', 'new/values-de/strings.xml', { source: 'values/strings.xml' });
  expect(text).toContain('<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">');
  expect(text).toContain(string('<b>y</b> &lt;i&gt; <xliff:g id="n">%d</xliff:g>'));
  expect(text).toContain(string('&lt;b&gt;y&lt;/b&gt;', 'b'));
  expect(text).toContain(string('@string/a', 'c'));
});

test.each([
  ['a link', symlinkSync, ['he.po']],
  ['a copy', (from, to) => cpSync(from, to, { recursive: true }), ['he.po', 'iw.po']],
])('values-iw may be %s of values-he', (_, make, expected) => {
  const { path, potsmith, list } = converting({ 'values-he/strings.xml': resources(string('x')) });
  make(path('values-he'), path('values-iw'));
  expect(potsmith('convert', 'values-{locale}/strings.xml', 'po/{locale}.po').status).toBe(0);
  expect(list('po')).toEqual(expected);
  expect(potsmith('convert', 'po/{locale}.po', 'values-{locale}/strings.xml', '--check').status).toBe(0);
});

test('any text survives a new file and an edit', () => {
  fc.assert(
    fc.property(AWKWARD, AWKWARD, (first, second) => {
      const file = open(android, created(android, [leaf('a', first), leaf('b', first)]).bytes);
      expect(textsIn(open(android, file.edit([leaf('b', second)])))).toEqual([first, second]);
    }),
  );
});

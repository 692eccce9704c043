import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { android } from '../../../src/formats/android';
import { asf } from '../../../src/formats/asf';
import { qt } from '../../../src/formats/qt';
import { formatNameOf } from '../../../src/formats/table';
import { xliff } from '../../../src/formats/xliff';
import { leaf, textsIn } from '../../support/converting';
import { open, refusal } from '../../support/sheets';

const LAUGHS = [...'abcdefghi'].map(
  (name, at, all) => `<!ENTITY ${name} "${at === 0 ? 'ha' : `&${all[at - 1]};`.repeat(10)}">`,
);

describe.each([
  ['resources', android],
  ['asf', asf],
  ['TS', qt],
  ['xliff', xliff],
])('a <%s>', (root, format) => {
  const file = (declarations, content) =>
    `<!DOCTYPE ${root} [\n${declarations}]><${root}>${content}</${root}>`;
  test.each([
    ['entities within entities', file(LAUGHS.join(''), '&i;'), /not plain text/],
    ['an external entity', file('<!ENTITY a SYSTEM "other.txt">', '&a;'), /not plain text/],
    ['a parameter entity', file('<!ENTITY % a "b">', ''), /not plain text/],
    ['an entity used too often', file(`<!ENTITY a "${'x'.repeat(5000)}">`, '&a;'.repeat(5000)), /too far/],
    ['deep nesting', file('', '<a>'.repeat(50_000) + '</a>'.repeat(50_000)), /deep/],
    ['an open element', file('', '🚢<a>'), /invalid XML/],
    ['an unknown entity', file('', '&harbour;'), /invalid XML/],
    ['another root', '\n<html/>', /root element is <html>/],
    ['bytes that are not UTF-8', Buffer.from(file('', 'ä'), 'latin1'), /not valid UTF-8/],
  ])('with %s is refused, with the line', (_, content, message) => {
    expect(refusal(format, content)).toMatchObject({
      file: 'de',
      line: 2,
      message: expect.stringMatching(message),
    });
  });
});

test('an entity of plain text is expanded, and stays in what is not edited', () => {
  const content = (text) =>
    `<!DOCTYPE resources [<!ENTITY app "Ferry">]><resources><string name="a">&app;!</string><string name="b">${text}</string></resources>`;
  const file = open(android, content('x'));
  expect(textsIn(file)).toEqual(['Ferry!', 'x']);
  expect(file.edit([leaf('b', 'y')]).toString()).toBe(content('y'));
});

test.each([
  ['a byte-order mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`), '渡'],
  ['UTF-16', (text) => iconv.encode(text, 'utf-16be', { addBOM: true }), '渡'],
  [
    'Latin-1',
    (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1'),
    '&#28193;',
  ],
])('an edit keeps %s', (_, encode, spelt) => {
  const file = (more) => encode(`<resources>\n\t<string name="a">ä</string>${more}\n</resources>\n`);
  const edited = open(android, file('')).edit([leaf('b', 'ö渡')]);
  expect(edited).toEqual(file(`\n\t<string name="b">ö${spelt}</string>`));
});

test.each([
  ['strings.xml', '<?xml version="1.0"?><!-- <asf> --><resources/>', 'android'],
  ['strings.xml', undefined, 'android'],
  ['en.xml', '<!DOCTYPE asf SYSTEM "asf.dtd"><asf/>', 'asf'],
  ['layout.xml', '<LinearLayout/>', undefined],
  ['de.ts', '<!DOCTYPE TS><TS/>', 'qt'],
  ['de.ts', 'export const a = <TS>b;', undefined],
  ['de.xlf', '<!DOCTYPE other><xliff/>', 'xliff'],
  ['de.xlf', undefined, 'xliff'],
  ['de.xlf', '<xliff xmlns:a="b" version="1.2"/>', 'xliff'],
  ['de.xliff', "<xliff srcLang='en'\n version='2.1'/>", 'xliff2'],
  ['messages_de.properties', 'a=b', 'properties'],
  ['de.txt', 'a', 'lines'],
])('%s with %j is %s', (name, content, format) => {
  expect(formatNameOf(name, content && Buffer.from(content))).toBe(format);
});

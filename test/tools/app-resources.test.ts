/** aapt2 and Java must see in our files the texts that we put there, and we must see what they do. */
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { android } from '../../src/formats/android';
import { properties } from '../../src/formats/properties';
import { AWKWARD, created, leaf, textsIn } from '../support/converting';
import { project } from '../support/project';
import { open } from '../support/sheets';

const nameOf = (index) => `s${String(index).padStart(4, '0')}`;
const madeOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((some) => some.join(''));

/** Without their styling. */
function seenByAapt(content) {
  const { spawn } = project({ 'values/strings.xml': content });
  expect(spawn('aapt2', ['compile', 'values/strings.xml', '-o', '.'])).toMatchObject({ status: 0 });
  const { stdout } = spawn('aapt2', ['dump', 'apc', 'values_strings.arsc.flat']);
  // The dump is in no order, and indents each further line of a text.
  const strings = stdout.split(/^ +resource \w+ string\/(?=s\d{4}\n)/m).slice(1);
  return strings
    .sort()
    .map((one) => one.slice(one.indexOf('"') + 1, one.lastIndexOf('"')).replace(/\n {8}/g, '\n'));
}

function seenByJava(content) {
  const { spawn } = project({ 'de.properties': content });
  const { stdout, status } = spawn('java', [join(__dirname, 'ReadBundle.java'), 'de.properties']);
  expect(status).toBe(0);
  const lines = stdout.split('\n').slice(0, -1);
  return new Map(lines.map((line) => line.split(' ').map((one) => Buffer.from(one, 'base64').toString())));
}

test('aapt2 reads any text that we write, plain or between tags', () => {
  const texts = fc.sample(AWKWARD, 600);
  const leaves = texts.map((text, at) => {
    const [tag, safe] = [['b', 'xliff:g'][at % 3], text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')];
    const tagged = `${safe}<${tag}>${safe}</${tag}>${safe}`;
    return tag ? leaf(nameOf(at), tagged, { flags: ['android-tags'] }) : leaf(nameOf(at), text);
  });
  const { bytes, warnings } = created(android, leaves);
  expect(warnings).toEqual([]);
  expect(seenByAapt(bytes)).toEqual(texts.map((text, at) => text.repeat(at % 3 === 2 ? 1 : 3)));
});

test('we read any string as aapt2 does', () => {
  const pieces = [
    'a',
    'ä',
    ' ',
    '\n',
    '\t',
    '"',
    '&quot;',
    '&#32;',
    '\u00a0',
    "\\'",
    '\\"',
    '\\\\',
    '\\n',
    '\\q',
  ];
  const more = ['\\u0020', '<b> b </b>', '<i>"</i>', '<![CDATA[ c ]]>', '<x:g> g </x:g>', '<!-- -->'];
  const strings = fc
    .sample(madeOf([...pieces, ...more], 7), 600)
    .map((one, at) => `<string name="${nameOf(at)}">${one}</string>`);
  const content = `<resources xmlns:x="urn:oasis:names:tc:xliff:document:1.2">${strings.join('\n')}</resources>`;
  expect(textsIn(open(android, content)).map((text) => text.replace(/<[^>]*>/g, ''))).toEqual(
    seenByAapt(content),
  );
});

test.each([
  ['ASCII', Buffer.from('first=a\n'), 'a'],
  ['UTF-8', Buffer.from('first=ä\n'), 'ä'],
  ['Latin-1', Buffer.from('first=ä\n', 'latin1'), 'ä'],
])('Java reads any key and text that we add to a file in %s', (_, before, first) => {
  const pairs = new Map(fc.sample(fc.tuple(AWKWARD, AWKWARD), 500));
  const after = open(properties, before).edit([...pairs].map(([key, text]) => leaf(key, text)));
  expect(seenByJava(after)).toEqual(new Map([['first', first], ...pairs]));
});

test('we read any bundle as Java does', () => {
  const line = madeOf([...'abcä \t\f=:#!\\\n\r', '\\\n', '\\\r\n', '\\u00e4', '\\n'], 9);
  const content = fc
    .sample(line, 1000)
    .map((one, at) => one.replace('a', `k${at}`))
    .join('\n');
  const leaves = open(properties, content).leavesOf();
  expect(new Map(leaves.map(({ path, text }) => [path[0], text]))).toEqual(seenByJava(content));
});

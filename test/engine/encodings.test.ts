import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { msgids, read } from '../support/messages';

const SOURCE = '// TRANSLATORS: été\n_(`Fähre\n港`);\n_("🚢");\n';
const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['a byte-order mark', `\uFEFF${SOURCE}`],
  ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
  ['CR', SOURCE.replaceAll('\n', '\r')],
  ['UTF-16LE', iconv.encode(SOURCE.replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true })],
  ['UTF-16BE', iconv.encode(SOURCE, 'utf-16be', { addBOM: true })],
  ['UTF-16 with no mark', iconv.encode(SOURCE, 'utf-16le')],
])('a file saved with %s reads the same', (_, bytes) => {
  expect(read(bytes)).toEqual(read(SOURCE));
  expect(msgids(bytes)).toEqual(['Fähre\n港', '🚢']);
});

test('a mark wins over --from-code', () => {
  expect(msgids("\uFEFF_('é')", 'a.js', { fromCode: 'latin1' })).toEqual(['é']);
});

test.each([
  ['a.js', latin1("_('Café')"), { fromCode: 'ISO-8859-1' }, 'Café'],
  ['a.js', iconv.encode("_('表')", 'shift_jis'), { fromCode: 'Shift_JIS' }, '表'],
  ['a.rb', latin1("#!/usr/bin/env ruby\n# encoding: iso-8859-1\n_('Café')"), { fromCode: 'koi8-r' }, 'Café'],
  ['a.py', latin1("\n# -*- coding: latin-1 -*-\n_('Café')"), {}, 'Café'],
  ['a.py', Buffer.from("x = 1\n# coding: latin-1\n_('Café')"), {}, 'Café'],
])('%s is read in the encoding that it or the user names (%#)', (file, bytes, options, msgid) => {
  expect(msgids(bytes, file, options)).toEqual([msgid]);
});

test('bytes that are not UTF-8 matter only in a message or its note', () => {
  expect(read(latin1("// ©\nx = 'é'; _('a')"))).toMatchObject({
    messages: [{ msgid: 'a' }],
    diagnostics: [],
  });
  for (const source of ["\n_('é')", "// TRANSLATORS: é\n_('a')"]) {
    expect(read(latin1(source)).diagnostics).toMatchObject([
      { severity: 'error', code: 'encoding', line: 2 },
    ]);
  }
});

test('a replacement character that was really written is text', () =>
  expect(msgids("_('\uFFFD')")).toEqual(['\uFFFD']));

test('an unknown declared encoding is an error', () => {
  expect(read("# coding: klingon\n_('a')", 'a.py').diagnostics).toMatchObject([
    { code: 'encoding', line: 1 },
  ]);
});

test('a keyword is found at any offset of a large file', () => {
  const at = (offset) => `/*${'é'.repeat(offset / 2)}*/gettext('a');/*${'é'.repeat(40_000)}*/`;
  const offsets = Array.from({ length: 12 }, (_, step) => 32_750 + 2 * step);
  expect(offsets.flatMap((offset) => msgids(at(offset)))).toEqual(offsets.map(() => 'a'));
});

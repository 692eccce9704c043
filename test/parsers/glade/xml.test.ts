import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const message = (text: string) => `<interface><a translatable="yes">${text}</a></interface>`;
const refusal = (line: number, text: string) => ({
  messages: [],
  diagnostics: [{ severity: 'error', code: 'syntax', line, message: expect.stringContaining(text) }],
});

function fileWith(text: string) {
  const folder = mkdtempSync(join(tmpdir(), 'potsmith-glade-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'outside'), text);
  return join(folder, 'outside');
}

describe('entities', () => {
  test('an external one is not read', () => {
    const doctype = `<!DOCTYPE interface [<!ENTITY name SYSTEM "${fileWith('Outside')}">]>`;
    expect(read(`${doctype}\n${message('&name;')}`, 'a.ui')).toMatchObject(refusal(2, '&name;'));
  });

  test('an external DTD is not read', () => {
    const doctype = `<!DOCTYPE interface SYSTEM "${fileWith('<!ENTITY name "Outside">')}">`;
    expect(read(`${doctype}\n${message('&name;')}`, 'a.ui')).toMatchObject(refusal(2, '&name;'));
  });

  test('those that would multiply are not expanded', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    const doctype = `<!DOCTYPE interface [<!ENTITY e0 "a">${levels.join('')}]>`;
    expect(read(`${doctype}\n${message('&e12;')}`, 'a.ui')).toMatchObject(refusal(2, '&e12;'));
  });

  test('declaring one does no harm', () => {
    const doctype = '<!DOCTYPE interface SYSTEM "absent.dtd" [<!ENTITY name "unused">]>';
    expect(msgids(doctype + message('a'), 'a.ui')).toEqual(['a']);
  });
});

test.each([
  ['a bare ampersand', message('🚢🚢🚢🚢\na & b'), 'reference'],
  ['an element never closed', message('\n<b>'), 'end tag'],
  ['a file cut short', '<interface>\n<a translatable="yes">a', 'end tag'],
  ['a second root', `${message('a')}\n${message('b')}`, 'Extra content'],
  [
    'a fault in a template',
    '<interface><property name="bytes"><![CDATA[\n<a translatable>]]></property></interface>',
    'value',
  ],
])('%s is an error at its line', (_, source, text) => {
  expect(read(source, 'a.ui')).toMatchObject(refusal(2, text));
});

test('the declared encoding is used', () => {
  const bytes = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${message('Café')}`, 'latin1');
  expect(msgids(bytes, 'a.ui')).toEqual(['Café']);
});

describe('nested elements', () => {
  const nested = (depth: number) =>
    `<interface>${'<x>'.repeat(depth - 2)}<a translatable="yes">a</a>${'</x>'.repeat(depth - 2)}</interface>`;

  test('are read 1,000 deep', () => {
    expect(msgids(nested(1000), 'a.ui')).toEqual(['a']);
  });

  test.each([1001, 100_000])('are an error %d deep', (depth) => {
    expect(read(nested(depth), 'a.ui').diagnostics).toMatchObject([{ severity: 'error', code: 'too-deep' }]);
  });
});

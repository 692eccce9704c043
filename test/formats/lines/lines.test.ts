import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines } from '../../../src/formats/lines';
import { AWKWARD, converting, created, leaf, textsIn } from '../../support/converting';
import { open } from '../../support/sheets';

test('the key is the index, and blank lines count', async () => {
  const { converted, entries } = converting({ 'en.txt': 'Open\n\nShut\n', 'de.txt': 'Auf\r\n\r\n Zu' });
  await converted('de.txt', 'de.po');
  expect(entries('de.po')).toMatchObject([
    { context: '0', msgid: 'Open', translations: ['Auf'] },
    { context: '2', msgid: 'Shut', translations: [' Zu'] },
  ]);
  expect((await converted('de.po', 'new/de.txt')).text).toBe('Auf\n\n Zu\n');
});

test.each([
  ['a\r\nb\r\n', leaf('1', 'x'), 'a\r\nx\r\n'],
  ['a\nb', leaf('1', 'x'), 'a\nx'],
  ['a', leaf('3', 'x'), 'a\n\n\nx\n'],
])('%j with %j is %j', (before, change, after) => {
  expect(open(lines, before).edit([change]).toString()).toBe(after);
});

test.each([leaf('0', 'a\nb'), leaf('dock', 'a'), leaf('99999999999', 'a')])('%j is left out', (one) => {
  expect(created(lines, [one])).toMatchObject({
    text: '',
    warnings: [expect.stringContaining(`"${one.path}"`)],
  });
});

test('any text with no line break survives', () => {
  const texts = fc.array(AWKWARD.map((text) => text.replace(/[\r\n]/g, ' ')));
  fc.assert(
    fc.property(texts, (all) => {
      const { bytes } = created(
        lines,
        all.map((text, at) => leaf(String(at), text)),
      );
      expect(textsIn(open(lines, bytes))).toEqual(all);
    }),
  );
});

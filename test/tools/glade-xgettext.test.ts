import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { po } from 'gettext-parser';
import { expect, onTestFinished, test } from 'vitest';
import { parseGlade } from '../../parsers/glade';
import { LineIndex } from '../../parsers/line-index';
import type { Value } from '../../parsers/syntax';

/** Each place where a message stands, in source order. */
function readWithXgettext(source: string) {
  const folder = mkdtempSync(join(tmpdir(), 'potsmith-glade-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.glade'), source);
  const pot = execFileSync('xgettext', ['--output=-', 'a.glade'], { cwd: folder, stdio: 'pipe' });
  const entries = Object.values(po.parse(pot, { defaultCharset: 'utf-8' }).translations).flatMap((byMsgid) =>
    Object.values(byMsgid).filter(({ msgid }) => msgid !== ''),
  );
  const places = entries.flatMap(({ msgid, msgctxt, comments }) =>
    (comments?.reference?.match(/\d+/g) ?? []).map((line) => ({
      line: Number(line),
      msgid,
      context: msgctxt,
      note: comments?.extracted,
    })),
  );
  return places.sort((first, second) => first.line - second.line);
}

function readWithPotsmith(source: string) {
  const lines = new LineIndex(source);
  const textOf = (value?: Value) => (value?.kind === 'literal' ? value.text : undefined);
  return parseGlade(source, { names: new Set() }).elements.map(({ msgid, context, note, end }) => ({
    line: lines.lineAt(end - 1),
    msgid: textOf(msgid),
    context: textOf(context),
    note,
  }));
}

test.each(readdirSync('fixtures/glade'))('reads %s as GNU xgettext does', (name) => {
  const source = readFileSync(`fixtures/glade/${name}`, 'utf8');
  expect(readWithPotsmith(source)).toEqual(readWithXgettext(source));
});

const TEXT = ['ship', ' ', '\n', '\t', 'é', '🚢', '>', '\\', '%s', '&amp;', '&lt;', '&quot;', '&#x2693;'];
const text = (...more: string[]) => fc.string({ unit: fc.constantFrom(...TEXT, ...more), maxLength: 4 });
const attribute = (name: string) =>
  fc.oneof(
    fc.constant(''),
    // GNU xgettext makes an empty line of a blank before a line break in a note.
    text('.&#10;').map((value) => ` ${name}="a${value}z"`),
  );
const element = fc.record({
  above: fc.constantFrom('', '', '<!-- a note -->\n', '<!-- one --> <!-- two\n   three -->'),
  name: fc.constantFrom('property', 'item', 'col', 'attribute'),
  mark: fc.constantFrom(' translatable="yes"', "\n translatable = 'yes'\n", ' translatable="no"', ''),
  context: attribute('context'),
  comments: attribute('comments'),
  // It drops blanks that stand alone before a CDATA section, which GTK keeps.
  content: text('"', '&#10;', '.<![CDATA[<b>&amp;</b>]]>'),
});

test('reads a generated interface as GNU xgettext does', () => {
  // The number keeps the messages apart, so that no two notes are merged.
  const objects = fc
    .sample(element, 1000)
    .map(({ above, name, mark, context, comments, content }, number) => {
      const tag = `<${name}${mark}${context}${comments}>`;
      return `<object>\n${above}${tag}${content}${number}${content}</${name}>\n</object>`;
    });
  const source = `<?xml version="1.0" encoding="UTF-8"?>\n<interface>\n${objects.join('\n')}\n</interface>\n`;
  const expected = readWithXgettext(source);
  expect(expected.length).toBeGreaterThan(400);
  expect(readWithPotsmith(source)).toEqual(expected);
});

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { convert } from '../../src/commands/convert/convert';
import { writePo } from '../../src/formats/po/write';
import { entry } from './entries';
import { project } from './project';

/** A project whose `converted` converts one of its files into another, and gives that one's text and the warnings. */
export function converting(files = {}) {
  const folder = project(files);
  const converted = async (input, output, options = {}) => {
    const { status, diagnostics } = await convert({ cwd: folder.root, input, output, ...options });
    expect(status, JSON.stringify(diagnostics)).toBe(0);
    const bytes = readFileSync(folder.path(output));
    return { bytes, text: bytes.toString(), warnings: diagnostics.map(({ message }) => message) };
  };
  return { ...folder, converted };
}

export function poOf(locale, ...entries) {
  const header = `Language: ${locale}\nContent-Type: text/plain; charset=UTF-8\n`;
  return writePo([entry({ msgid: '', translations: [header] }), ...entries]);
}

/** A leaf with a text. */
export const leaf = (path, text, more = {}) => ({ path: [path].flat(), text, ...more });

/** A new file with keys, and its warnings. */
export function created(format, leaves) {
  const warnings = [];
  const bytes = format.create('de', leaves, { name: 'de', warn: ({ message }) => warnings.push(message) });
  return { bytes, text: bytes.toString(), warnings };
}

export const textsIn = (file) => file.leavesOf().map(({ text }) => text);

const PIECE = fc.oneof(
  fc.constantFrom(
    ...' \t\n\r\f"\'\\@?#!=:%<>&|~\x1b\x7f\x85\u00a0\u2003\u2028\u2762\ufeff\uffff',
    '  ',
    '\r\n',
  ),
  fc.constantFrom(
    '<b>',
    '</b>',
    '<x id="1"/>',
    '&amp;',
    '&lt;',
    ']]>',
    '<!--',
    '\\u0041',
    '\\n',
    '@string/a',
  ),
  fc.constantFrom('%s', '%1$d', '%{n}', "''", '__proto__', 'Fähre', '渡し', '🚢'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }).filter((text) => !text.includes('\0')),
);

/** Any text but the empty one and NUL, rich in what these formats must escape. */
export const AWKWARD = fc.array(PIECE, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
export const AWKWARD_XML = AWKWARD.filter(
  (text) => !/(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/u.test(text),
);

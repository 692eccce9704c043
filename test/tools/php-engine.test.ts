import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { read } from '../support/messages';
import { bladeTemplates, phpFiles } from './php-programs';

/** The script declares its own gettext functions, in place of the extension's. */
const PHP = ['-d', 'disable_functions=_,gettext,dgettext,ngettext', 'test/tools/php-lookups.php'];

const distinct = (keys) => [...new Set(keys.map((key) => JSON.stringify(key)))].sort();

test.each([
  ['php', 'a.php', phpFiles],
  ['blade', 'a.blade.php', bladeTemplates],
])('%s: what is extracted is what is looked up', (engine, fileName, generate) => {
  const sources = generate(500);
  const input = JSON.stringify(sources);
  const lookedUp = JSON.parse(
    execFileSync('php', [...PHP, engine], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }),
  );
  expect(lookedUp.flat().length).toBeGreaterThan(1000);
  sources.forEach((source, index) => {
    const { messages, diagnostics } = read(source, fileName);
    const keys = messages.map(({ domain, msgid, plural }) => [domain, msgid, plural]);
    expect({ keys: distinct(keys), diagnostics }, source).toEqual({
      keys: distinct(lookedUp[index]),
      diagnostics: [],
    });
  });
});

test('in a file with CRLF, exactly the messages that PHP looks up with a carriage return are warned of', () => {
  const sources = [
    '_("High\ntide");',
    "ngettext('Tide', 'High ' . 'low\ntides', 2);",
    '_(<<<T\n  High\n  tide\n  T);',
    '_(<<<T\n  Tide\n  T);',
    '_("High\\n" .\n"tide");',
  ].map((code) => `<?php\n${code}\n`.replaceAll('\n', '\r\n'));
  const lookedUp = JSON.parse(execFileSync('php', [...PHP, 'php'], { input: JSON.stringify(sources) }));
  const hasReturn = lookedUp.map((keys) => keys.flat().join().includes('\r'));
  expect(hasReturn).toEqual([true, true, true, false, false]);
  expect(sources.map((source) => read(source, 'a.php').diagnostics[0]?.code === 'carriage-return')).toEqual(
    hasReturn,
  );
});

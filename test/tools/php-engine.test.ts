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

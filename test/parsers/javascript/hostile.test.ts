import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const RENAMED = "import { _ as t } from 'x'; t('Quay');\n";

test.each([
  ['comparisons', 'x = a', ' > a', ''],
  ['casts', 'x = a', ' satisfies A', ''],
  ['assertions', 'x = a', '!', ''],
  ['type arguments', 'let a: ', 'A< B, ', 'C'],
  ['type operators', 'type A = ', 'readonly ', 'B'],
  ['labels', '', 'a: ', ';'],
  ['arrows', 'x = ', 'a => ', 'a'],
  ['new', 'x = ', 'new ', 'A'],
  ['conditionals', 'x = ', 'a ? b : ', 'c'],
  ['members', 'x = a', '._', '()'],
  ['calls', 'x = a', '._()', ''],
  ['elements', 'x = ', '< a>,', ''],
  ['else', '', 'if (a) b, c; else ', ';'],
])('a chain of 60,000 %s is an error with its line', { timeout: 60_000 }, (_, head, link, tail) => {
  expect(read(RENAMED + head + link.repeat(60_000) + tail, 'a.ts').diagnostics).toMatchObject([
    { code: 'too-deep', line: 2 },
  ]);
});

test.each([
  ['statements with no semicolons', 'a = b\n'],
  ['conditions side by side', 'if (a) b(); else c();'],
])('30,000 %s are no chain', { timeout: 60_000 }, (_, statement) =>
  expect(msgids(RENAMED + statement.repeat(30_000))).toEqual(['Quay']),
);

test('without its binary, a script that needs SWC says how to reinstall, and others are read', () => {
  const program = `
    import { parseJavaScript } from './parsers/javascript';
    for (const source of ["_('a')", "(0, _)('a')"]) {
      try { console.log(parseJavaScript(source, { names: new Set('_') }).calls.length); }
      catch (error) { console.log(error.code, error.message); }
    }`;
  const stdin = { contents: program, resolveDir: process.cwd() };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    packages: 'external',
    platform: 'node',
    write: false,
  }).outputFiles;
  const { stdout } = spawnSync(process.execPath, ['--no-addons'], { input: bundle.text, encoding: 'utf8' });
  expect(stdout).toMatch(/^1\ninstallation .*SWC.*npm install/);
});

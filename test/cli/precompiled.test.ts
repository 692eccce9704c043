import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../support/project';

test.each([
  ['is missing', (file) => rmSync(file), []],
  ['is no bytecode', (file) => writeFileSync(file, 'no bytecode '.repeat(100)), []],
  ['was made under other V8 flags', () => {}, ['--no-opt']],
])('extract runs if its bytecode %s', (_, spoil, flags) => {
  const app = project({ 'a.js': "t('a')", 'potsmith.config.mjs': "export default { keyword: 't' }" });
  const dist = join(app.home, 'dist');
  cpSync(join(REPOSITORY, 'dist'), dist, { recursive: true });
  symlinkSync(join(REPOSITORY, 'node_modules'), join(app.home, 'node_modules'));
  spoil(join(dist, 'cli-extract.js.bytecode'));
  app.spawn(process.execPath, [...flags, join(dist, 'bin/extract.js'), '--output-folder', 'locale']);
  expect(app.msgids()).toEqual(['a']);
});

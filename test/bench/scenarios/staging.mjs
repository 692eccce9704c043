import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const node = (...args) => [process.execPath, ...args];
export const potsmith = (...args) => node(inRepository('dist/bin/potsmith.js'), ...args);
export const extract = (output, ...args) => ({
  command: potsmith('extract', '--output-folder', output, '--exclude=/node_modules/', ...args),
  output,
});

export const SOURCES =
  '**/*.{js,jsx,mjs,cjs,ts,tsx,vue,hbs,njk,swig,ejs,rb,rake,rabl,jbuilder,builder,erb,haml,py}';

export const list = (root, pattern) =>
  glob.sync(pattern, { cwd: root, ignore: ['**/node_modules/**'] }).sort();
export const callsKeyword = (root, name) => readFileSync(join(root, name), 'utf8').includes('_(');

/** The tree that was given is never touched: every scenario works on copies. */
export function copy(root, names, to, rename = (name) => name) {
  mkdirSync(to, { recursive: true });
  for (const name of names) {
    mkdirSync(dirname(join(to, name)), { recursive: true });
    copyFileSync(join(root, name), join(to, rename(name)));
  }
}

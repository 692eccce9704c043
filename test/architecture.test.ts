/** The rules of docs/architecture.md, held against every import in src/ and parsers/. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { expect, test } from 'vitest';
import { REPOSITORY } from './support/project';

const ROWS = [
  ['cli'],
  ['library', 'editor'],
  ['workflows'],
  ['commands'],
  ['sources', 'locales'],
  ['options'],
  ['engine', 'formats'],
  ['catalog'],
  ['system'],
  ['diagnostics'],
];

const IMPORT = /(?:\bfrom |^import |\b(?:require|import)\()'(\.[^']*)'/gm;

const rowOf = (file) =>
  file.startsWith('parsers/') ? ROWS.length : ROWS.findIndex((row) => row.includes(file.split('/')[1]));
/** Each command counts as a folder of its own. */
const folderOf = (file) => /^parsers|^src\/(?:commands\/|workflows\/)?[^/]+/.exec(file)[0];

function importsOnDisk() {
  const files = ['src', 'parsers'].flatMap((top) =>
    readdirSync(join(REPOSITORY, top), { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => `${top}/${name}`),
  );
  const fileAt = (path) =>
    files.find((file) => file.replace(/(?:\/index)?\.tsx?$/, '') === path.replace(/\/index$/, ''));
  const importsOf = (file) =>
    [...readFileSync(join(REPOSITORY, file), 'utf8').matchAll(IMPORT)].flatMap(
      ([, path]) => fileAt(join(dirname(file), path)) ?? [],
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function forbiddenIn(imports) {
  return [...imports].flatMap(([from, all]) =>
    all
      .filter((to) => folderOf(to) !== folderOf(from) && rowOf(to) <= rowOf(from))
      .map((to) => `${from} > ${to}`),
  );
}

function circlesIn(imports) {
  const [circles, done] = [[], new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) for (const next of new Set(imports.get(file))) visit(next, [...trail, file]);
    if (!trail.includes(file)) done.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

test('src/ has only the folders of the picture', () => {
  expect(ROWS.flat()).toEqual(expect.arrayContaining(readdirSync(join(REPOSITORY, 'src'))));
});

test('no import goes up or sideways', () => {
  expect(forbiddenIn(importsOnDisk())).toEqual([]);
});

test('no imports form a circle', () => {
  expect(circlesIn(importsOnDisk())).toEqual([]);
});

test('the folders of test/ mirror the source', () => {
  const folders = readdirSync(join(REPOSITORY, 'test'), { withFileTypes: true }).filter((one) =>
    one.isDirectory(),
  );
  const others = folders.map(({ name }) => name).filter((name) => !existsSync(join(REPOSITORY, 'src', name)));
  expect(others).toEqual(['bench', 'manual', 'parsers', 'releases', 'support', 'tools']);
});

test.each([
  ['src/options/a.ts', 'src/locales/b.ts'],
  ['src/sources/a.ts', 'src/locales/b.ts'],
  ['src/commands/init/a.ts', 'src/commands/merge/b.ts'],
  ['parsers/ruby/a.ts', 'src/diagnostics/b.ts'],
])('the check refuses an import of %s from %s', (from, to) => {
  expect(forbiddenIn(new Map([[from, [to]]]))).toHaveLength(1);
});

test('the check sees a circle', () => {
  expect(circlesIn(new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] })))).toEqual(['b > c > b']);
});

test.each(['handlebars', 'nunjucks', 'ejs', 'pug-lexer', 'parse5'])(
  '%s is pinned, as we use its private parts',
  (name) => {
    const { dependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
    expect(dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/);
  },
);

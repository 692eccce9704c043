import { cpSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { generateTree } from '../bench/generate.mjs';
import { project, REPOSITORY } from '../support/project';
import { THREAD_SPY } from '../support/thread-spy';

const SOURCES = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'build.mjs',
  '.gitignore',
  'src',
  'parsers',
];

const USE =
  "const found = [new Parser().parse(`(0, _)('a')`), new Ruby().parse(`_ 'b'`)]; console.log(found.flatMap(Object.keys).join(), typeof extract);";
const TYPED = `
  import { extract, Parser, type Config } from 'potsmith';
  import Ruby from 'potsmith/ruby';
  export const config: Config = { keyword: 't', overrides: [{ files: ['a'], whitespace: 'collapse' }] };
  export const lines: number[] | undefined = new Parser({ t: [0] }, { language: 'vue' }).parse('').a?.line;
  export const plural: string | undefined = new Ruby().parse('').a?.plural;
  export const text = extract({ path: 'src' }).then(({ catalogs }) => catalogs[0]?.text);
  // @ts-expect-error
  extract({ sort: 'date' });`;

function succeed(app, program, args, options?) {
  const { status, stdout, stderr } = app.spawn(program, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Packing builds, so it works on a copy: other tests are using dist/. */
function copyOfSources() {
  const copy = project();
  for (const name of SOURCES) cpSync(`${REPOSITORY}/${name}`, copy.path(name), { recursive: true });
  return copy;
}

function tarball() {
  const copy = copyOfSources();
  symlinkSync(`${REPOSITORY}/node_modules`, copy.path('node_modules'));
  return copy.path(succeed(copy, 'npm', ['pack', '--silent']).trim().split('\n').at(-1));
}

function gitUrl() {
  const copy = copyOfSources();
  for (const command of ['init', 'add .', 'commit -m Sources']) copy.git(...command.split(' '));
  return `git+${pathToFileURL(copy.root)}`;
}

test.each([
  ["npm pack's tarball", tarball],
  ['a git+file: URL', gitUrl],
])('installed from %s, the commands, threads, library and types work', { timeout: 600_000 }, (_, source) => {
  const app = project({
    'package.json': '{}',
    'src/a.vue': '<template><translate>Tide</translate></template>',
    'spy.cjs': THREAD_SPY,
  });
  succeed(app, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source()]);

  succeed(app, 'npx', ['--no', '--', 'extract', '--output-folder', 'locale', 'src']);
  expect(app.msgids()).toEqual(['Tide']);
  expect(succeed(app, 'npx', ['--no', '--', 'potsmith-xgettext', '-o-', 'src/a.vue'])).toContain(
    'msgid "Tide"',
  );
  generateTree(app.path('big'), 50);
  const threaded = [
    '--require',
    './spy.cjs',
    'node_modules/.bin/potsmith',
    'extract',
    '--output-folder=out',
    '--jobs=2',
    'big',
  ];
  expect(succeed(app, process.execPath, threaded)).toBe('delivered\n');

  app.write({
    'use.cjs': `const { Parser, extract } = require('potsmith'); const Ruby = require('potsmith/ruby'); ${USE}`,
    'use.mjs': `import { Parser, extract } from 'potsmith'; import Ruby from 'potsmith/ruby'; ${USE}`,
    'typed.mts': TYPED,
    'typed.cts': TYPED,
  });
  for (const script of ['use.cjs', 'use.mjs'])
    expect(succeed(app, process.execPath, [script])).toBe('a,b function\n');
  const tsc = `${REPOSITORY}/node_modules/typescript/bin/tsc`;
  succeed(app, process.execPath, [
    tsc,
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'typed.mts',
    'typed.cts',
  ]);
});

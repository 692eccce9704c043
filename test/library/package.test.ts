import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateTree } from '../bench/generate.mjs';
import { copyOfSources, install, succeed, tarball } from '../support/package';
import { project, REPOSITORY } from '../support/project';
import { THREAD_SPY } from '../support/thread-spy';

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

/** Runs the README's own line, beside a clone in which nothing was installed. */
function asTheReadmeSays(app) {
  const clone = copyOfSources();
  for (const command of ['init', 'add .', 'commit -m Sources']) clone.git(...command.split(' '));
  cpSync(clone.root, app.path('../potsmith'), { recursive: true });
  const [line] = /(?<=^\$ )npm install --save-dev .*/m.exec(readFileSync(`${REPOSITORY}/README.md`, 'utf8'));
  succeed(app, 'sh', ['-c', line], { env: { npm_config_prefer_offline: 'true', npm_config_audit: 'false' } });
}

test.each([
  ["npm pack's tarball", (app) => install(app, tarball())],
  ['a fresh clone', asTheReadmeSays],
])('installed from %s, the commands, threads, library and types work', { timeout: 600_000 }, (_, setUp) => {
  const app = project({
    'package.json': '{}',
    'src/a.vue': '<template><translate>Tide</translate></template>',
    'spy.cjs': THREAD_SPY,
  });
  setUp(app);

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

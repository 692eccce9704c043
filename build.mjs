// Builds dist/. Each entry is one bundle, as Node starts faster on one file than on a hundred.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, buildSync } from 'esbuild';

const require = createRequire(import.meta.url);

function write(path, lines, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join('\n')}\n`, { mode });
}

/** The same in every copy of one build, so that they can share a cache. */
function sourceDigest() {
  const hash = createHash('sha1');
  for (const top of ['src', 'parsers']) {
    const names = readdirSync(top, { recursive: true }).filter((name) => name.endsWith('.ts'));
    for (const name of names.sort()) hash.update(readFileSync(join(top, name)));
  }
  return hash.digest('hex');
}

rmSync('dist', { recursive: true, force: true });

// These packages are many times the size of the part that we use. Each part still loads only on demand.
const PARTS = [
  'hono',
  'hono/body-limit',
  '@hono/node-server',
  'csv-parse/sync',
  'fflate',
  '@messageformat/parser',
  '@messageformat/date-skeleton/lib/options.js',
  '@messageformat/date-skeleton/lib/tokens.js',
];
const fileOf = (part) => `packages/${part.replace(/\W+/g, '-').replace(/^-/, '')}`;
const forNode = { outdir: 'dist', bundle: true, platform: 'node', target: 'node20.19', logLevel: 'warning' };
buildSync({
  ...forNode,
  entryPoints: Object.fromEntries(PARTS.map((part) => [fileOf(part), require.resolve(part)])),
});
for (const name of [
  'hono',
  '@hono/node-server',
  'csv-parse',
  'fflate',
  'preact',
  '@messageformat/parser',
  '@messageformat/date-skeleton',
  'moo',
])
  copyFileSync(`node_modules/${name}/LICENSE`, `dist/${fileOf(name)}.LICENSE`);
const toParts = ({ onResolve }) =>
  onResolve({ filter: new RegExp(`^(?:${PARTS.join('|')})$`) }, ({ path }) => ({
    path: `./${fileOf(path)}.js`,
    external: true,
  }));

await build({
  ...forNode,
  entryPoints: {
    index: 'src/library/index.ts',
    cli: 'src/cli/main.ts',
    'cli-extract': 'src/cli/main-extract.ts',
    worker: 'src/sources/pool/worker.ts',
    'merge-worker': 'src/commands/merge/worker.ts',
    bundlers: 'src/library/bundlers/index.ts',
    'language-parsers': 'src/library/language-parsers.ts',
  },
  define: { SOURCE_DIGEST: JSON.stringify(sourceDigest()) },
  packages: 'external',
  plugins: [{ name: 'parts', setup: toParts }],
});

// The editor's page has all that it needs in its own files.
buildSync({
  entryPoints: {
    index: 'src/editor/page/index.html',
    icon: 'src/editor/page/icon.svg',
    page: 'src/editor/page/main.tsx',
    overlay: 'src/editor/page/overlay/overlay.ts',
  },
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  loader: { '.html': 'copy', '.svg': 'copy', '.shadow.css': 'text' },
  target: 'es2022',
  logLevel: 'warning',
});

const extract = "require('../cli-extract.js')";
const commands = {
  extract: `${extract}.main(args);`,
  potsmith: `if (args[0] === 'extract') ${extract}.main(args.slice(1));\nelse require('../cli.js').main(args);`,
  'potsmith-xgettext': "require('../cli.js').main(['xgettext', ...args]);",
};
const preamble = [
  '#!/usr/bin/env node',
  "require('node:module').enableCompileCache?.();",
  'const args = process.argv.slice(2);',
];
for (const [name, start] of Object.entries(commands)) {
  write(`dist/bin/${name}.js`, [...preamble, start], 0o755);
}

// `potsmith/<language>` is that language's Parser itself, for `require` and as the default import.
for (const name of Object.keys(require('./dist/language-parsers.js').languageParsers)) {
  write(`dist/languages/${name}.js`, [
    `module.exports = require('../language-parsers.js').languageParsers.${name};`,
  ]);
  write(`dist/languages/${name}.d.ts`, [
    "import type { languageParsers } from '../types/src/library/language-parsers';",
    `declare const Parser: typeof languageParsers.${name};`,
    'type Parser = InstanceType<typeof Parser>;',
    'export = Parser;',
  ]);
}

for (const name of ['vite', 'webpack']) {
  write(`dist/${name}.js`, [`module.exports = require('./bundlers.js').${name};`]);
  write(`dist/${name}.d.ts`, [
    `import { ${name} } from './types/src/library/bundlers/index';`,
    `export = ${name};`,
  ]);
}
copyFileSync('src/library/bundlers/po.d.ts', 'dist/po.d.ts');

const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
const declarations = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
execFileSync(process.execPath, [tsc, ...declarations], { stdio: 'inherit' });

// Only the declarations that the library's own lead to are shipped.
const wanted = new Set(
  ['index', 'language-parsers', 'bundlers/index'].map((name) =>
    join('dist/types/src/library', `${name}.d.ts`),
  ),
);
for (const file of wanted) {
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)['"](\.[^'"]*)/g))
    wanted.add(
      [`${path}.d.ts`, `${path}/index.d.ts`].map((one) => join(dirname(file), one)).find(existsSync),
    );
}
const kept = [...wanted].map((file) => [file, readFileSync(file, 'utf8')]);
rmSync('dist/types', { recursive: true });
for (const [file, text] of kept) write(file, [text.trimEnd()]);

// Builds dist/. Each entry is one bundle, as Node starts faster on one file than on a hundred.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';

const require = createRequire(import.meta.url);

function write(path, lines, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join('\n')}\n`, { mode });
}

rmSync('dist', { recursive: true, force: true });

buildSync({
  entryPoints: {
    index: 'src/library/index.ts',
    cli: 'src/cli/main.ts',
    'cli-extract': 'src/cli/main-extract.ts',
    precompiled: 'src/cli/precompiled.ts',
    'import-module': 'src/options/import-module.ts',
    worker: 'src/sources/pool/worker.ts',
    'language-parsers': 'src/library/language-parsers.ts',
  },
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  external: ['./import-module'],
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
});

const extract = "require('../precompiled.js').loadPrecompiled(require.resolve('../cli-extract.js')).exports";
const commands = {
  extract: `${extract}.main(args);`,
  potsmith: `if (args[0] === 'extract') ${extract}.main(args.slice(1));\nelse require('../cli.js').main(args);`,
  'potsmith-xgettext': "require('../cli.js').main(['xgettext', ...args]);",
};
for (const [name, start] of Object.entries(commands)) {
  write(`dist/bin/${name}.js`, ['#!/usr/bin/env node', 'const args = process.argv.slice(2);', start], 0o755);
}

// esbuild leaves regular expressions as they are, but Node reads and holds pure ASCII more cheaply.
const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
write('dist/cli-extract.js', [
  readFileSync('dist/cli-extract.js', 'utf8').replace(/[\u0080-\uffff]/g, escaped),
]);

// V8 compiles a function when it is first called, so the bytecode is taken after a typical run.
const sample = mkdtempSync(join(tmpdir(), 'potsmith-build-'));
try {
  write(join(sample, 'a.js'), [
    `// TRANSLATORS: a\nx = <p a="b">{n__('%d a', '${'b '.repeat(50)}', c / 2)}</p>;`,
  ]);
  write(join(sample, 'a.vue'), [
    `<template><p :a="_('a')">{{ _(\`b\`) }}</p></template><script>_(c)</script>`,
  ]);
  write(join(sample, 'a.rb'), [`def a(b) = c(_("a %{b}") % { b: "#{b}" }, /c/, :d, n_('e', 'f', 2)) # g`]);
  write(join(sample, 'a.erb'), ["<%= _('a') %>"]);
  write(join(sample, 'a.haml'), ["%p{ a: _('a') }= _('b')"]);
  const { exports, storeBytecode } = require('./dist/precompiled.js').loadPrecompiled(
    require.resolve('./dist/cli-extract.js'),
  );
  await exports.main(['--quiet', '--output-folder', sample, '--cache-dir', sample, '--path', sample]);
  storeBytecode();
} finally {
  rmSync(sample, { recursive: true });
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

const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
const declarations = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
execFileSync(process.execPath, [tsc, ...declarations], { stdio: 'inherit' });

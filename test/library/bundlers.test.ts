import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { bundled } from '../support/bundling';
import { succeed } from '../support/package';
import { REPOSITORY } from '../support/project';

const potsmith = require('../../dist/vite.js');
const PRINTING = { 'a.mjs': "import data from './l/de.po';\nconsole.log(JSON.stringify(data));" };

/** Each bundles a.mjs into out/a.mjs. */
const BUNDLERS = {
  vite: ({ root }, options) =>
    build({
      root,
      logLevel: 'silent',
      plugins: [potsmith(options)],
      build: { ssr: 'a.mjs', outDir: 'out', rollupOptions: { output: { entryFileNames: 'a.mjs' } } },
    }),
  async rollup({ root, path }, options) {
    const bundle = await rollup({ input: path('a.mjs'), plugins: [potsmith({ cwd: root, ...options })] });
    await bundle.write({ file: path('out/a.mjs') });
  },
  async webpack({ root, path }, options) {
    const stats = await promisify(webpack)({
      context: root,
      mode: 'none',
      entry: './a.mjs',
      output: { path: path('out'), filename: 'a.mjs' },
      module: { rules: [{ test: /\.po$/, loader: 'potsmith/webpack', options }] },
    });
    if (stats.hasErrors()) throw stats.compilation.errors[0];
  },
};

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  const printed = async (options, files = {}) => {
    const app = bundled({ ...PRINTING, ...files });
    await bundle(app, options);
    return succeed(app, 'node', ['out/a.mjs']).trim();
  };

  test('an import gives what compile would write', async () => {
    expect(await printed({})).toBe('{"Oar":"Ruder","__proto__":"</script>"}');
  });

  test("the format is the option's, or else that of the catalog's project", async () => {
    const files = {
      'potsmith.config.json': '{"format": "jed", "projects": [{"root": "l", "format": "vue-gettext"}]}',
    };
    expect(JSON.parse(await printed({}, files)).de.Oar).toBe('Ruder');
    expect(JSON.parse(await printed({ format: 'ttag', useFuzzy: true }, files)).contexts[''].Mast).toEqual([
      'Mist',
    ]);
  });

  test('a broken catalog fails the build with its line', async () => {
    await expect(printed({}, { 'l/de.po': 'msgid "a"\nmsgstr "b\n' })).rejects.toThrow('l/de.po:2:');
  });
});

test('dynamic imports give a chunk for each locale', async () => {
  const page = '<script type="module">import(`./l/${navigator.language}.po`).then(console.log)</script>';
  const { root } = bundled({ 'index.html': page });
  const { output } = await build({
    root,
    logLevel: 'silent',
    plugins: [potsmith()],
    build: { write: false },
  });
  const texts = output.map(({ code = '' }) => code.match(/Ruder|Rame/g)?.join()).filter(Boolean);
  expect(texts.sort()).toEqual(['Rame', 'Ruder']);
});

test('the plug-in and *.po have types', () => {
  const app = bundled({
    'a.mts': `/// <reference types="potsmith/po" />
      import potsmith from 'potsmith/vite';
      import data from './l/de.po';
      export const all = [data.Oar, potsmith({ format: 'ttag' }).name];
      // @ts-expect-error
      potsmith({ format: 'other' });`,
  });
  const flags = [
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--typeRoots',
    `${REPOSITORY}/node_modules/@types`,
    '--types',
    'node',
  ];
  succeed(app, `${REPOSITORY}/node_modules/.bin/tsc`, [...flags, 'a.mts']);
});

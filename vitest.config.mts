import { defineConfig } from 'vitest/config';

/**
 * The source loads parsers on demand with `require('./x')`, which the bundler resolves. Node cannot
 * require TypeScript, so tests get those modules as ordinary imports.
 */
const requireAsImport = {
  name: 'require-as-import',
  transform(code, id) {
    if (id.includes('/node_modules/') || !/\/(src|parsers)\//.test(id)) return null;
    const paths = [];
    const body = code.replace(/\brequire\(["'](\.[^"']+)["']\)/g, (_, path) => `lazy${paths.push(path) - 1}`);
    const imports = paths.map((path, index) => `\nimport * as lazy${index} from '${path}';`);
    return paths.length > 0 ? { code: body + imports.join(''), map: null } : null;
  },
};

const project = (name, files) => ({
  plugins: [requireAsImport],
  define: { SOURCE_DIGEST: JSON.stringify(`test ${Date.now()}`) },
  test: { name, testTimeout: 60_000, setupFiles: ['test/support/seed.ts'], ...files },
});

export default defineConfig({
  test: {
    projects: [
      project('node', { include: ['test/**/*.test.ts'], exclude: ['test/tools/**'] }),
      project('tools', { include: ['test/tools/**/*.test.ts'] }),
    ],
  },
});

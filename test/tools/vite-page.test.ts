import { build, createServer, preview } from 'vite';
import { onTestFinished, test } from 'vitest';
import { bundled } from '../support/bundling';
import { entry, po } from '../support/catalogs';
import { eventually, useBrowser } from './browser';

const potsmith = require('../../dist/vite.js');
const open = useBrowser();
const site = () =>
  bundled({
    'index.html': '<h1></h1><script type="module" src="/a.js"></script>',
    'a.js':
      'import(`./l/${location.hash.slice(1)}.po`).then((all) => { document.body.firstChild.textContent = all.default.Oar; });',
  });
const configOf = ({ root }) => ({
  root,
  logLevel: 'silent',
  plugins: [potsmith()],
  server: { host: '127.0.0.1', port: 0 },
  preview: { port: 0 },
});

test("with Vite's dev server, the page shows a translation as it is saved", async () => {
  const app = site();
  const server = await (await createServer(configOf(app))).listen();
  onTestFinished(() => server.close());
  const page = await open(`${server.resolvedUrls.local[0]}#de`);
  await eventually(() => page.textContent('h1')).toBe('Ruder');
  app.write({ 'l/de.po': po(entry('Oar', 'Riemen')) });
  await eventually(() => page.textContent('h1')).toBe('Riemen');
});

test('the built page shows its locale', async () => {
  const config = configOf(site());
  await build(config);
  const server = await preview(config);
  onTestFinished(() => server.close());
  const page = await open(`${server.resolvedUrls.local[0]}#fr`);
  await eventually(() => page.textContent('h1')).toBe('Rame');
});

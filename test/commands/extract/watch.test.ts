import { spawn } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { bin, project } from '../../support/project';

const PATIENCE = { timeout: 20_000 };

function watching(files, ...args) {
  const app = project(files);
  const child = spawn(process.execPath, [bin('extract'), '--output-folder', 'locale', '--watch', ...args], {
    cwd: app.root,
    env: app.env,
  });
  onTestFinished(() => void child.kill());
  let said = '';
  child.stderr.on('data', (chunk) => {
    said += chunk;
  });
  /** Waits for these messages, and then holds the template against a full run's. */
  const settlesOn = async (...msgids) => {
    await expect.poll(() => app.has('locale/default.pot') && app.msgids(), PATIENCE).toEqual(msgids);
    app.run('extract', ['--output-folder', 'full', '--no-cache', ...args]);
    await expect.poll(app.read, PATIENCE).toBe(app.read('full/default.pot'));
  };
  return { ...app, settlesOn, said: () => said };
}

test('follows new, changed, renamed and deleted files and folders', async () => {
  const app = watching({ 'src/a.js': "_('a')" }, 'src');
  await app.settlesOn('a');
  app.write({ 'src/a.js': "_('b')", 'src/new/deep/c.rb': "_('c')" });
  await app.settlesOn('b', 'c');
  renameSync(app.path('src/new'), app.path('src/moved'));
  await app.settlesOn('b', 'c');
  app.write({ 'src/moved/deep/c.rb': "_('d')" });
  await app.settlesOn('b', 'd');
  rmSync(app.path('src'), { recursive: true });
  app.write({ 'src/a.js': "_('e')" });
  await app.settlesOn('e');
  app.write({ 'src/a.js': "_('f')" });
  await app.settlesOn('f');
});

test('reports a syntax error, keeps the template, and goes on', async () => {
  const app = watching({ 'a.js': "_('a')" });
  await app.settlesOn('a');
  app.write({ 'a.js': "_('b" });
  await expect.poll(app.said, PATIENCE).toContain('a.js:1:3: error');
  expect(app.msgids()).toEqual(['a']);
  app.write({ 'a.js': "_('b')" });
  await app.settlesOn('b');
});

test('follows .gitignore and the configuration, through a broken one too', async () => {
  const app = watching({
    'a.js': "_('a'); t('t')",
    'b.js': "_('b')",
    'potsmith.config.cjs': 'module.exports = {}',
  });
  await app.settlesOn('a', 'b');
  app.write({ '.gitignore': 'b.js' });
  await app.settlesOn('a');
  app.write({ 'potsmith.config.cjs': 'module.exports = {' });
  await expect.poll(app.said, PATIENCE).toContain('[bad-config]');
  app.write({ 'potsmith.config.cjs': "module.exports = { keyword: 't' }" });
  await app.settlesOn('a', 't');
});

test('follows the folders above a named one, and mends its own output', async () => {
  const app = watching({ 'a/b/c/d.js': "_('d')", 'a/b/c/e.js': "_('e')", 'z/b/c/f.js': "_('f')" }, 'a/b/c');
  await app.settlesOn('d', 'e');
  app.write({ 'a/.gitignore': 'e.js' });
  await app.settlesOn('d');
  renameSync(app.path('a'), app.path('old'));
  renameSync(app.path('z'), app.path('a'));
  await app.settlesOn('f');
  rmSync(app.path('locale/default.pot'));
  await app.settlesOn('f');
  app.write({ 'locale/default.pot': '' });
  await app.settlesOn('f');
});

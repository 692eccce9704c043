import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeAll } from '../../src/system/writing/write';
import { bin, project } from '../support/project';

const output = (app, name, was?) => ({
  path: app.path(name),
  name,
  content: 'new',
  was: was && Buffer.from(was),
});

describe('a file that changed after it was read', () => {
  test.each([
    ['edited', 'old', (app) => app.write({ b: 'OLD' }), ['a', 'b']],
    ['deleted', 'old', (app) => rmSync(app.path('b')), ['a']],
    ['created', undefined, (app) => app.write({ b: 'theirs' }), ['a', 'b']],
  ])('is not replaced if it was %s, and nor is any other', async (_, was, change, left) => {
    const app = project({ a: 'old', ...(was ? { b: was } : {}) });
    function* outputs() {
      yield output(app, 'a', 'old');
      yield output(app, 'b', was);
      change(app);
    }
    expect(await writeAll(outputs())).toMatchObject({
      changed: [],
      failure: { code: 'changed-on-disk', file: 'b' },
    });
    expect(app.list('.')).toEqual(left);
    expect(left.map((name) => app.read(name))).not.toContain('new');
  });

  test('is replaced if it was only touched', async () => {
    const app = project({ a: 'old' });
    utimesSync(app.path('a'), 1, 1);
    expect(await writeAll([output(app, 'a', 'old')])).toEqual({ changed: ['a'] });
  });
});

test('a failure half-way names the files that were replaced', async () => {
  const app = project({ a: 'old' });
  function* outputs() {
    yield output(app, 'a', 'old');
    yield { ...output(app, 'b'), was: 'unread' };
    mkdirSync(app.path('b/inside'), { recursive: true });
  }
  const { changed, failure } = await writeAll(outputs());
  expect(changed).toEqual(['a']);
  expect(failure).toMatchObject({ file: 'b', details: ['before this, 1 file was changed:', 'a'] });
  expect(app.list('.')).toEqual(['a', 'b']);
});

test('the mode, the owner and both kinds of link are kept', async () => {
  const app = project({ plain: 'old', target: 'old', first: 'old' });
  chmodSync(app.path('plain'), 0o640);
  // Only root can give a file away.
  if (process.getuid() === 0) chownSync(app.path('plain'), 1234, 5678);
  const { mode, uid, gid } = statSync(app.path('plain'));
  symlinkSync('target', app.path('link'));
  linkSync(app.path('first'), app.path('second'));
  await writeAll(['plain', 'link', 'first'].map((name) => output(app, name, 'old')));
  expect(statSync(app.path('plain'))).toMatchObject({ mode, uid, gid });
  expect(lstatSync(app.path('link')).isSymbolicLink()).toBe(true);
  expect(['plain', 'target', 'second'].map((name) => app.read(name))).toEqual(['new', 'new', 'new']);
});

describe('a run that is ended once it has a draft', () => {
  const END_AT_DRAFT = `
    const fs = require('node:fs');
    const { writeFileSync } = fs;
    fs.writeFileSync = (path, ...rest) => {
      writeFileSync(path, ...rest);
      if (/potsmith\\.tmp$/.test(path)) process.kill(process.pid, process.env.SIGNAL);
    };`;

  async function ended(signal) {
    const app = project({ 'a.js': "_('Tide')", 'locale/default.pot': 'old', '../end.cjs': END_AT_DRAFT });
    const args = ['--require', '../end.cjs', bin('extract'), '--output-folder', 'locale', '--no-cache'];
    const child = spawn(process.execPath, args, { cwd: app.root, env: { ...app.env, SIGNAL: signal } });
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(app.read()).toBe('old');
    return app;
  }

  test.each(['SIGINT', 'SIGTERM'])('by %s leaves none', async (signal) => {
    expect((await ended(signal)).list('locale')).toEqual(['default.pot']);
  });

  test('by SIGKILL has it cleared by the next run', async () => {
    const app = await ended('SIGKILL');
    expect(app.list('locale')).toHaveLength(2);
    app.extract();
    expect(app.list('locale')).toEqual(['default.pot']);
  });
});

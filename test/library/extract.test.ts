import { expect, test, vi } from 'vitest';
import { extract } from '../../src/library';
import { project } from '../support/project';

const options = (app, more = {}) => ({ cwd: app.root, cache: false, ...more });

test('with no output folder, it returns catalogs and diagnostics and writes nothing', async () => {
  const app = project({ 'a.js': "__p('c', 'a'); __d('mail', 'b'); _(`${x}!`)" });
  const printed = vi.spyOn(process.stderr, 'write');
  expect(await extract(options(app))).toMatchObject({
    status: 0,
    catalogs: [
      {
        domain: 'default',
        entries: [{ msgid: 'a', context: 'c', references: ['a.js:1'] }],
        text: expect.stringContaining('msgctxt "c"'),
      },
      { domain: 'mail', entries: [{ msgid: 'b' }] },
    ],
    diagnostics: [{ severity: 'warning', file: 'a.js', line: 1 }],
    written: [],
  });
  expect([app.list('.'), printed.mock.calls]).toEqual([['a.js'], []]);
});

test("with one, it does the command's work, configuration included", async () => {
  const app = project({
    'a.js': "t('a')",
    'potsmith.config.json': '{ "outputFolder": "locale", "keyword": "t" }',
  });
  expect((await extract(options(app, { check: true }))).status).toBe(1);
  expect((await extract(options(app))).written).toEqual(['locale/default.pot']);
  expect(app.run('extract', ['--check']).status).toBe(0);
  expect((await extract(options(app, { config: false }))).catalogs[0].entries).toEqual([]);
});

test('bad sources are diagnostics, and bad options reject', async () => {
  const app = project({ 'a.js': "_('a" });
  expect(await extract(options(app))).toMatchObject({ status: 2, diagnostics: [{ code: 'syntax' }] });
  await expect(extract(options(app, { outputFoldr: 'x' }))).rejects.toThrow('unknown option "outputFoldr"');
});

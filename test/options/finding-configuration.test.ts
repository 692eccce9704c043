import { describe, expect, test } from 'vitest';
import { project } from '../support/project';

const CONFIGURATION = '{ "outputFolder": "locale", "keyword": "tr" }';

test.each([
  ['ts', 'export default'],
  ['mts', 'export default'],
  ['cts', 'module.exports ='],
])('potsmith.config.%s is read, with what it imports', (extension, exporting) => {
  const app = project({
    'a.js': "tr('Tide')",
    'names.ts': "export enum Names { Own = 'tr' }",
    [`potsmith.config.${extension}`]: `import type { Config } from 'potsmith';
      import { Names } from './names';
      ${exporting} { outputFolder: 'locale', keyword: Names.Own } satisfies Config;`,
  });
  expect(app.potsmith('extract').status).toBe(0);
  expect(app.msgids()).toEqual(['Tide']);
});

test('a configuration that is not UTF-8 is an error that says so', () => {
  const app = project({ 'potsmith.config.json': Buffer.from('{\n"packageName": "Café" }', 'latin1') });
  expect(app.extract()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^potsmith\.config\.json:2:\d+: error: .* not valid UTF-8/),
  });
});

describe('in a folder below the configuration', () => {
  function nested(top = '.') {
    const app = project({
      'potsmith.config.json': CONFIGURATION,
      'a.js': "tr('Top')",
      'src/b.js': "tr('Below'); _('Plain')",
    });
    app.git('init', top);
    return { ...app, below: (...args) => app.run('potsmith', args, { cwd: app.path('src') }) };
  }

  test('a command that lacks its folder does what it would do up there', () => {
    const app = nested();
    for (const command of ['extract', 'init --locale de', 'merge', 'stats', 'lint'])
      expect(app.below(...command.split(' ')).status, command).toBe(0);
    expect(app.msgids()).toEqual(['Below', 'Plain', 'Top']);
    expect(app.potsmith('extract', '--check').status).toBe(0);
  });

  test('a command that has its folder does not look', () => {
    const app = nested();
    app.below('extract', '--output-folder', 'out');
    expect(app.msgids('src/out/default.pot')).toEqual(['Plain']);
  });

  test('the search ends at the top of the repository', () => {
    expect(nested('src').below('extract').stderr).toContain('--output-folder is required');
  });
});

test('the remedy undoes a configured check', () => {
  const app = project({
    'a.js': "_('Tide')",
    'potsmith.config.json': '{ "outputFolder": "locale", "check": true }',
  });
  const [, command] = /help: run npx potsmith (.*)/.exec(app.potsmith('extract').stderr);
  expect(app.potsmith(...command.split(' ')).status).toBe(0);
  expect(app.msgids()).toEqual(['Tide']);
});

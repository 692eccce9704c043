import { expect, test } from 'vitest';
import { project } from '../support/project';

const OPTIONS = JSON.stringify({ outputFolder: 'po', keyword: 't', noDefaultKeywords: true });

test.each([
  ['potsmith.config.json', `\uFEFF${OPTIONS}`],
  ['potsmith.config.js', `module.exports = ${OPTIONS}`],
  ['potsmith.config.cjs', `module.exports = ${OPTIONS}`],
  ['potsmith.config.mjs', `export default ${OPTIONS}`],
  ['package.json', `{ "potsmith": ${OPTIONS} }`],
])('%s is found', (name, content) => {
  const app = project({ [name]: content, 'a.js': "t('a'); _('no')" });
  expect(app.run('extract', []).status).toBe(0);
  expect(app.msgids('po/default.pot')).toEqual(['a']);
});

test("a configuration's paths and patterns start from itself", () => {
  const config = {
    outputFolder: 'po',
    files: ['src/**/*.js'],
    exclude: ['./src/old/'],
    overrides: [{ files: ['src/b.js'], keyword: ['t'] }],
  };
  const app = project({
    'app/c.json': JSON.stringify(config),
    'app/src/a.js': "_('a')",
    'app/src/b.js': "t('b')",
    'app/src/old/c.js': "_('no')",
    'src/d.js': "_('no')",
  });
  app.run('extract', ['--config', 'app/c.json']);
  expect(app.entries('app/po/default.pot').map(({ references }) => references[0])).toEqual([
    '../src/a.js:1',
    '../src/b.js:1',
  ]);
});

test('flags win, keywords add up, and named inputs replace the configured ones', () => {
  const config = {
    path: ['lib'],
    defaultDomain: 'x',
    keyword: ['t'],
    overrides: [{ files: ['*.js'], whitespace: 'collapse' }],
  };
  const app = project({
    'potsmith.config.json': JSON.stringify(config),
    'lib/a.js': "t('no')",
    'src/a.js': "t(' a'); u('b')",
  });
  app.extract('src', '--default-domain', 'y', '-ku', '--whitespace', 'keep');
  expect(app.msgids('locale/y.pot')).toEqual([' a', 'b']);
});

test('overrides set language, keywords, whitespace, encoding and domain for some files', () => {
  const overrides = [
    {
      files: ['views/**', '!views/raw/**'],
      language: '.html=handlebars',
      keyword: ['t'],
      whitespace: 'collapse',
    },
    { files: ['old'], fromCode: 'latin1', defaultDomain: 'old' },
  ];
  const app = project({
    'potsmith.config.json': JSON.stringify({ overrides }),
    'views/a.html': '{{t " a  b "}}',
    'views/raw/a.js': "t('no'); _(' c ')",
    'old/a.js': Buffer.from("_('é')", 'latin1'),
  });
  app.extract();
  expect([app.msgids(), app.msgids('locale/old.pot')]).toEqual([[' c ', 'a b'], ['é']]);
});

test('the opposite of a switch undoes the configuration', () => {
  const config = { strict: true, defaultKeywords: false };
  const app = project({ 'a.js': "_('a'); t('b'); t(c)", 'potsmith.config.json': JSON.stringify(config) });
  expect(app.extract('--no-strict', '--default-keywords', '-k=t').status).toBe(0);
  expect(app.msgids()).toEqual(['a', 'b']);
});

import { createRequire } from 'node:module';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { generatedId } from '../../src/catalog/lingui';
import { editor } from '../support/editor';
import { project, REPOSITORY } from '../support/project';

const load = createRequire(`${REPOSITORY}/package.json`);
const source = (...lines) => ["import { t } from '@lingui/macro';", ...lines].join('\n');
const HEADER = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=utf-8\\n"\n"Language: de\\n"\n';
const catalog = (...entries) => [HEADER, ...entries].join('\n');
const entry = (msgid, msgstr, above = '') =>
  `${above}msgid ${JSON.stringify(msgid)}\nmsgstr ${JSON.stringify(msgstr)}\n`;
const EXPLICIT = '#. js-lingui-explicit-id\n';
const idOf = (text, major = 6) => generatedId(text, undefined, major);

function app(files, options = {}, version = '6') {
  const potsmith = {
    preset: 'lingui',
    files: ['a.js'],
    outputFolder: 'po',
    sourceLocale: 'en',
    templateName: 'en.po',
    addLocation: 'never',
    format: 'lingui',
    ...options,
  };
  return project({
    'package.json': JSON.stringify({ dependencies: { '@lingui/core': version }, potsmith }),
    ...files,
  });
}

const TWINS = {
  'a.js': source('t`Help`;', 't({ id: "Help", message: "Ask {who}" });'),
  'po/en.po': catalog(entry('Help', 'Ask {who}', EXPLICIT), entry('Help', 'Help')),
  'po/de.po': catalog(entry('Help', '', EXPLICIT), entry('Help', 'Hilfe')),
};

describe('sync', () => {
  test.each(['en.po', 'none', 'default.pot'])(
    'with the template %s fills in the source locale, and guesses nothing',
    (templateName) => {
      const site = app(
        {
          'a.js': source('t`Oars`;', 't`Anchor`;', 't({ id: "z", message: "Bow" });', 't({ id: "bare" });'),
          'po/en.po': HEADER,
          'po/de.po': catalog(
            entry('Anchor', 'Anker', '# Mine\n#, fuzzy\n'),
            entry('Oar', 'Ruder', '#: a.js:9\n'),
          ),
        },
        { templateName },
      );
      expect(site.potsmith('sync').status).toBe(0);
      expect(site.read('po/en.po')).toBe(
        catalog(
          entry('bare', 'bare', EXPLICIT),
          entry('Anchor', 'Anchor'),
          entry('z', 'Bow', EXPLICIT),
          entry('Oars', 'Oars'),
        ),
      );
      expect(site.read('po/de.po')).toBe(
        catalog(
          entry('bare', '', EXPLICIT),
          entry('Anchor', 'Anker', '# Mine\n#, fuzzy\n'),
          entry('z', '', EXPLICIT),
          '#: a.js:9\n#~ msgid "Oar"\n#~ msgstr "Ruder"\n',
          entry('Oars', ''),
        ),
      );
      expect(site.potsmith('sync', '--check').status).toBe(0);
    },
  );

  test.each([
    ['5', 'msgid ""\n"Oar\\n"\n"Mast"\n'],
    ['6', 'msgid "Oar\\n"\n"Mast"\n'],
  ])('and init lay out as Lingui %s does, in a folder for each locale', (version, lines) => {
    const site = app({ 'a.js': source('t`Oar\nMast`;') }, { templateName: 'en/{domain}.po' }, version);
    site.potsmith('sync');
    site.potsmith('init', 'pt_BR');
    expect(site.read('po/pt-BR/default.po')).toContain(`\n\n${lines}msgstr ""\n`);
  });

  test('adds the fields of Lingui 5 to the header of a file that changes, and of no other', () => {
    const site = app({ ...TWINS, 'po/de.po': HEADER }, {}, '5');
    site.potsmith('sync');
    expect(site.read('po/de.po')).toContain(`${HEADER}"Project-Id-Version: \\n"\n`);
    expect(site.read('po/en.po')).toBe(TWINS['po/en.po']);
  });

  test('makes one twin obsolete, and brings it back', () => {
    const site = app({ ...TWINS, 'a.js': source('t({ id: "Help", message: "Ask {who}" });') });
    site.potsmith('sync');
    expect(site.read('po/de.po')).toBe(
      catalog(entry('Help', '', EXPLICIT), '#~ msgid "Help"\n#~ msgstr "Hilfe"\n'),
    );
    site.write({ 'a.js': TWINS['a.js'] });
    site.potsmith('sync');
    expect(site.read('po/de.po')).toBe(TWINS['po/de.po']);
  });

  test('keeps the order of messages that are level, and a NUL in a text', () => {
    const de = catalog(entry('b', 'B', EXPLICIT), `${EXPLICIT}msgid "a"\nmsgstr "\0"\n`);
    const site = app(
      { 'a.js': source('t({ id: "a" });', 't({ id: "b" });'), 'po/de.po': de },
      { templateName: 'none' },
    );
    expect(site.potsmith('sync').status).toBe(0);
    expect(site.read('po/de.po')).toBe(de);
  });

  test('reports damage in a catalog that has the right messages', () => {
    const site = app({ ...TWINS, 'po/de.po': TWINS['po/de.po'].replace('Hilfe', '\\q') });
    expect(site.potsmith('sync')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a valid escape'),
    });
  });
});

describe('compile', () => {
  const COMPILED = { Help: ['Ask ', ['who']], [idOf('Help')]: ['Hilfe'] };
  const compiled = (site, locale = 'de', ...flags) => {
    const { stderr } = site.potsmith(
      'compile',
      '--output-folder',
      'out',
      '--file-name',
      '{locale}.json',
      ...flags,
    );
    return { stderr, ...JSON.parse(site.read(`out/${locale}.json`)) };
  };

  test('falls back on the wider locale and then the source locale, and ships nothing fuzzy, obsolete or invalid', () => {
    const site = app({
      'po/en.po': catalog(...['A', 'B', 'C', 'D'].map((text) => entry(text, `${text}!`))),
      'po/de.po': catalog(entry('A', 'de'), entry('B', 'guess', '#, fuzzy\n')),
      'po/de-AT.po': catalog(entry('A', ''), entry('C', '{open'), '#~ msgid "E"\n#~ msgstr "gone"\n'),
    });
    const { messages, stderr } = compiled(site, 'de-AT');
    expect(messages).toEqual({
      [idOf('A')]: ['de'],
      [idOf('B')]: ['B!'],
      [idOf('C')]: ['C!'],
      [idOf('D')]: ['D!'],
    });
    expect(stderr).toContain('[invalid-message]');
  });

  test('has the ids and the bare strings of Lingui 4', () => {
    const site = app({ 'po/de.po': catalog(entry('Oar 1', 'Ruder')) }, {}, '^4.1');
    expect(compiled(site).messages).toEqual({ [idOf('Oar 1', 4)]: 'Ruder' });
  });

  test("gives the pseudo-locale an explicit id's text", () => {
    expect(compiled(app(TWINS), 'en_XA', '--pseudo').messages.Help).toEqual(['»Ášķ ', ['who'], '«']);
  });

  test('keeps translations as text in each kind of module', async () => {
    const text = '</script>");throw 1;//\\\u2028';
    const site = app({ 'po/de.po': catalog(entry('__proto__', text, EXPLICIT)) });
    for (const name of ['de.js', 'de.mjs', 'de.ts']) {
      site.potsmith('compile', '--output-folder', 'out', '--file-name', name.replace('de', '{locale}'));
      const path = site.path(`out/${name}`);
      const { messages } = name === 'de.js' ? load(path) : await import(path);
      expect(Object.entries(messages)).toEqual([['__proto__', [text]]]);
      expect(site.read(`out/${name}`)).not.toContain('</');
    }
  });

  test('works in memory', () => {
    const { compileCatalog, readCatalog } = load('./dist');
    const [{ name, content }] = compileCatalog(readCatalog(TWINS['po/en.po']), {
      format: 'lingui',
      fileName: '{locale}.json',
    });
    expect([name, JSON.parse(content).messages]).toEqual([
      'de.json',
      { ...COMPILED, [idOf('Help')]: ['Help'] },
    ]);
  });

  test('works through Vite and webpack', { timeout: 60_000 }, async () => {
    const site = app({ ...TWINS, 'main.js': "export { messages } from './po/de.po';" });
    const entry = site.path('main.js');
    await build({
      root: site.root,
      logLevel: 'silent',
      plugins: [load('./dist/vite')()],
      build: { lib: { entry, formats: ['cjs'], fileName: () => 'vite.js' } },
    });
    const compiler = webpack({
      mode: 'none',
      context: site.root,
      entry,
      output: { path: site.path('dist'), filename: 'webpack.js', library: { type: 'commonjs2' } },
      module: { rules: [{ test: /\.po$/, loader: load.resolve('./dist/webpack') }] },
    });
    await new Promise((resolve) => compiler.run(resolve));
    for (const name of ['vite', 'webpack'])
      expect(load(site.path(`dist/${name}.js`)).messages).toEqual(COMPILED);
  });
});

describe('lint', () => {
  const OARS = '{n, plural, one {# oar} other {# oars}}';
  const NUMBERED = '{n, plural, one {<0>{0}</0> vote} other {<1>{1}</1> votes}}';
  const SELECT = '{who, select, crew {Ours} other {Theirs}}';
  test.each([
    ['de', 'Hi {name}', 'Hallo {name', 'is not a valid ICU message'],
    ['de', OARS, '{n, plural, eins {# Ruder} other {# Riemen}}', 'is not a valid ICU message'],
    ['de', 'Hi {name}', 'Hallo {Name}', 'drops {name} and adds {Name}'],
    ['fr', 'Of {name}', "d'{name}'", 'starts a quotation'],
    ['de', OARS, 'Riemen', 'drops {n}'],
    ['de', 'Read <0>this</0>', 'Lies das', 'drops a numbered tag'],
    ['ja', NUMBERED, '{1}', 'drops a numbered tag'],
    ['de', OARS, '{n, plural, one {# Ruder}}', 'has no branch for "other"'],
    ['pl', OARS, '{n, plural, one {# wiosło} other {# wioseł}}', 'has no branch for "few", "many"'],
    ['de', SELECT, '{who, select, Besatzung {Uns} other {Ihnen}}', 'has no branch for "crew"'],
    ['fr', 'Of <0>{name}</0>', "L'<0>eau</0> d'{name}", undefined],
    ['ja', NUMBERED, '{n, plural, other {<1>{1}</1>票}}', undefined],
    ['ja', OARS, '{n}本', undefined],
    ['pl', OARS, '{n, plural, =1 {wiosło} few {# wiosła} other {# wioseł}}', undefined],
    ['de', '{0} oar{1}', '{0} Ruder', undefined],
    ['de', "Type '{word}'", 'Tippe „{word}“', undefined],
    ['de', '50%d off\n', 'Halber Preis', undefined],
  ])('in %s, %j as %j: %s', (locale, msgid, msgstr, finding) => {
    const site = app({
      [`po/${locale}.po`]: catalog(entry(msgid, msgstr)).replace('Language: de', `Language: ${locale}`),
    });
    const { stdout, stderr } = site.potsmith('lint');
    if (finding) expect(stdout + stderr).toContain(finding);
    else expect(stdout + stderr).not.toMatch(/error|warning/);
  });

  test("compares an explicit id's translation with its text, and takes twins for no duplicates", () => {
    expect(app(TWINS).potsmith('lint').status).toBe(0);
    const { stdout, stderr } = app({
      ...TWINS,
      'po/de.po': catalog(entry('Help', 'Frag', EXPLICIT)),
    }).potsmith('lint');
    expect(stdout + stderr).toContain('drops {who}');
  });
});

test('stats counts each twin', () => {
  expect(app(TWINS).potsmith('stats', '--locale', 'de').stdout).toMatch(/de +default +1 +0 +1 +50/);
});

test("the editor shows an explicit id's text, and saves to that twin alone", async () => {
  const site = app(TWINS);
  const { ask, find } = await editor(site);
  const { catalogs } = await ask('/catalogs');
  const message = await find(catalogs.find(({ locale }) => locale === 'de').id, 'Ask {who}');
  await message.save(['Frag\n{who}']);
  expect(site.read('po/de.po')).toBe(
    catalog(`${EXPLICIT}msgid "Help"\nmsgstr "Frag\\n"\n"{who}"\n`, entry('Help', 'Hilfe')),
  );
});

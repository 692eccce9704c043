import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { setup } from '../../src/library';
import { codes, entry, po } from '../support/catalogs';
import { project } from '../support/project';

const WORDS = Array.from({ length: 30 }, (_, n) => `Sentence number ${n}`);
const calls = (spell, words = WORDS) => `${words.map(spell).join('\n')}\n`;
const template = (reference?, words = WORDS) =>
  po(...words.map((word, n) => entry(word, '', ...(reference ? [`#: ${reference(n)}`] : []))));
const planOf = (files) => setup({ cwd: project(files).root });

/** Sets a repository up, empties these catalogs, and has sync fill them again. */
function adopted(files, ...catalogs) {
  const app = project(files);
  expect(app.potsmith('setup', '--yes').status).toBe(0);
  for (const name of catalogs) app.write({ [name]: po() });
  const { status, stderr } = app.potsmith('sync');
  expect(status, stderr).toBe(0);
  return { ...app, configuration: JSON.parse(app.read('potsmith.config.json')) };
}

describe('from a template', () => {
  const source = `<?php\n${calls((word) => `say($user, '${word}');`)}says('menu', 'An oar', '%d oars', $n);\n`;
  const plural = entry(['An oar', '%d oars'], undefined, 'msgctxt "menu"');

  test.each([
    ['right', (n) => `lib/a.php:${n + 2}`],
    ['drifted', (n) => `lib/a.php:${n + 900}`],
    ['without lines', () => 'lib/a.php'],
    ["from somebody else's machine", () => '/home/kai/pier/lib/a.php:1'],
    ['absent', undefined],
  ])('it learns keywords and their positions where references are %s', (_, reference) => {
    const app = adopted(
      { 'lib/a.php': source, 'lang/pier.pot': `${template(reference)}\n${plural}` },
      'lang/pier.pot',
    );
    expect(app.configuration.keyword).toEqual(['say:2', 'says:1c,2,3']);
    expect(app.msgids('lang/pier.pot').sort()).toEqual([...WORDS, 'An oar'].sort());
    expect(app.list('lang')).toEqual(['pier.pot']);
  });

  test('it learns the language of .html files, with the whitespace that the template has', () => {
    const app = adopted(
      {
        'views/a.html': calls((word) => `{% trans %}\n  ${word}\n{% endtrans %}`),
        'po/site.pot': template(() => 'views/a.html'),
      },
      'po/site.pot',
    );
    expect(app.msgids('po/site.pot').sort()).toEqual(WORDS.toSorted());
  });

  test('test data gets no project, and tests and bundles are left out, but not their whole language', async () => {
    const { configuration, templates } = await planOf({
      'src/a.py': calls((word) => `_('${word}')`),
      'src/lib.js': `${'_("Made");'.repeat(9000)}\n`,
      'tests/b.py': calls((word) => `_('Only a test of ${word}')`),
      'tests/data/other.pot': template(),
      'po/app.pot': template(() => 'src/a.py'),
    });
    expect(templates.map(({ template }) => template)).toEqual(['po/app.pot']);
    expect(configuration.files).toEqual(['src', '!src/lib.js']);
  });

  test('it says why a message is missing or new', async () => {
    const { templates } = await planOf({
      'a.js': `${calls((word) => `_('${word}')`, WORDS.slice(1))}_('Fresh')`,
      'po/app.pot': template(() => 'a.js'),
    });
    expect(templates[0].comparison).toMatchObject({
      found: 29,
      total: 30,
      missing: [{ msgid: WORDS[0], reason: 'a.js no longer has it' }],
      added: [{ msgid: 'Fresh' }],
    });
  });

  test('a damaged template or manifest is a warning with its line, and a translation serves instead', async () => {
    const result = await planOf({
      'a.js': calls((word) => `say('${word}')`),
      'package.json': '{\n  "name": \n}',
      'po/app.pot': po('msgid "Oar\n'),
      'po/de/app.po': template(() => 'a.js'),
    });
    expect(result.status).toBe(0);
    expect(result.diagnostics.map(({ severity, file, line }) => [severity, file, line])).toEqual([
      ['warning', 'po/app.pot', 7],
      ['warning', 'package.json', 3],
    ]);
    expect(result.configuration).toMatchObject({ keyword: 'say', outputFolder: 'po' });
  });

  test('packages that are alike share one entry of projects', () => {
    const other = WORDS.map((word) => `Other ${word}`);
    const app = adopted(
      {
        'packages/a/src/a.js': calls((word) => `_('${word}')`),
        'packages/a/l10n/app.pot': template(() => 'src/a.js:1'),
        'packages/b/src/a.js': calls((word) => `_('${word}')`, other),
        'packages/b/l10n/app.pot': template(() => 'src/a.js:1', other),
      },
      'packages/b/l10n/app.pot',
    );
    expect(app.configuration.projects.map(({ root }) => root)).toEqual(['packages/{a,b}']);
    expect(app.msgids('packages/b/l10n/app.pot').sort()).toEqual(other.sort());
  });
});

describe('from the framework', () => {
  test('a Django project that commits no template does not start to', () => {
    const app = adopted({
      'requirements.txt': 'Django==5.0\n',
      'shop/templates/a.html': calls((word) => `{% translate "${word}" %}`),
      'locale/de/LC_MESSAGES/django.po': po(...WORDS.slice(2).map((word) => entry(word, 'Satz'))),
    });
    expect(app.list('locale')).toEqual(['de']);
    expect(app.list('locale/de/LC_MESSAGES')).toEqual(['django.mo', 'django.po']);
    expect(app.msgids('locale/de/LC_MESSAGES/django.po')).toHaveLength(30);
  });

  test('a WordPress plug-in gets its own name, domain and file names', () => {
    const app = adopted({
      'pier.php': "<?php\n/* Plugin Name: The Pier\nText Domain: pier */\n_e('Oar', 'pier'); _e('Core');",
    });
    expect(app.potsmith('init', 'de_DE').status).toBe(0);
    expect(app.potsmith('sync').status).toBe(0);
    expect(app.list('languages')).toEqual([
      'pier-de_DE.l10n.php',
      'pier-de_DE.mo',
      'pier-de_DE.po',
      'pier.pot',
    ]);
    expect(app.read('languages/pier.pot')).toContain('Project-Id-Version: The Pier');
  });

  test('the settings of vue3-gettext are read, and not run', async () => {
    const { configuration } = await planOf({
      'package.json': '{"dependencies": {"vue3-gettext": "4"}}',
      'gettext.config.js':
        "throw 1; module.exports = { input: { path: './web' }, output: { path: './web/lang', splitJson: true } };",
      'web/A.vue': '<template>{{ $gettext("Oar") }}</template>',
    });
    expect(configuration).toMatchObject({
      files: ['web'],
      outputFolder: 'web/lang',
      format: 'vue-gettext',
      fileName: '{locale}.json',
    });
  });

  test("Lingui's configuration gives the places and the options", async () => {
    const { configuration } = await planOf({
      'web/lingui.config.ts': `export default { sourceLocale: 'fr', orderBy: 'origin', // orderBy: 'messageId'
        catalogs: [{ path: '<rootDir>/i18n/{locale}/web', include: ['<rootDir>/src'], exclude: ['src/*.stories.tsx'] }],
        compileNamespace: 'ts', format: formatter({ lineNumbers: false }) };`,
      'web/src/a.js': "import { t } from '@lingui/core/macro';\nt`Rame`;",
    });
    expect(configuration).toMatchObject({
      files: ['web/src', '!web/src/*.stories.tsx'],
      sort: 'origin',
      addLocation: 'file',
      outputFolder: 'web/i18n',
      defaultDomain: 'web',
      templateName: 'fr/{domain}.po',
      fileName: '{locale}/{domain}.ts',
    });
  });

  test('a catalog may be named for its locale twice', () => {
    const app = adopted({
      'lingui.config.js':
        "module.exports = { sourceLocale: 'en', catalogs: [{ path: 'l/{locale}/{locale}', include: ['a.js'] }] };",
      'a.js': "import { t } from '@lingui/core/macro';\nt`Oar`;",
      'l/en/en.po': '',
      'l/de/de.po': po(),
    });
    expect([app.msgids('l/de/de.po'), app.list('l/de')]).toEqual([['Oar'], ['de.js', 'de.po']]);
  });

  test("it says that Lingui's other catalog formats are not supported", async () => {
    const { notes, files } = await planOf({
      'lingui.config.js': "import { formatter } from '@lingui/format-json';",
    });
    expect([notes, files]).toEqual([[expect.stringContaining('the format json')], []]);
  });

  test('with keys it extracts nothing, says so, and sets up the other commands', async () => {
    const { configuration, notes } = await planOf({
      'package.json': '{"dependencies": {"i18next": "26"}}',
      'locales/en.json': '{"oar": "Oar"}',
      'locales/de.json': '{"oar": "Ruder"}',
    });
    expect(configuration).toEqual({ localeFolder: 'locales' });
    expect(notes[0]).toContain('does not extract');
  });
});

describe('writing', () => {
  const FILES = {
    'a.js': "_('Oar')",
    'package.json': '{\r\n\t"scripts": {\r\n\t\t"i18n": "own"\r\n\t}\r\n}\r\n',
  };

  test.each([[[]], [['--yes', '--dry-run']]])('outside a terminal, %j writes nothing', (flags) => {
    const app = project(FILES);
    expect(app.potsmith('setup', ...flags).status).toBe(0);
    expect([app.list('.'), app.read('package.json')]).toEqual([
      ['a.js', 'package.json'],
      FILES['package.json'],
    ]);
  });

  test('it overwrites no configuration and no script, and keeps the layout of package.json', async () => {
    const app = project({ ...FILES, 'potsmith.config.json': '{}' });
    const result = await setup({ cwd: app.root, yes: true });
    expect([result.written, codes(result), result.notes.length]).toEqual([['package.json'], [], 2]);
    expect(app.read('potsmith.config.json')).toBe('{}');
    expect(app.read('package.json')).toBe(
      FILES['package.json'].replace('"own"', '"own",\r\n\t\t"i18n:check": "potsmith sync --check"'),
    );
  });

  test.each([
    [{}, '.git/hooks/pre-push'],
    [{ '.husky/pre-commit': '' }, '.husky/pre-push'],
    [{ 'lefthook.yml': 'colors: false' }, '.lefthook/pre-push/potsmith.sh'],
  ])('with %j, --hooks writes %s, once', (more, hook) => {
    const app = project({ ...FILES, '.gitattributes': '* text=auto', ...more });
    app.commit();
    for (const _ of [1, 2]) expect(app.potsmith('setup', '--yes', '--hooks').status).toBe(0);
    expect(app.read(hook)).toContain('potsmith extract --check --pre-push');
    expect(statSync(app.path(hook)).mode & 0o100).toBe(0o100);
    expect(app.read('.gitattributes')).toBe('* text=auto\n*.po merge=potsmith\n*.pot merge=potsmith\n');
  });
});

describe('a bare extract', () => {
  const MISSED = { 'a.js': calls((word) => `say('${word}')`), 'po/app.pot': template(() => 'a.js') };

  test.each([
    ['a fuller template', MISSED],
    ['a framework', { 'pier.php': "<?php /* Plugin Name: Pier */ _e('Oar', 'pier');" }],
  ])('points to setup, with no sign of success, beside %s', (_, files) => {
    const { status, stderr } = project(files).extract();
    expect([status, stderr.includes('[needs-setup]'), stderr.includes('✔')]).toEqual([0, true, false]);
  });

  test.each([
    ['the defaults are right', { ...MISSED, 'a.js': calls((word) => `_('${word}')`) }, []],
    ['keywords are named', MISSED, ['--keyword=t']],
    ['inputs are named', MISSED, ['a.js']],
  ])('says nothing where %s', (_, files, flags) => {
    expect(project(files).extract(...flags).stderr).not.toContain('needs-setup');
  });
});

import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { copyExample, project } from '../../support/project';

test('the example application gives its two templates', () => {
  const app = project();
  copyExample(app);
  const { status, stdout, stderr } = app.run('extract', ['--strict']);
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: '',
    stderr: '✔ 16 messages in 2 domains from 5 files; wrote locale/default.pot, locale/mail.pot\n',
  });
  expect(app.msgids('locale/mail.pot')).toContain('Your ferry ticket');
});

test('a template in full', () => {
  const app = project({
    'src/b.js': "// TRANSLATORS: a boat's\n_('Oar');\n__p('verb', 'Row %s');",
    'src/old rig.js': "\n// TRANSLATORS: a boat's\n__n('Oar', 'Oars', n); _('Oar');",
  });
  app.extract(
    '--package-name',
    'boats',
    '--package-version=2',
    '--msgid-bugs-address=a@example.com',
    '--copyright-holder',
    'Boats Ltd',
  );
  expect(app.read()).toBe(String.raw`# Copyright (C) Boats Ltd
msgid ""
msgstr ""
"Project-Id-Version: boats 2\n"
"Report-Msgid-Bugs-To: a@example.com\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"
"X-Generator: potsmith\n"

#. TRANSLATORS: a boat's
#: ../src/b.js:2 ${'\u2068'}../src/old rig.js${'\u2069'}:3
msgid "Oar"
msgid_plural "Oars"
msgstr[0] ""
msgstr[1] ""

#: ../src/b.js:3
#, javascript-format
msgctxt "verb"
msgid "Row %s"
msgstr ""
`);
});

test.each([
  [['--references-relative-to', 'src'], '#: a.js:2 a.js:3\nmsgid "one'],
  [['--add-location', 'file'], '#: ../src/a.js\nmsgid "one'],
  [['--add-location', 'never'], '\n\nmsgid "one'],
  [['--width', '20'], 'msgid ""\n"one two three "\n"four five"'],
  [['--width', '20', '--no-wrap'], 'msgid "one two three four five"'],
  [['--sort', 'file'], 'msgid "z"\nmsgstr ""\n\n#: ../src/a.js:2'],
])('%j shapes the file', (args, expected) => {
  const app = project({
    'src/a.js': "_('z');\n_('one two three four five');\n_('one two three four five');",
  });
  app.extract(...args);
  expect(app.read()).toContain(expected);
});

test('the bytes depend on neither file order, locale, time zone nor line endings', () => {
  const files = { 'a.js': "_('é');\n_('Z');\n", 'B.js': "// TRANSLATORS: x\n_('z');\n_('Z');\n" };
  const [one, other] = [
    project(files),
    project(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('\n', '\r\n')])),
    ),
  ];
  one.extract('a.js', 'B.js');
  other.run('extract', ['--output-folder', 'locale', 'B.js', 'a.js'], {
    env: { LC_ALL: 'sv_SE.UTF-8', TZ: 'Asia/Tokyo' },
  });
  expect(other.read()).toBe(one.read());
});

test('the default domain is written even when it is empty', () => {
  const app = project({ 'a.js': "__d('mail', 'a')" });
  app.extract('--default-domain', 'app');
  expect(app.list('locale')).toEqual(['app.pot', 'mail.pot']);
});

test('an unchanged file is left alone; a changed one keeps its link and permissions', () => {
  const app = project({ 'a.js': "_('a')", 'real.pot': '', 'locale/keep': '' });
  symlinkSync('../real.pot', app.path('locale/default.pot'));
  chmodSync(app.path('real.pot'), 0o640);
  app.extract();
  const first = statSync(app.path('real.pot'));
  expect(app.extract().stderr).toContain('up to date');
  expect(statSync(app.path('real.pot'))).toMatchObject({
    ino: first.ino,
    mtimeMs: first.mtimeMs,
    mode: 0o100640,
  });
  expect(lstatSync(app.path('locale/default.pot')).isSymbolicLink()).toBe(true);
  expect(app.msgids('real.pot')).toEqual(['a']);
});

test("a domain that is gone draws a warning, and --prune deletes potsmith's own files only", () => {
  const app = project({
    'a.js': "__d('mail', 'a')",
    'locale/other.pot': 'msgid ""\nmsgstr ""\n\nmsgid "X-Generator: potsmith\\n"\nmsgstr ""\n',
  });
  app.extract();
  app.write({ 'a.js': "_('a')", 'bad.js': "_('" });
  app.extract('--prune', '--keep-going');
  app.write({ 'bad.js': '' });
  expect(app.extract().stderr).toContain('locale/mail.pot: warning: no source uses this domain');
  expect(app.extract('--prune', '--check').status).toBe(1);
  expect(app.extract('--prune').stderr).toContain('deleted locale/mail.pot');
  expect(app.list('locale')).toEqual(['default.pot', 'other.pot']);
});

test('a link to a file that is not there yet is written through', () => {
  const app = project({ 'a.js': "_('a')", 'locale/keep': '' });
  symlinkSync('../real.pot', app.path('locale/default.pot'));
  app.extract();
  expect(app.msgids('real.pot')).toEqual(['a']);
});

test('--prune leaves one file when a domain changes its letter case', () => {
  const app = project({ 'a.js': "dgettext('Mail', 'a')" });
  app.extract();
  app.write({ 'a.js': "dgettext('mail', 'b')" });
  app.extract('--prune');
  expect(app.list('locale').map((name) => name.toLowerCase())).toEqual(['default.pot', 'mail.pot']);
  expect(app.msgids('locale/mail.pot')).toEqual(['b']);
});

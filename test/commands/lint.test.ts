import { describe, expect, test } from 'vitest';
import { lint } from '../../src/library';
import { codes, entry, header, obsolete, po, RUSSIAN } from '../support/catalogs';
import { project } from '../support/project';

const linted = (files, options = {}) => lint({ cwd: project(files).root, localeFolder: '.', ...options });
const findings = async (content, options = {}) =>
  (await linted({ 'de.po': content }, options)).diagnostics.map(({ code, message }) => `${code}: ${message}`);

describe('a translation', () => {
  test.each([
    ['to %s', 'nach', 'placeholders', 'drops %s'],
    ['home', 'nach %s', 'placeholders', 'adds %s'],
    ['%d left', '%s übrig', 'placeholders', 'drops %d and adds %s'],
    ['%1$s to %2$s', '%2$s', 'placeholders', 'drops %1$s'],
    ['to %{port}', 'nach %{Hafen}', 'placeholders', 'drops %{port} and adds %{Hafen}'],
    ['to %{port}', 'nach % {port}', 'placeholders', 'drops %{port}'],
    ['to %{port}', 'nach %{ port }', 'placeholders', 'drops %{port}'],
    ['%<count>d left', 'übrig', 'placeholders', 'drops %<count>d'],
    ['to %(port)s', 'nach %(port)', 'placeholders', 'drops %(port)s'],
    ['to {port}', 'nach {Hafen}', 'placeholders', 'adds {Hafen}'],
    ['to {0}', 'nach', 'placeholders', 'drops {0}'],
    ['to {{port}}', 'nach {port}', 'placeholders', 'drops {{port}}'],
    ['{n, plural, other {seats}}', '{z, plural, other {Plätze}}', 'placeholders', 'drops {n'],
    [
      '{name} has {n, plural, other {# x}}',
      '{nom} a {n, plural, other {# x}}',
      'placeholders',
      'drops {name} and adds {nom}',
    ],
    ['{n, plural, other {# by {name}}}', '{n, plural, other {name}}', 'placeholders', 'drops {name}'],
    [['%d seat', '%d seats'], ['%d Platz', 'Plätze'], 'placeholders', 'msgstr[1] of "%d seat" drops %d'],
    [
      ['%{who} has %{count} seat', '%{who} has %{count} seats'],
      ['%{count} Platz', '%{who} %{count}'],
      'placeholders',
      'drops %{who}',
    ],
    [
      ['a seat for %{who}', '%{seats} for %{who}'],
      ['ein Platz', '%{seats} %{who}'],
      'placeholders',
      'drops %{who}',
    ],
    [
      ['the seat of %{who}', 'the seats of %{who}'],
      ['der Platz', 'die Plätze von %{who}'],
      'placeholders',
      'drops %{who}',
    ],
    ['%s to %s', '%s nach %s', 'unnamed-placeholders', '%s, %s'],
    ['tide', '<script>go()</script>', 'markup', '"<script>", "</script>"'],
    ['tide', '<img src=x onerror=go()', 'markup', '<img'],
    ['tide', '<my-tide>', 'markup', '<my-tide>'],
    ['<b>tide</b>', '<b onclick="go()">Tide</b>', 'markup', 'onclick'],
    ['<a href="/a">tide</a>', '<a href="/b">Tide</a>', 'markup', '/b'],
    ['<bold>tide</bold>', '<fett>Tide</fett>', 'markup', '"<fett>", "</fett>"'],
    ['<no name>', '<i>kein Name', 'markup', '<i>'],
    ['tide\n', 'Tide', 'newlines', 'at the end'],
    ['tide', '\nTide', 'newlines', 'at the start'],
    ['Dock|Open', 'Dock|Offen', 'namespace', '"Dock|"'],
    ['Dock|Open', 'Kai|Offen', 'namespace', '"Kai|"'],
    [['a', 'b'], ['A'], 'plural-count', 'has 1 form, but nplurals is 2'],
    [['a', 'b'], ['A', ''], 'plural-count', 'msgstr[1] of "a" is empty'],
  ])('of %j as %j breaks the rule %s', async (msgid, msgstr, code, text) => {
    const { status, diagnostics } = await linted({ 'de.po': po(entry(msgid, msgstr)) });
    expect([status, diagnostics]).toMatchObject([
      1,
      [{ code, line: 7, message: expect.stringContaining(text) }],
    ]);
  });

  test.each([
    ['%s has %d', '%2$d hat %1$s'],
    ['%{a} %{b}', '%{b} %{a} %{a}'],
    ['%{ port }', '%{port}'],
    ['{{ port }}', '{{port}}'],
    ['%.1f km', '%.2f km'],
    ['100% sure', '100%ig sicher, zu 100 % dabei'],
    ['%{share}% done', '%{share}%-os, %%{share}'],
    ['%d%% done', 'zu %d %% fertig'],
    ['see a%20b', 'siehe a%2Fb%E2%80'],
    ['%b %d, %Y', '%d.%m.%Y'],
    ['use {} or {"a": 1}', 'nimm {"b": 1}'],
    ['{n, plural, one {seat} other {seats}}', '{n, plural, one {Platz} other {Plaetze}}'],
    [
      ['%d seat', '%d seats'],
      ['ein Platz', '%d Plätze'],
    ],
    [
      ['one seat', '%d seats'],
      ['%d Platz', '%d Plätze'],
    ],
    [
      ['%{who} has %{count} seat', '%{who} has %{count} seats'],
      ['%{who} hat einen', '%{who} hat %{count}'],
    ],
    [
      ['%{days} day', '%{days} days'],
      ['ein Tag', '%{days} Tage'],
    ],
    ['<a href="/a" title="Tide">x</a><br>', "<BR/><a title='Ebbe' href='/a'>y</a>"],
    ['{n, plural, other {{name}}}', '{n, plural, other {von {name}}}'],
    [
      ['Delete %{name}?', 'Delete %{count} files?'],
      ['%{count} Datei?', '%{count} Dateien?'],
    ],
    ['<no name>', '<kein Name>'],
    ['less than %<n>d', 'x < %<n>d, a<z'],
    ['Dock|Open', 'Offen'],
    ['Dock|this one', 'diese(r|s)'],
    ['on|off', 'an|aus'],
    ['Tides | Harbour', 'Gezeiten | Hafen'],
    ['Example: (jar|exe)', 'Beispiel: (jar|exe)'],
  ])('of %j as %j is fine', async (msgid, msgstr) => {
    expect(await findings(po(entry(msgid, msgstr)))).toEqual([]);
  });

  const withBareSingular = (one, many) => findings(po(entry([one, many], ['eins', many])));

  test.each([
    ['%{user} has one file', '%{user} has many files', '%{user}'],
    ['%s uploaded a file', '%s uploaded files', '%s'],
    ['Remove %s from the group', 'Remove %s from the groups', '%s'],
    ["%s's file", "%s's files", '%s'],
    ['%{account} has a file', '%{account} has files', '%{account}'],
    ['%{names} was added', '%{names} were added', '%{names}'],
    ['Delete %{name}?', 'Delete %{name}?', '%{name}'],
    ['Delete %s?', 'Delete %s?', '%s'],
    ['Delete %{name}?', 'Delete %{count} files?', '%{name}'],
  ])('of %j and %j may not leave out %s', async (one, many, dropped) => {
    expect(await withBareSingular(one, many)).toEqual([expect.stringContaining(`drops ${dropped}`)]);
  });

  test.each([
    ['%s file', '%s files'],
    ['%s fixed test result', '%s fixed test results'],
    ['<b>%s</b> file', '<b>%s</b> files'],
    ['%s is ready', '%s are ready'],
    ['%s of your files is locked', '%s of your files are locked'],
    ['%s selected', '%s selected'],
    ['File: %d', 'Files: %d'],
    ['File: %{n}', 'Files: %{n}'],
    ['File: {count}', 'Files: {count}'],
  ])('of %j and %j may leave out the count', async (one, many) => {
    expect(await withBareSingular(one, many)).toEqual([]);
  });

  test('is not judged while it cannot ship', async () => {
    expect(
      await findings(po(entry('a %s', 'x', '#, fuzzy'), entry('b %s'), obsolete(entry('c %s', 'x')))),
    ).toEqual([]);
  });

  test.each([
    ['no-c-format', 'a %s', 'b', undefined],
    ['python-format', '%(n)d%% off', '%(n)d% €', 'is not a valid python-format string'],
    ['python-brace-format', 'to {}', 'nach', 'drops {}'],
  ])('is read as its flag %s says', async (flag, msgid, msgstr, text) => {
    const expected = text ? [expect.stringContaining(text)] : [];
    expect(await findings(po(entry(msgid, msgstr, `#, ${flag}`)))).toEqual(expected);
  });

  test('needs the count in a form that is also for 21', async () => {
    const content = header({ rule: RUSSIAN }) + entry(['a day', '%d days'], ['день', '%d дня', '%d дней']);
    expect(await findings(content)).toEqual([
      expect.stringContaining('drops %d; this form is also for n = 21'),
    ]);
  });
});

test.each([
  ['syntax', po('msgid "a')],
  ['encoding', Buffer.from(po(entry('a', 'ä')), 'latin1')],
  ['duplicate', po(entry('a', 'x'), entry('a', 'y'))],
  ['duplicate', po(entry('a'), obsolete(entry('a', 'y')))],
  ['duplicate', po(obsolete(entry('a', 'x')), obsolete(entry('a', 'y')))],
  ['header', entry('a', 'x')],
  ['header', header({ charset: 'CHARSET' })],
  ['plural-forms', header({ rule: 'nplurals=2; plural=n;' }) + entry(['a', 'b'], ['A'])],
  ['plural-forms', header({ rule: 'nplurals=INTEGER; plural=EXPRESSION;' }) + entry(['a', 'b'], ['A', 'B'])],
])('a fault of the kind %s is one finding (%#)', async (code, content) => {
  const result = await linted({ 'de.po': content });
  expect([result.status, codes(result)]).toEqual([1, [code]]);
});

test.each(['', 'fr'])('the language %j in a German file is only a warning', async (language) => {
  expect(await linted({ 'de.po': header({ language }) })).toMatchObject({
    status: 0,
    diagnostics: [{ severity: 'warning', code: 'header' }],
  });
});

test.each([
  ['de', 'de_DE'],
  ['he', 'iw'],
  ['no', 'nb'],
])('a file for %s may say %s', async (locale, language) => {
  expect(codes(await linted({ [`${locale}.po`]: header({ language }) }))).toEqual([]);
});

test('faults of the source are found in the template, unless a locale is chosen', async () => {
  const files = { 'app.pot': entry('%s of <%s>'), 'de.po': po(entry('%s of <%s>')) };
  expect(codes(await linted(files, { enable: 'angle-brackets' }))).toEqual([
    'unnamed-placeholders',
    'angle-brackets',
  ]);
  expect(codes(await linted(files, { locale: 'de' }))).toEqual([]);
});

test('flags overrule the rules of the configuration', () => {
  const site = project({
    'potsmith.config.json':
      '{ "outputFolder": "po", "disable": ["placeholders"], "enable": "angle-brackets" }',
    'po/de.po': po(entry('%s', 'x'), entry('a', 'b > c'), entry('%<n>d', '%<n>d')),
  });
  const found = (...args) => codes(JSON.parse(site.potsmith('lint', '--reporter', 'json', ...args).stderr));
  expect(found()).toEqual(['angle-brackets']);
  expect(found('--enable', 'placeholders', '--disable', 'angle-brackets')).toEqual(['placeholders']);
  expect(site.potsmith('lint', '--disable', 'spelling').status).toBe(2);
});

test('the command reports by file and line', () => {
  const site = project({ 'po/de.po': po(entry('A|b', 'A|c'), entry('%s', 'x')), 'po/app.pot': po() });
  expect(site.potsmith('lint', 'po')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: [
      'po/de.po:7:1: error: the translation of "A|b" keeps the namespace "A|" [namespace]',
      'po/de.po:10:1: error: the translation of "%s" drops %s [placeholders]',
      '✖ 2 findings in 1 of 2 files\n',
    ].join('\n'),
  });
  expect(site.potsmith('lint', 'po', '--reporter', 'github').stderr).toContain(
    '::error file=po/de.po,line=7',
  );
});

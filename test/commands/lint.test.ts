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
    ['%s left', '%d übrig', 'placeholders', 'drops %s and adds %d'],
    ['Copy %1 to %2', 'Kopiere %1', 'placeholders', 'drops %2'],
    ['%n boats', 'Boote', 'placeholders', 'drops %n'],
    ['to ${ port }', 'nach $ { port }', 'placeholders', 'drops ${ port }'],
    ['%name is %status', '%name ist %zustand', 'placeholders', 'drops %status and adds %zustand'],
    ['{n, plural, one {a} other {b}}', '{n, plural, one {A} other {B}', 'placeholders', 'not a valid ICU'],
    ['{n, plural, one {a} other {b}}', '{n, plural, one {A} andere {B}}', 'placeholders', 'other clause'],
    [
      '{n, plural, other {of {port}}}',
      "{n, plural, other {d'{port} et l'eau}}",
      'placeholders',
      'apostrophe',
    ],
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
    ['<b>tide</b>', '<b>Tide<b>', 'markup', 'leaves a tag open'],
    ['<b>tide</b>', '<b>Tide</ b>', 'markup', 'leaves a tag open'],
    ['<b>tide</b>', 'b>Tide</b>', 'markup', 'not open'],
    ['<b>tide</b> now', '<b>Tide</b jetzt', 'markup', 'broken'],
    ['<0>tide</0>', '<1>Tide</1>', 'markup', '<1>'],
    ['<0>tide</0> <1/>', '<0>Tide</0>', 'markup', 'drops a numbered tag'],
    ['<a href="%s">tide</a>', '<a href=“%s”>Tide</a>', 'markup', 'href'],
    ['tide', '<script>go()</script>', 'markup', '"<script>", "</script>"'],
    ['tide', '<img src=x onerror=go()', 'markup', '<img'],
    ['tide', '<my-tide>', 'markup', '<my-tide>'],
    ['<b>tide</b>', '<b onclick="go()">Tide</b>', 'markup', 'onclick'],
    ['<a href="/a">tide</a>', '<a href="//b.example">Tide</a>', 'markup', 'b.example'],
    ['<bold>tide</bold>', '<fett>Tide</fett>', 'markup', '"<fett>", "</fett>"'],
    ['<no name>', '<i>kein Name', 'markup', '<i>'],
    ['tide\n', 'Tide', 'newlines', 'at the end'],
    ['tide', '\nTide', 'newlines', 'at the start'],
    ['Dock|Open', 'Dock|Offen', 'namespace', '"Dock|"'],
    ['Dock|Open', 'Kai|Offen', 'namespace', '"Kai|"'],
    [['a', 'b'], ['A'], 'plural-count', 'has 1 form, but nplurals is 2'],
    [['a', 'b'], ['A', ''], 'plural-count', '"a" has nothing in msgstr[1]'],
  ])('of %j as %j breaks the rule %s', async (msgid, msgstr, code, text) => {
    const { status, diagnostics } = await linted({ 'de.po': po(entry(msgid, msgstr)) });
    expect([status, diagnostics]).toMatchObject([
      1,
      [{ code, line: 7, message: expect.stringContaining(text) }],
    ]);
  });

  test.each([
    ['%d left', '%s übrig', 'placeholders'],
    ['<a href="https://en.example.org/a">x</a>', '<a href="https://de.example.org/b">y</a>', 'markup'],
    ['<a href="/a">x</a>', 'y', 'markup'],
    [['a', 'b'], ['', 'B'], 'plural-count'],
  ])('of %j as %j draws a warning, which fails only under --strict', async (msgid, msgstr, code) => {
    const files = { 'de.po': po(entry(msgid, msgstr)), 'potsmith.config.json': '{ "strict": true }' };
    expect(await linted(files)).toMatchObject({ status: 0, diagnostics: [{ severity: 'warning', code }] });
    expect((await linted(files, { strict: true })).status).toBe(1);
  });

  test.each([
    ['%s to %s', '%s nach %s'],
    ['translator-credits', 'Ada <ada@example.org>\nBo <https://example.org>'],
    ['Write to us', 'Schreib an <post@example.org>'],
    ['Do not go', 'Geh <b>nicht</b><br>'],
    ['<b>tide</b>', 'Tide'],
    ['<p>tide', '<p>Tide</p>'],
    ['<b>open', '<b>offen'],
    ['%name is here', '%namen ist hier'],
    ['%dpx', '%d Pixel'],
    ['to ${ port }', 'nach ${port}'],
    ['dock.hello', 'Hallo {name}'],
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
    ['python-brace-format', '{share}% full', '%{share} dolu', undefined],
    ['python-format', 'No %(name)r', 'Kein %(name)s', undefined],
    ['c-format', '%d left', '%s übrig', 'drops %d and adds %s'],
    ['c-format', '%lu left', '%u übrig', 'drops %lu'],
    ['php-format', '100%% of %s', '100% von %s', 'is not a valid php-format string'],
    ['kde-format', '%1 of %2', '%2', 'drops %1'],
    ['sh-format', 'in $HOME', 'in ${HOME}', undefined],
    ['sh-format', 'in $HOME', 'in $HEIM', 'drops $HOME'],
  ])('is read as its flag %s says', async (flag, msgid, msgstr, text) => {
    const expected = text ? [expect.stringContaining(text)] : [];
    expect(await findings(po(entry(msgid, msgstr, `#, ${flag}`)))).toEqual(expected);
  });

  test('must suit sprintf if it comes from PHP, flagged or not', async () => {
    const from = (file) => findings(po(entry('%s is full', '%s ist 100% voll', `#: ${file}:1`)));
    expect([await from('a.php'), await from('a.js')]).toEqual([[expect.stringContaining('php-format')], []]);
  });

  test("of a key is compared with the source language's text", async () => {
    const files = {
      'en.po': header({ language: 'en' }) + entry('dock.hello', 'Hello {name}'),
      'de.po': po(entry('dock.hello', 'Hallo {nom}')),
    };
    expect((await linted(files)).diagnostics).toMatchObject([
      { file: 'de.po', details: ['source:      "Hello {name}"', 'translation: "Hallo {nom}"'] },
    ]);
  });

  test.each([
    ['# lint-ignore: placeholders', ['markup']],
    ['#. It is a joke. lint-ignore: markup, placeholders', []],
  ])('can waive rules with %s', async (comment, left) => {
    expect(codes(await linted({ 'de.po': po(entry('%s', '<b>x', comment)) }))).toEqual(left);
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
  ['plural-forms', header({ rule: 'nplurals=2; plural=n;' }) + entry(['a', 'b'], ['A'])],
])('a fault of the kind %s is one finding (%#)', async (code, content) => {
  const result = await linted({ 'de.po': content });
  expect([result.status, codes(result)]).toEqual([1, [code]]);
});

test.each([
  ['de', header({ charset: 'CHARSET' }), []],
  ['de', entry('a', 'x'), ['warning']],
  ['de', header({ rule: 'nplurals=2; plural=n;' }), ['warning']],
  ['de', header({ rule: '' }) + entry(['a', 'b'], ['A', 'B']), ['warning']],
  ['ru', header({ language: 'ru', rule: '' }) + entry(['a', 'b'], ['A', 'B', 'C']), ['error']],
])('a header is an error only if a plural would come out wrong (%#)', async (locale, content, severities) => {
  expect((await linted({ [`${locale}.po`]: content })).diagnostics.map(({ severity }) => severity)).toEqual(
    severities,
  );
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
      '  source:      "A|b"',
      '  translation: "A|c"',
      'po/de.po:10:1: error: the translation of "%s" drops %s [placeholders]',
      '  source:      "%s"',
      '  translation: "x"',
      '✖ 2 findings in 1 of 2 files\n',
    ].join('\n'),
  });
  expect(site.potsmith('lint', 'po', '--reporter', 'github').stderr).toContain(
    '::error file=po/de.po,line=7',
  );
});

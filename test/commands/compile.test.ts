import { readFileSync } from 'node:fs';
import { mo } from 'gettext-parser';
import Jed from 'jed';
import jedGettextParser from 'jed-gettext-parser';
import Gettext from 'node-gettext';
import Tannin from 'tannin';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/library';
import { codes, entry, header, obsolete, POLISH, POLISH_HEADER, po } from '../support/catalogs';
import { project } from '../support/project';

const SEATS = ['%d seat', '%d seats'];
const ENTRIES = [
  entry(SEATS, ['%d miejsce', '%d miejsca', '%d miejsc']),
  entry(SEATS, ['%d fotel', '%d fotele', '%d foteli'], 'msgctxt "cabin"'),
  entry('Full', 'Pełny'),
  entry('Full', 'Normalny', 'msgctxt "fare"'),
  entry('Unsure', 'Niepewny', '#, fuzzy'),
  entry('Empty'),
  obsolete(entry('Gone', 'Brak')),
].join('\n');

const compiled = async (files, options = {}) => {
  const site = project(files);
  const result = await compile({ cwd: site.root, localeFolder: 'po', compiledFolder: 'out', ...options });
  return { site, result, first: result.written[0] && readFileSync(site.path(result.written[0])) };
};

const viaJed = (data) => {
  const jed = new Jed(data);
  return (context, one, many, n) => jed.npgettext(context, one, many, n);
};
const parsedByJed = (bytes) => jedGettextParser.mo.parse(new Uint8Array(bytes).buffer, { domain: 'app' });

describe.each([
  ['Jed', 'jed', (bytes) => viaJed(JSON.parse(bytes))],
  ['jed-gettext-parser', 'mo', (bytes) => viaJed({ domain: 'app', locale_data: parsedByJed(bytes) })],
  [
    'Tannin',
    'jed',
    (bytes) => {
      const tannin = new Tannin(JSON.parse(bytes).locale_data);
      return (...args) => tannin.dcnpgettext('app', ...args);
    },
  ],
  [
    'node-gettext',
    'mo',
    (bytes) => {
      const gettext = new Gettext();
      gettext.addTranslations('pl', 'app', mo.parse(bytes));
      gettext.setLocale('pl');
      return (...args) => gettext.dnpgettext('app', ...args);
    },
  ],
])('%s', (_, format, load) => {
  test.each([
    ['the usual', POLISH_HEADER],
    ['a loosely spelt', header({ language: 'pl', rule: POLISH.replace(/(plurals?)=/g, '$1 = ') })],
  ])('gets contexts and Polish plurals right under %s header', async (_, head) => {
    const translate = load((await compiled({ 'po/pl/app.po': head + ENTRIES }, { format })).first);
    const seats = [1, 2, 5, 12, 22, 0].map((n) => translate(undefined, ...SEATS, n).slice(3));
    expect(seats).toEqual(['miejsce', 'miejsca', 'miejsc', 'miejsc', 'miejsca', 'miejsc']);
    expect(translate('cabin', ...SEATS, 3)).toBe('%d fotele');
    expect([translate(undefined, 'Full'), translate('fare', 'Full')]).toEqual(['Pełny', 'Normalny']);
    for (const msgid of ['Unsure', 'Empty', 'Gone']) expect(translate(undefined, msgid)).toBe(msgid);
  });

  test('reads what was in a legacy charset, or had no header', async () => {
    for (const old of [
      Buffer.from(header({ charset: 'latin1' }) + entry('a', 'ä'), 'latin1'),
      entry('a', 'ä'),
    ]) {
      expect(load((await compiled({ 'po/pl/app.po': old }, { format })).first)(undefined, 'a')).toBe('ä');
    }
  });
});

describe('keys', () => {
  const odd = {
    'po/de.po': po(
      entry('__proto__', 'P'),
      entry('a', 'none'),
      entry('a', 'empty', 'msgctxt ""'),
      entry(SEATS, ['1', '2']),
    ),
  };

  test('in flat JSON are those that runtimes look up', async () => {
    const { first, result } = await compiled(odd, { format: 'json' });
    expect(result.written).toEqual(['out/de/default.json']);
    expect(String(first)).toBe('{"__proto__":"P","a":"none","\\u0004a":"empty","%d seat":["1","2"]}\n');
  });

  test("in MO include those that gettext-parser's writer would lose", async () => {
    const { first } = await compiled(odd);
    for (const key of ['__proto__', '\x04a']) {
      expect(first.includes(`\0${key}\0`)).toBe(true);
      expect(mo.compile(mo.parse(first)).includes(`\0${key}\0`)).toBe(false);
    }
  });
});

describe('the pseudo-locale', () => {
  test.each([
    ['Tide', '»Ţíðé«'],
    ['\nTide\n', '\n»Ţíðé«\n'],
    ['Dock|Tide', '»Ţíðé«'],
    [
      'a %s %1$s %{name} %<n>d %(n)s {name} {{ name }} %%s',
      '»á %s %1$s %{name} %<n>d %(n)s {name} {{ name }} %%š«',
    ],
    ['<a href="/x>y">a</a>&amp; https://a.example/b a', '»<a href="/x>y">á</a>&amp; https://a.example/b á«'],
    ['%b %-d at %H', '»%b %-d áţ %H«'],
    ['{n, plural, one {a} other {# a}}', '»{n, plural, one {á} other {# á}}«'],
    ['{name} a {n, plural, one {a} other {# {name}}}', '»{name} á {n, plural, one {á} other {# {name}}}«'],
    [
      '{g, select, male {a} other {{n, plural, =0 {a}}}}',
      '»{g, select, male {á} other {{n, plural, =0 {á}}}}«',
    ],
  ])('turns %j into %j', async (msgid, expected) => {
    const { first } = await compiled({ 'po/app.pot': po(entry(msgid)) }, { format: 'json', pseudo: true });
    expect(JSON.parse(first)).toEqual({ [msgid]: expected });
  });

  test('may be asked for alone', async () => {
    const { result } = await compiled(
      { 'po/app.pot': po(), 'po/de.po': po() },
      { pseudo: true, locale: 'en-XA' },
    );
    expect(result.written).toEqual(['out/en_XA/LC_MESSAGES/app.mo']);
  });

  test('comes beside the others, with plurals', async () => {
    const { site, result } = await compiled(
      { 'po/app.pot': po(entry(['a', 'as'])), 'po/de.po': po() },
      { pseudo: true },
    );
    expect(result.written).toEqual(['out/de/LC_MESSAGES/app.mo', 'out/en_XA/LC_MESSAGES/app.mo']);
    expect(parsedByJed(readFileSync(site.path(result.written[1]))).app.a).toEqual(['»á«', '»áš«']);
  });
});

test.each([
  [['a', '', 'c'], 'msgstr[1], so there may be no text for n = 2', true],
  [['a', 'b'], 'msgstr[2], so there may be no text for n = 0', true],
  [['', 'b', 'c'], 'msgstr[0], so the message is left out', false],
])('a plural with the forms %j draws a warning', async (forms, text, ships) => {
  const others = [entry(['a', 'b'], ['', '', '']), entry(['c', 'd'], ['C', '', ''], '#, fuzzy')];
  const content = POLISH_HEADER + [entry(SEATS, forms), ...others].join('\n');
  const { result, first } = await compiled({ 'po/pl.po': content }, { format: 'json' });
  expect(result).toMatchObject({
    status: 0,
    diagnostics: [{ severity: 'warning', file: 'po/pl.po', line: 7, message: expect.stringContaining(text) }],
  });
  expect(JSON.parse(first)).toEqual(ships ? { [SEATS[0]]: forms } : {});
});

test('a faulty plural rule never ships, and is an error once there are plurals', async () => {
  const head = header({ rule: 'nplurals=2; plural=alert(1);' });
  const { result, first } = await compiled({ 'po/de.po': head + entry('a', 'A') });
  expect([result.status, codes(result), first.includes('alert')]).toEqual([0, ['plural-forms'], false]);
  expect((await compiled({ 'po/de.po': head + entry(SEATS, ['1', '2']) })).result.status).toBe(2);
});

test.each([
  ['syntax', { 'po/fr.po': 'broken' }],
  ['same-output', { 'po/de/default.po': po() }],
])('after a %s error nothing is written', async (code, files) => {
  const { site, result } = await compiled({ 'po/de.po': po(), ...files });
  expect([result.status, codes(result), site.has('out')]).toEqual([2, [code], false]);
});

describe('the output folder', () => {
  const configured = (more) =>
    project({ 'potsmith.config.json': JSON.stringify({ outputFolder: 'po', ...more }), 'po/de.po': po() });

  test('is never the configured locale folder unasked', () => {
    const site = configured({});
    expect([site.potsmith('compile').status, site.list('po')]).toEqual([2, ['de.po']]);
  });

  test('comes from the flag, and is left alone when current', () => {
    const site = configured({ compiledFolder: 'other' });
    const run = () => site.potsmith('compile', '--output-folder', 'out').stderr;
    expect([run(), run()]).toEqual([
      '✔ 1 catalog; wrote out/de/LC_MESSAGES/default.mo\n',
      '✔ 1 catalog; up to date\n',
    ]);
  });

  test('and the format may be configured', async () => {
    const { root } = configured({ compiledFolder: 'out', format: 'jed' });
    expect((await compile({ cwd: root })).written).toEqual(['out/de/default.json']);
    await expect(compile({ cwd: root, format: 'xml' })).rejects.toThrow('must be mo, jed, json, wordpress');
  });
});

test.each([
  ['no rule', '', 'nplurals=3'],
  [
    'a stand-in before its rule',
    '"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n"\n"Plural-Forms: nplurals=4; plural=n%4;\\n"\n',
    'nplurals=4',
  ],
])('a Ukrainian catalog with %s ships one rule, and the right one', async (_, fields, count) => {
  const site = project({ 'uk.po': `msgid ""\nmsgstr ""\n"Language: uk\\n"\n${fields}\n${entry('a', 'A')}` });
  await compile({ cwd: site.root, localeFolder: '.', beside: true });
  expect(site.read('uk.mo').match(/nplurals=\w+/g)).toEqual([count]);
});

test('fuzzy texts ship, and texts are composed, when that is asked for', async () => {
  const site = project({ 'de.po': po(entry('o\u0308', 'o\u0308', '#, fuzzy')) });
  await compile({
    cwd: site.root,
    localeFolder: '.',
    beside: true,
    format: 'json',
    useFuzzy: true,
    normalize: 'nfc',
  });
  expect(JSON.parse(site.read('de.json'))).toEqual({ 'o\u0308': '\u00f6' });
});

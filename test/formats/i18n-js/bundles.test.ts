import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { I18n } from 'i18n-js';
import I18n3 from 'i18n-js3';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../src/commands/compile/compile';
import { rails } from '../../../src/formats/yaml';
import { created, leaf } from '../../support/converting';
import { TRICKY } from '../../support/nested';
import { project } from '../../support/project';

const LOCALES = {
  'config/locales/en.yml': 'en: {web: {b: B, a: A, oars: {one: O, other: Os}}, mail: M}',
  'config/locales/de.yml': 'de: {web: {a: ~, oars: {other: Rs}}}',
  'config/locales/more/fr.rb': '{ fr: { web: { a: "Ah" } } }',
};

async function compiled(files, options = {}) {
  const folder = project({ ...LOCALES, ...files });
  return { ...folder, ...(await compile({ cwd: folder.root, format: 'i18n-js', ...options })) };
}

/** Gives version 3's runtime a bundle. */
function loaded(script) {
  I18n3.translations = {};
  runInNewContext(script, { I18n: I18n3 });
  return I18n3.translations;
}

describe('version 3', () => {
  const configured = (entry, top = '') => ({
    'config/i18n-js.yml': `${top}\ntranslations: [{file: out.js, ${entry}}]`,
  });

  test.each([
    ['only: "*.web.a"', '', { de: 'A', en: 'A', fr: 'Ah' }],
    ['only: "*.web.a"', 'fallbacks: false', { de: undefined, en: 'A', fr: 'Ah' }],
    ['only: "*.web.a"', 'fallbacks: :default_locale', { de: 'A', en: 'A', fr: 'Ah' }],
    ['only: "*.web.a"', 'fallbacks: :fr', { de: 'Ah', en: 'A', fr: 'Ah' }],
    ['only: "*.web.a"', 'fallbacks: [fr, en]', { de: 'Ah', en: 'A', fr: 'Ah' }],
    ['only: "*.web.a"', 'fallbacks: {de: fr}', { de: 'Ah', en: 'A', fr: 'Ah' }],
    ['only: [de.web, fr.web]', '', { de: undefined, en: undefined, fr: 'Ah' }],
    ['except: "en.*.a"', 'js_available_locales: [fr, en]', { en: undefined, fr: 'Ah' }],
  ])('%s, with %j', async (entry, top, texts) => {
    const translations = loaded((await compiled(configured(entry, top))).read('out.js'));
    const found = Object.entries(translations).map(([locale, { web }]) => [locale, web?.a ?? undefined]);
    expect(Object.fromEntries(found)).toStrictEqual(texts);
  });

  test.each([
    ['json_only: true', '{"de":{"web":{"a":"A","b":"B","oars":{"other":"Rs"}}}}'],
    [
      'json_only: true, sort_translation_keys: false',
      '{"de":{"web":{"b":"B","a":"A","oars":{"other":"Rs"}}}}',
    ],
  ])('fallbacks add no category to a plural, with %s', async (entry, text) => {
    const { read } = await compiled(configured(`except: "*.mail", ${entry}`), { locale: ['de'] });
    expect(read('out.js')).toBe(text);
  });

  test('a script can be wrapped, named and assigned', async () => {
    const entry = 'only: en.mail, namespace: App, prefix: "//a\\n", suffix: "//z", pretty_print: true';
    const { read } = await compiled(configured(entry, 'js_extend: false\nfallbacks: false'));
    expect(read('out.js')).toBe(
      '//a\nApp.translations || (App.translations = {});\nApp.translations["en"] = {\n  "mail": "M"\n};\n//z',
    );
  });

  test('with no configuration, all goes to one file', async () => {
    const { written, read } = await compiled({});
    expect(written).toEqual(['public/javascripts/translations.js']);
    expect(Object.keys(loaded(read(written[0])))).toEqual(['de', 'en', 'fr']);
  });
});

describe('version 4', () => {
  const configured = (patterns, top = '', file = 'out.json') => ({
    'config/i18n.yml': `${top}\ntranslations: [{file: "${file}", patterns: ${JSON.stringify(patterns)}}]`,
  });

  test.each([
    [['{de,fr}.*.a'], '', { de: { web: { a: null } }, fr: { web: { a: 'Ah' } } }],
    [['en.*', '!*.web.*', '*.web.b'], '', { en: { mail: 'M', web: { b: 'B' } } }],
    [
      ['{de,en}.web.a'],
      'embed_fallback_translations: {enabled: true}',
      { de: { web: { a: 'A' } }, en: { web: { a: 'A' } } },
    ],
  ])('%j, with %j', async (patterns, top, data) => {
    const { read, diagnostics } = await compiled(configured(patterns, top));
    expect([read('out.json'), diagnostics]).toEqual([JSON.stringify(data, null, 2), []]);
  });

  test('a name can have the locale and the digest', async () => {
    const { written, read } = await compiled(configured(['fr.*'], '', 'out/:locale-:digest.json'));
    expect(written).toEqual([`out/fr-${createHash('md5').update(read(written[0])).digest('hex')}.json`]);
  });

  test('a later file overrides, and NFC changes no key', async () => {
    const files = {
      ...configured(['fr.*']),
      'config/locales/z.yml': 'fr: {web: {a: e\u0301, e\u0301: :day}}',
    };
    const { read } = await compiled(files, { normalize: 'nfc' });
    expect(JSON.parse(read('out.json'))).toEqual({ fr: { web: { a: '\u00e9', 'e\u0301': 'day' } } });
  });

  test.each([
    ['a pattern that stops at a map', configured(['*', '!*.web']), 'unknown-key'],
    ['an unknown setting', configured(['*'], 'fallbacks: true'), 'not-read'],
    ['templates', configured(['*'], 'export_files: {enabled: true}'), 'not-read'],
    [
      'a file of code',
      { ...configured(['*']), 'config/locales/a.rb': '{ de: { rule: -> { 1 } } }' },
      'not-read',
    ],
  ])('%s gets a warning', async (_, files, code) => {
    expect(await compiled(files)).toMatchObject({
      written: ['out.json'],
      diagnostics: [{ severity: 'warning', code, line: expect.any(Number) }],
    });
  });

  test.each([
    ['ERB', configured(['*'], '', '<%= path %>'), { file: 'config/i18n.yml', line: 2 }],
    ['an entry with no file', { 'config/i18n.yml': 'translations:\n- patterns: ["*"]' }, { line: 2 }],
    [
      'a broken locale file',
      { 'config/locales/de.yml': 'de:\n  a: b: c' },
      { file: 'config/locales/de.yml', line: 2 },
    ],
    [
      'a path for a locale',
      { ...configured(['*'], '', 'out/:locale'), 'config/locales/a.yml': '../a: {b: c}' },
      { code: 'bad-locale' },
    ],
  ])('%s is an error', async (_, files, fault) => {
    expect(await compiled(files)).toMatchObject({ status: 2, written: [], diagnostics: [fault] });
  });
});

test('both runtimes find any text', async () => {
  const texts = fc.sample(TRICKY, 500);
  const files = {
    'config/locales/de.yml': created(
      rails,
      texts.map((text, at) => leaf(`k${at}`, text)),
    ).bytes,
  };
  const three = await compiled({
    ...files,
    'config/i18n-js.yml': 'translations: [{file: a.js}, {file: b.js, pretty_print: true}]',
  });
  const four = await compiled({
    ...files,
    'config/i18n.yml': 'translations: [{file: a.json, patterns: ["*"]}]',
  });
  for (const name of ['a.js', 'b.js']) {
    loaded(three.read(name));
    expect(texts.map((_, at) => I18n3.lookup(`k${at}`, { locale: 'de' }))).toEqual(texts);
  }
  const i18n = new I18n(JSON.parse(four.read('a.json')), { locale: 'de' });
  expect(texts.map((_, at) => i18n.get(`k${at}`))).toEqual(texts);
});

test('the command needs no output folder', () => {
  const { potsmith } = project(LOCALES);
  expect(potsmith('compile', 'config/locales', '--format', 'i18n-js')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 bundle; wrote public/javascripts/translations.js'),
  });
});

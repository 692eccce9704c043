/** Each format, as the real runtime loads it. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createI18n } from '@wordpress/i18n';
import { JSDOM } from 'jsdom';
import { TTag } from 'ttag';
import { describe, expect, test } from 'vitest';
import { createGettext as createGettext2 } from 'vue3-gettext';
import { createGettext as createGettext4 } from 'vue3-gettext4';
import { entry, po } from '../support/catalogs';
import { EXPECTED, lookUps, POLISH_CATALOG } from '../support/hostile-texts';
import { project, REPOSITORY } from '../support/project';

function compiled(format, files = {}, ...flags) {
  const app = project({ 'l/pl/app.po': POLISH_CATALOG, ...files });
  const { status, stderr } = app.potsmith(
    'compile',
    'l',
    `--format=${format}`,
    '--output-folder=out',
    ...flags,
  );
  expect(status, stderr).toBe(0);
  return { ...app, stderr, json: (name) => JSON.parse(app.read(`out/${name}`)) };
}

test.each([
  [2, createGettext2],
  [4, createGettext4],
])('vue3-gettext %i', (_, createGettext) => {
  const translations = compiled('vue-gettext').json('translations.json');
  const { $gettext, $pgettext, $ngettext } = createGettext({
    defaultLanguage: 'pl',
    silent: true,
    translations,
  });
  expect(lookUps($gettext, $pgettext, (n) => $ngettext('An oar', 'Oars', n))).toEqual(EXPECTED);
});

test.each(['vue-gettext', 'ttag', 'angular-gettext'])('%s says that it leaves __proto__ out', (format) => {
  expect(compiled(format).stderr).toContain('"__proto__" is left out');
});

test('vue-gettext has all locales and domains in one file, unless its name has {locale}', () => {
  const more = { 'l/de/app.po': po(entry('Oar', 'Ruder')), 'l/de/mail.po': po(entry('Hi', 'Hallo')) };
  const german = { de: { Oar: 'Ruder', Hi: 'Hallo' } };
  expect(compiled('vue-gettext', more).json('translations.json')).toEqual({
    ...german,
    pl: expect.any(Object),
  });
  expect(compiled('vue-gettext', more, '--file-name={locale}.json').json('de.json')).toEqual(german);
});

test('ttag', () => {
  const ttag = new TTag();
  ttag.addLocale('pl', compiled('ttag').json('pl/app.json'));
  ttag.useLocale('pl');
  const tagged = (text) => Object.assign([text], { raw: [text] });
  const { msgid } = require('ttag');
  const found = lookUps(
    ttag.gettext,
    (context, text) => ttag.c(context).t(tagged(text)),
    (n) => ttag.ngettext(msgid`An oar`, 'Oars', n),
  );
  expect(found).toEqual(EXPECTED);
});

test('angular-gettext, through loadRemote, and in a directive whose HTML the browser has respelt', () => {
  const { window } = new JSDOM('<p translate>Wait&hellip; &amp; see</p>', { runScripts: 'outside-only' });
  for (const script of ['angular/angular.js', 'angular-gettext/dist/angular-gettext.js'])
    window.eval(readFileSync(`${REPOSITORY}/node_modules/${script}`, 'utf8'));
  const text = compiled('angular-gettext').read('out/pl/app.json');
  const backend = (_method, _url, _body, done) => done(200, text, 'Content-Type: application/json', 'OK');
  window.angular.module('app', ['gettext']).value('$httpBackend', backend);
  const injector = window.angular.bootstrap(window.document.body, ['app']);
  const catalog = injector.get('gettextCatalog');
  catalog.setCurrentLanguage('pl');
  catalog.loadRemote('/pl/app.json');
  injector.get('$rootScope').$digest();
  const found = lookUps(
    (msgid) => catalog.getString(msgid),
    (context, msgid) => catalog.getString(msgid, null, context),
    (n) => catalog.getPlural(n, 'An oar', 'Oars'),
  );
  expect([found, window.document.body.textContent]).toEqual([EXPECTED, 'Czekaj']);
});

describe('wordpress', () => {
  const nameFor = (script, locale = 'de') =>
    `app-${locale}-${createHash('md5').update(script).digest('hex')}.json`;

  test('@wordpress/i18n, with the file printed into a script element as WordPress prints it', () => {
    const catalog = POLISH_CATALOG.replace(/\n\n/g, '\n\n#: js/a.min.js:1\n');
    const text = compiled('wordpress', { 'l/pl/app.po': catalog }).read(`out/${nameFor('js/a.js', 'pl')}`);
    const { window } = new JSDOM(`<script>data = ${text}</script>`, { runScripts: 'dangerously' });
    const { __, _x, _n } = createI18n(window.data.locale_data.messages, 'app');
    const found = lookUps(
      (msgid) => __(msgid, 'app'),
      (context, msgid) => _x(msgid, context, 'app'),
      (n) => _n('An oar', 'Oars', n, 'app'),
    );
    expect(found).toEqual(EXPECTED);
  });

  test.each(['', '../', 'plugins/pier/'])(
    "a script's path starts at the plug-in, if references start with %j",
    (start) => {
      const app = project({
        'plugins/pier/pier.php': '<?php /* Plugin Name: Pier */',
        'plugins/pier/js/a.js': '',
        'plugins/pier/src/b.tsx': '',
        'plugins/pier/languages/app-de.po': po(
          entry('Oar', 'Ruder', `#: ${start}js/a.js:1`),
          entry('Keel', 'Kiel', `#: ${start}src/b.tsx:1 ${start}pier.php:1`),
        ),
        'potsmith.config.json': JSON.stringify({
          referencesRelativeTo: start.startsWith('plugins') ? '.' : undefined,
        }),
      });
      const compile = (...flags) =>
        app.potsmith('compile', 'plugins/pier/languages', '--format=wordpress', '--beside', ...flags).stderr;
      expect(compile()).toContain('no script gets the messages of src/b.tsx');
      expect(compile('--script=build/index.js=src/**')).not.toContain('warning');
      const keysOf = (script) =>
        Object.keys(JSON.parse(app.read(`plugins/pier/languages/${nameFor(script)}`)).locale_data.messages);
      expect([keysOf('js/a.js'), keysOf('build/index.js')]).toEqual([
        ['', 'Oar'],
        ['', 'Keel'],
      ]);
    },
  );
});

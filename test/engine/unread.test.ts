import { expect, test } from 'vitest';
import { extract } from '../../src/library';
import { project } from '../support/project';

async function run(files, options = {}) {
  const { root } = project({ 'main.js': "_('Main')", ...files });
  const { status, catalogs, diagnostics } = await extract({ cwd: root, cache: false, ...options });
  const said = diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`);
  return {
    status,
    diagnostics,
    said,
    msgids: catalogs[0].entries.map(({ msgid }) => msgid).filter((id) => id !== 'Main'),
  };
}

test('each extension with no language draws one warning, with a count, a place and a remedy', async () => {
  const { diagnostics, said } = await run({
    'a.gjs': "\nconst a = gettext('Oar');",
    'b.gjs': "_('Keg')",
    'c.gjs': 'nothing(1)',
    'd.mdx': "# Tides\n\n{__('Ebb')}",
    'e.html': '{% load i18n %}\n{% translate "Fog" %}',
  });
  expect(said).toEqual(['no-language a.gjs:2', 'no-language d.mdx:3', 'no-language e.html:2']);
  expect(diagnostics[0]).toMatchObject({
    message: expect.stringContaining('1 more'),
    remedy: expect.stringContaining('--language .gjs='),
  });
  expect(diagnostics[2].remedy).toContain('--language .html=django');
});

test.each([
  'README.md',
  'guide.rst',
  'notes.txt',
  'CHANGELOG',
  'de.po',
  'yarn.lock',
  'package-lock.json',
  'a.png',
])('%s draws none', async (name) => expect((await run({ [name]: "Call _('Oar')." })).said).toEqual([]));

test('nor does a binary file, but any text file that is named outright does', async () => {
  const files = { 'a.dat': "\0_('Oar')", 'b.md': 'No call.' };
  expect((await run(files)).said).toEqual([]);
  expect((await run(files, { files: ['main.js', 'b.md'] })).said).toEqual(['no-language b.md:undefined']);
});

test.each([
  ['the inner layer of a template', { 'a.js.coffee.erb': "\nalert __('Oar')" }, {}, 'a.js.coffee.erb:2'],
  ['a file whose language is overruled', { 'a.hbs': '{{_ "Oar"}}' }, { language: 'python' }, 'a.hbs:1'],
])('%s draws the warning', async (_, files, options, place) => {
  expect((await run(files, options)).said).toEqual([`no-language ${place}`]);
});

test.each([
  '#!/usr/bin/env node',
  '#!/usr/bin/env -S python3.12 -u',
  '#! /usr/bin/ruby -w',
  '#!/usr/bin/php\n<?php',
])('a script that starts with %j is read', async (start) => {
  expect(await run({ 'bin/run': `${start}\nprint(_("Oar"));\n` })).toMatchObject({
    msgids: ['Oar'],
    said: [],
  });
});

test('a script in no known language, or one with a fault, only warns', async () => {
  const files = { a: '#!/bin/perl\nprint _("Oar");', b: '#!/usr/bin/env node\n_("Oar' };
  expect(await run(files)).toMatchObject({ status: 0, said: ['no-language a:2', 'syntax b:2'] });
});

test("Qt's and a video's .ts files, and Python environments, are passed over", async () => {
  const packet = Buffer.concat([Buffer.from([0x47, 0x40, 0, 0x10]), Buffer.from("_('".padEnd(184, '\0'))]);
  const files = {
    'de.ts': '<?xml version="1.0"?>\n<!DOCTYPE TS>\n<TS><source>_("Oar")</source></TS>',
    'clip.ts': Buffer.concat([packet, packet, packet]),
    'tools/pyvenv.cfg': '',
    'tools/bin/a.py': "_('Theirs')",
  };
  expect(await run(files)).toMatchObject({ status: 0, msgids: [], said: [] });
});

test('a minified file draws one warning', async () => {
  const { msgids, said } = await run({ 'lib.js': `_("Oar");_.call(e,"x");${'_("a"+b);'.repeat(200)}` });
  expect([msgids, said]).toEqual([['Oar'], ['minified lib.js:1']]);
});

test('a first run that finds nothing names the likely keyword, and a syntax error says how to go on', () => {
  const site = project({
    'a.js': "say('Book a seat'); say('Go home'); console.log('Not this one'); get('id')",
  });
  expect(site.extract().stderr).toContain("--keyword 'say'");
  site.write({ 'b.js': "_('Oar" });
  expect(site.extract().stderr).toMatch(/\[syntax\].*--exclude/s);
});

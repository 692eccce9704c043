import { expect, test } from 'vitest';
import { project } from '../../support/project';

const json = JSON.stringify;
const PLUGIN = '<?php\n/* Plugin Name: Ferry\n * Text Domain: ferry */';
const THEME = '/* Theme Name: Quay\nText Domain: quay */';
const named = (name) => [{ name, slug: 'no' }];

/** Each message as `domain/context|msgid`. */
function extracted(files, flags = ['--preset', 'wordpress']) {
  const { extract, list, entries } = project({ 'index.php': '<?php', ...files });
  const { status, stderr } = extract(...flags);
  expect({ status, warns: stderr.includes('warning') }, stderr).toEqual({ status: 0, warns: false });
  return list('locale').flatMap((name) =>
    entries(`locale/${name}`).map(
      ({ context, msgid }) => `${name.replace('.pot', '')}/${context ? `${context}|` : ''}${msgid}`,
    ),
  );
}

test.each([
  [
    "a plugin's header",
    {
      'ferry.php':
        '<?php /* plugin name: Ferry\r\n * Plugin URI: a.test\n# Description:  Sails \n@Author: Ann */\n// Author URI: b.test ?>\nVersion: 1\nText Domain: sea',
    },
    ['sea/Ferry', 'sea/a.test', 'sea/Sails', 'sea/Ann', 'sea/b.test'],
  ],
  ["the folder's name as the domain", { 'tides/main.php': '<?php // Plugin Name: Tides' }, ['tides/Tides']],
  ['no header after 8 KiB', { 'a.php': `<?php /* ${'é'.repeat(4096)}\nPlugin Name: no */` }, []],
  [
    'no header of a bundled plugin',
    { 'a.php': PLUGIN, 'lib/b.php': '<?php // Plugin Name: no' },
    ['ferry/Ferry'],
  ],
  [
    "a theme's header, templates and patterns",
    {
      'style.css': THEME,
      'pages/wide.php': '<?php /* Template Name: Wide */',
      'views/bare.blade.php': '{{--\n  Template Name: Bare\n--}}',
      'patterns/hero.php': '<?php\n/**\n * Title: Hero\n * Description: Large\n */',
      'inc/other.php': '<?php // Title: no',
    },
    ['quay/Quay', 'quay/Wide', 'quay/Bare', 'quay/Pattern title|Hero', 'quay/Pattern description|Large'],
  ],
  [
    'a template whose name follows code',
    { 'style.css': THEME, 'wide.php': '<?php get_header(); /* Template Name: Wide */ ?>' },
    ['quay/Quay', 'quay/Wide'],
  ],
  [
    'no template outside a theme',
    { 'a.php': PLUGIN, 'b.php': '<?php // Template Name: no' },
    ['ferry/Ferry'],
  ],
  [
    'block.json',
    {
      'block.json': json({
        name: 'no',
        textdomain: 'b',
        title: 'A',
        keywords: ['B', 7, ''],
        styles: [{ name: 'no', label: 'C' }],
        variations: [{ description: 'D' }],
        attributes: { title: 'no' },
      }),
    },
    ['b/block title|A', 'b/block keyword|B', 'b/block style label|C', 'b/block variation description|D'],
  ],
  [
    'theme.json and style variations',
    {
      'style.css': THEME,
      'theme.json': json({
        settings: {
          color: { palette: named('A') },
          blocks: { 'core/list': { typography: { fontSizes: named('B') } } },
        },
        templateParts: [{ name: 'no', title: 'C' }],
      }),
      'styles/dark/night.json': json({ title: 'D' }),
      'src/styles/tokens.json': json({ title: 'no' }),
    },
    [
      'quay/Quay',
      'quay/Color name|A',
      'quay/Font size name|B',
      'quay/Template part name|C',
      'quay/Style variation name|D',
    ],
  ],
  [
    'each plugin and theme of a site in its own domain',
    {
      'plugins/ferry/a.php': PLUGIN,
      'plugins/ferry/tide/block.json': json({ title: 'A' }),
      'themes/quay/style.css': THEME,
      'themes/quay/theme.json': json({ title: 'B' }),
    },
    ['ferry/Ferry', 'ferry/block title|A', 'quay/Quay', 'quay/Style variation name|B'],
  ],
])('%s', (_, files, expected) => {
  expect(extracted(files).sort()).toEqual(expected.toSorted());
});

test('none of these files is read without the preset', () => {
  expect(
    extracted({ 'a.php': PLUGIN, 'style.css': THEME, 'block.json': json({ title: 'no' }) }, ['.']),
  ).toEqual([]);
});

test('a field of a header has its line and a note, and no format flag', () => {
  const { extract, read } = project({ 'a.php': `${PLUGIN}\n// Description: 5%s` });
  extract('--preset', 'wordpress');
  expect(read('locale/ferry.pot')).toContain('#. Description of the plugin\n#: ../a.php:4\nmsgid "5%s"');
});

test.each([
  ['block.json', 'error'],
  ['styles/a.json', 'warning'],
])('invalid JSON in %s draws a located %s', (name, severity) => {
  const { stderr } = project({ [name]: '{ "title": "A",\n}' }).extract('--preset', 'wordpress');
  expect(stderr).toContain(`${name}:2:1: ${severity}: this is not valid JSON`);
});

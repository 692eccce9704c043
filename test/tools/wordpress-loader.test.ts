import { expect, test } from 'vitest';
import { entry } from '../support/catalogs';
import { EXPECTED, HOSTILE, POLISH_CATALOG } from '../support/hostile-texts';
import { succeed } from '../support/package';
import { bin, project } from '../support/project';

test("WordPress loads a plug-in's .mo, and finds its script's file", () => {
  const app = project({
    'pier.php': '<?php /* Plugin Name: Pier */',
    'languages/pier-pl_PL.po': `${POLISH_CATALOG}\n${entry('Deck', 'Pokład', '#: js/deck.js:1')}`,
  });
  succeed(app, 'node', [bin('potsmith'), 'compile', 'languages', '--format=wordpress', '--beside']);
  const wordpress = process.env.WORDPRESS ?? '/usr/share/wordpress';
  const msgids = JSON.stringify([...Object.keys(HOSTILE), 'Book', 'Mast']);
  const { mo, php, script } = JSON.parse(
    succeed(app, 'php', [`${__dirname}/wordpress-loader.php`, wordpress, msgids]),
  );
  expect([mo, php]).toEqual([EXPECTED, EXPECTED]);
  expect(script.locale_data.messages).toEqual({ '': expect.any(Object), Deck: ['Pokład'] });
});

import { expect, test } from 'vitest';
import { project } from '../support/project';

const SOURCE = String.raw`<p>_('Text')</p>
<?php
// TRANSLATORS: a ship
echo _('Vessel'), gettext("High\ttide " . 'today'), $l->tr('Bow');
/* Plain */
echo ngettext('One oar', '%d oars', $n), dgettext('sea', 'Wave'), dcgettext('sea', '%1$s of %2$05.1f', LC_ALL);
echo dngettext('sea', 'Gull', 'Gulls', $n), dcngettext('sea', 'Tern', 'Terns', $n, LC_ALL);
printf(_('No directive'));
echo sprintf(_("%'*10s"), $a), _('%y'), _('100%%'), pgettext('no', 'keyword');
?><?= _('Stern') ?>
`;

test.each([
  'a.php',
  '-L PHP a.inc',
  '--language=php -c a.inc',
  '-cTRANSLATORS -ktr a.php',
  '-k -ktr --flag=tr:1:php-format a.php',
  '-kpgettext:1c,2 -s a.php',
])('xgettext %s writes what GNU writes', (line) => {
  const { spawn, potsmith } = project({ 'a.php': SOURCE, 'a.inc': SOURCE });
  const args = ['--omit-header', '-o', '-', ...line.split(' ')];
  const expected = spawn('xgettext', args).stdout;
  expect(expected).toContain('msgid');
  expect(potsmith('xgettext', ...args).stdout).toBe(expected);
});

import { expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

test.each([
  ['brackets', '[', ']'],
  ['fields', '"{$a[', ']}"'],
])('%s nested without end are an error', (_, open, close) => {
  const source = `<?php _(${open.repeat(50_000)}1${close.repeat(50_000)});`;
  expect(read(source, 'a.php').diagnostics).toMatchObject([{ severity: 'error', code: 'too-deep' }]);
});

test.each([
  ['deep parentheses', `_(${'('.repeat(500)}'a'${')'.repeat(500)})`, 'a'],
  ['a long sum', `_(${"'a' . ".repeat(20_000)}'a')`, 'a'.repeat(20_001)],
  ['a long chain', `$a${'->b()'.repeat(50_000)}->_('a')`, 'a'],
  ['a string of many escapes', `'${"\\'".repeat(500_000)}'; _('a')`, 'a'],
  ['many tags', `${'?><p><?php '.repeat(50_000)}_('a')`, 'a'],
])('a message is read through %s', (_, code, msgid) => {
  expect(msgids(`<?php ${code};`, 'a.php')).toEqual([msgid]);
});

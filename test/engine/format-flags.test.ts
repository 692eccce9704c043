import { expect, test } from 'vitest';
import { read } from '../support/messages';

const flags = (source, file = 'a.js', options = {}) => read(source, file, options).messages[0].flags.join();

test.each([
  ['a.js', 'Seat %s', 'javascript-format'],
  ['a.js', '%2$s of %1$.2f', 'javascript-format'],
  ['a.js', '100%%', 'javascript-format'],
  ['a.js', '100% complete', ''],
  ['a.js', '%s at 100%', ''],
  ['a.js', '%1$s and %s', ''],
  ['a.js', 'Hi %{name}', ''],
  ['a.rb', 'Hi %{name}', 'ruby-format'],
  ['a.rb', '%<n>5.1f of %-5{all}', 'ruby-format'],
  ['a.rb', '%{a} and %s', ''],
  ['a.rb', '5% off', ''],
  ['a.py', '%(free)d bytes', 'python-format'],
  ['a.py', '%(a)s and %s', ''],
  ['a.py', 'Hi {who}, {0:>5d}', 'python-brace-format'],
  ['a.py', '{} and {who}', 'python-brace-format'],
  ['a.py', '{0} and {}', ''],
  ['a.py', '{{only}} braces', ''],
  ['a.py', '{not a field}', ''],
  ['a.py', '%s {0}', 'python-format,python-brace-format'],
  ['a.js', '%count% boats', ''],
  ['a.js', '%d% boats', ''],
  ['a.js', '%d%% done', 'javascript-format'],
  ['a.js', '%s%s, %dx%d, %s.%s and %s%5d', 'javascript-format'],
  ['a.py', '%count% days {0}', 'python-brace-format'],
])('in %s, %j is flagged %j', (file, text, expected) => expect(flags(`_('${text}')`, file)).toBe(expected));

test('a plural alone can make a format string, or unmake one', () => {
  expect(flags("ngettext('One', '%d', n)")).toBe('javascript-format');
  expect(flags("ngettext('%d', '%', n)")).toBe('');
});

test('an xgettext: comment overrules the guess, and is no note', () => {
  const { messages } = read("// TRANSLATORS: x\n// xgettext: no-javascript-format, no-wrap\n_('50%d')");
  expect(messages).toMatchObject([{ flags: ['no-javascript-format', 'no-wrap'], notes: ['TRANSLATORS: x'] }]);
});

test('--no-format-flags stops the guessing only', () => {
  expect(flags("_('%s')", 'a.js', { formatFlags: false })).toBe('');
  expect(flags("/* xgettext: javascript-format */ _('a')", 'a.js', { formatFlags: false })).toBe(
    'javascript-format',
  );
});

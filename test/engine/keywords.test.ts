import { describe, expect, test } from 'vitest';
import { parseKeyword } from '../../src/engine/keywords/keyword';
import { read } from '../support/messages';

/** Each message as `domain/context|msgid+plural`, and then each diagnostic's code. */
function outcome(source, options = {}) {
  const { messages, diagnostics } = read(source, 'a.js', options);
  const show = ({ domain, context, msgid, plural }) =>
    `${domain ? `${domain}/` : ''}${context === undefined ? '' : `[${context}]`}${msgid}${plural ? `+${plural}` : ''}`;
  return [...messages.map(show), ...diagnostics.map(({ code }) => `!${code}`)].join(' ');
}

test.each([
  ["__n('a', 'b', n)", 'a+b'],
  ["__dnp('d', 'c', 'a', 'b', n)", 'd/[c]a+b'],
  ["dcgettext('d', 'a', 5)", 'd/a'],
  ["pgettext('', 'a')", '[]a'],
  ["dpgettext(null, undefined, 'a')", 'a'],
  ["dcnpgettext('d', undefined, 'a')", 'd/a'],
  ["dcnpgettext('d', 'c', 'a', 'b', n)", 'd/[c]a+b'],
  ["dcnpgettext('d', 'c', 'a', undefined, n)", 'd/[c]a'],
  ["gettextCatalog.getString('a', {})", 'a'],
  ["this.gettextCatalog.getPlural(n, 'a', 'b', {}, 'c')", '[c]a+b'],
  ["other.getString('a')", ''],
  ["s__('Dock|Open'); s__('Dock', 'Shut')", 'Dock|Open Dock|Shut'],
  ["'a'.ngettext('b', 2)", 'a+b'],
  ["ngettext(x ? 'a' : 'c', x ? 'b' : 'd', n)", 'a+b c+d'],
  ["pgettext(x ? 'c' : 'd', 'a')", '[c]a [d]a'],
])('the defaults read %s', (source, expected) => expect(outcome(source)).toBe(expected));

test.each([
  ['_(name)', '!dynamic-message'],
  ['dnpgettext(...args)', '!dynamic-message'],
  ['_()', ''],
  ["s__('Dock', name)", '!interpolated-message'],
  ["pgettext(context, 'a')", '!dynamic-context'],
  ["ngettext('a', many, n)", '!dynamic-plural'],
  ["dgettext(domain, 'a')", 'a !dynamic-domain'],
  ["pgettext('a')", '!missing-argument'],
  ["_('')", '!empty-message'],
  [String.raw`_('a\0'); _('\uD800'); pgettext('\x04', 'a')`, Array(3).fill('!unwritable-message').join(' ')],
])('nothing is lost in silence in %s', (source, expected) => expect(outcome(source)).toBe(expected));

test.each([
  [['t:1,1t', 't:1c,2,2t'], "t('a'); t('c', 'b'); t('x', 'y', 'z')", 'a [c]b'],
  [['t', 't:1,2'], "t('a', { n }); t('b', 'c')", 'a b+c'],
  [['t:1,2', 't'], "t('a', n + ' b')", '!dynamic-plural'],
  [['t:2d,1'], "t('a', 'd'); t('b')", 'd/a b'],
  [['app.say'], "app.say('a'); say('no'); other.app.say('no')", 'a'],
  [['Q_:1g'], "Q_('door|Push'); Q_('Pull')", '[door]Push Pull'],
  [['t'], "_('no'); toString('no'); t('__proto__')", '__proto__'],
])('the keywords %j', (keyword, source, expected) => {
  expect(outcome(source, { keyword, defaultKeywords: false })).toBe(expected);
});

test("a spec's comment is a note", () => {
  expect(read("t('a')", 'a.js', { keyword: 't:1,"a name, short"' }).messages[0].notes).toEqual([
    'a name, short',
  ]);
});

test('a preset replaces the defaults of the same name, and keeps the others', () => {
  expect(outcome("dcgettext('d', 'c', 'a'); _('b')", { preset: 'j29n' })).toBe('d/[c]a b');
  expect(outcome("__('a', 'd'); _nx('b', 'c', n, 'x', 'd')", { preset: 'wordpress' })).toBe('d/a d/[x]b+c');
});

test.each([
  '',
  ':1',
  't:',
  't:0',
  't:1c',
  't:x',
  't:1,',
  't:1,1',
  't:1,2,3',
  't:1c,2c,3',
  't:2,1t',
  'a b',
  't:1g,2c',
])('the spec "%s" is refused by name', (spec) => expect(() => parseKeyword(spec)).toThrow(`"${spec}"`));

describe('whitespace', () => {
  const source = '_(`\n  Mind \n\n the  gap\n`)';
  test.each([
    ['keep', '\n  Mind \n\n the  gap\n'],
    ['single-line', 'Mind the  gap'],
    ['collapse', 'Mind the gap'],
  ])('%s', (whitespace, expected) => expect(outcome(source, { whitespace })).toBe(expected));
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const problems = (source) => read(source, 'a.haml').diagnostics.map(({ code, line }) => [code, line]);

test.each([
  ['script lines', "= _('1')\n- _('2')\n~ _('3')\n!= _('4')\n&= _('5')", ['1', '2', '3', '4', '5']],
  ['scripts after tags', "%p= _('1')\n.a#b<>!= _('2')\n%svg:g~ _('3')", ['1', '2', '3']],
  ['text after a tag', "%p It's _('no')\n%p = _('no')\n%p== _('no') #{_('One')}", ['One']],
  ['an attribute hash', "%a{ b: _('1'),\n  c: { 'd' => _('}') } }= _('3')", ['1', '}', '3']],
  ['an attribute list', `%a(b="_('no')" c='#{_('1')}'\n  d=e)= _('2')`, ['1', '2']],
  ['every kind of attributes at once', `%a[b, _('1')](c="d"){ e: _('2') } _('no')`, ['1', '2']],
  ['interpolation in text', "#{_('1')} it's #{f { _('2') }}", ['1', '2']],
  ['escaped interpolation', "a \\#{_('no')} \\\\#{_('One')}", ['One']],
  ['an escaped line', "\\= _('no')\n\\- #{_('One')}", ['One']],
  ['a comma continues a script', "= f _('1'),\n\n  _('2')\n_('no')", ['1', '2']],
  ['a comma does not continue text', "%p a,\n= _('One')", ['One']],
  ['a comma inside a string joins with one space', "= _('Wind,\n      rain')", ['Wind, rain']],
  ['pipes continue a script', "= _('Wind ' + |\n  'and |\n  rain') |\n_('no')", ['Wind and rain']],
  ['block parameters are no pipe', "- a.each do | b |\n  %p _('no') |\n= _('One')", ['One']],
  [
    'a silent comment hides its block',
    "%p\n  -# _('no')\n    = _('no')\n\n    = _('no')\n  = _('One')",
    ['One'],
  ],
  ['an HTML comment does not', "/ _('no') #{_('1')}\n/[if IE]\n  = _('2')", ['1', '2']],
  ['the ruby filter is code', ":ruby\n  a = _(<<~A)\n    One\n  A\n_('no')", ['One\n']],
  ['the erb filter is ERB', ":erb\n  <%= _('One') %> #{_('no')}", ['One']],
  [
    'other filters only interpolate',
    ":css\n  _('no'); '#{_('1')}'\n:plain\n  = _('no')\n  -# #{_('2')}",
    ['1', '2'],
  ],
  ['strict locals', "-# locals: (a: _('1'),\n    b: _('2'))\n= _('3')", ['1', '2', '3']],
  ['strict locals in a Ruby comment', "- # locals: (a: _('1'))", ['1']],
  ['a variable of an earlier line is divided', "- n = 8\n= f(n /2, _('1'), n /4)", ['1']],
  ['so is a parameter, in attributes', "- a.each do |n|\n  %p{ a: n /2, b: _('1'), c: n /4 }", ['1']],
  ['so is a strict local, in text', "-# locals: (n:)\n#{f(n /2, _('1'), n /4)}", ['1']],
  ['a filter ends with its indentation', "%p\n\t:css\n\t\ta {\n\t= _('One')", ['One']],
])('%s', (_, source, expected) => {
  expect(msgids(source, 'a.haml')).toEqual(expected);
  expect(problems(source)).toEqual([]);
});

test('messages have their true lines and notes', () => {
  expect(read(readFileSync('fixtures/ruby/tickets.html.haml', 'utf8'), 'a.haml').messages).toMatchObject([
    { msgid: 'Tickets', line: 1 },
    { msgid: 'Tickets|Fares', line: 2 },
    { msgid: 'No fares', line: 3 },
    { msgid: 'Return', context: 'ticket', line: 5, notes: ['TRANSLATORS: a ticket there and back'] },
    { msgid: 'Company flag', line: 6 },
    { msgid: 'half price', line: 7 },
    { msgid: 'Buy', line: 8 },
    { msgid: 'Pay by card', line: 9 },
    { msgid: 'Last tickets', line: 13 },
  ]);
});

test.each([
  ["/ TRANSLATORS: x\n= _('a')", ['TRANSLATORS: x']],
  ["%p\n  / TRANSLATORS: x\n  / y\n  %b= _('a')", ['TRANSLATORS: x', 'y']],
  ["/\n  TRANSLATORS: x\n  y\n= _('a')", ['TRANSLATORS: x', 'y']],
  ["/\n  -# TRANSLATORS: x\n  = _('a')", ['TRANSLATORS: x']],
  ["/ x\n= _('a')", []],
])('the HTML comment in %j gives the notes %j', (source, notes) => {
  expect(read(source, 'a.haml').messages).toMatchObject([{ msgid: 'a', notes }]);
});

test.each([
  ['an unclosed attribute hash', "%a{ b: c\n= _('One')"],
  ['an unclosed attribute value', `%a(b="c\n= _('One')`],
  ['a bare call in an attribute list', "%a(b=_('One'))"],
  ['an unclosed interpolation', "a #{_('One')"],
  ['a call continued without a comma or pipe', "= _('One' +\n  'Two')"],
])('%s is an error on its line', (_, source) => {
  expect(problems(`%p\n${source}`)).toEqual([['syntax', 2]]);
});

test('strict locals that do not parse are warned of', () => {
  expect(problems("-# locals: (a: _('1'\n%p")).toEqual([['unread-block', 1]]);
});

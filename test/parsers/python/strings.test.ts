import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

describe('a string has the value that Python gives it', () => {
  test.each([
    ['either quote', `'a "b"' " 'c'"`, `a "b" 'c'`],
    ['triple quotes', '"""a\n "b" ""c"""', 'a\n "b" ""c'],
    ['escaped quotes', String.raw`'a\'b\"c\\'`, 'a\'b"c\\'],
    ['control escapes', String.raw`'a\a\b\f\n\r\t\v'`, 'a\x07\b\f\n\r\t\v'],
    ['numeric escapes', String.raw`'\101\1012\xe9\u20ac\U0001F6A2'`, 'AA2é€🚢'],
    ['a character name, in any case', String.raw`'\N{BULLET}\N{em dash}'`, '•—'],
    ['the alias of a character', String.raw`'a\N{NBSP}b'`, 'a\u00a0b'],
    ['the name of an ideograph', String.raw`'\N{CJK UNIFIED IDEOGRAPH-8239}'`, '船'],
    ['an unknown escape', String.raw`'\d\8'`, String.raw`\d\8`],
    ['a continued line', "'a\\\nb'", 'ab'],
    ['a raw string', String.raw`R'\n\'\u20ac'`, String.raw`\n\'\u20ac`],
    ['a continued line in a raw string', "r'a\\\nb'", 'a\\\nb'],
    ['bytes, as UTF-8', String.raw`b'caf\xc3\251 \u20ac'`, String.raw`café \u20ac`],
    ['raw bytes', String.raw`Rb'\xff'`, String.raw`\xff`],
    ['an f-string with no field', String.raw`f'{{a}} \N{BULLET}'`, '{a} •'],
    ['a raw f-string with no field', String.raw`rf'\{{a\}}'`, String.raw`\{a\}`],
    ['braces outside an f-string', "'{{a}} {b}'", '{{a}} {b}'],
    ['neighbours with different prefixes', "u'a\\t' # note\n r'\\t' f'{{'", 'a\t\\t{'],
    ['a raw Unicode string of Python 2', String.raw`ur'\u20ac\n'`, String.raw`€\n`],
    ['a Windows path of Python 2', String.raw`'C:\users\New'`, String.raw`C:\users\New`],
  ])('%s', (_, string, msgid) => {
    expect(msgids(`_(${string})`, 'a.py')).toEqual([msgid]);
  });

  test('CRLF in triple quotes is LF', () => {
    expect(msgids('_("""a\r\nb""")\r\n', 'a.py')).toEqual(['a\nb']);
  });
});

test.each([
  ['on the first line', '# -*- coding: latin-1 -*-'],
  ['on the second line', '#!/usr/bin/python\n# vim: set fileencoding=iso8859_15 :'],
])('a coding comment %s names the encoding', (_, head) => {
  expect(msgids(Buffer.from(`${head}\n_('Café')`, 'latin1'), 'a.py')).toEqual(['Café']);
});

describe('a call in a field of an f-string is found', () => {
  test.each([
    ['in other quotes', `f"[{_('Bow')}]"`],
    ['in the same quotes', 'f"[{_("Bow")}]"'],
    ['before a conversion and a format', `f"{_('Bow')!r:#>10}"`],
    ['before an equals sign', `f"{_('Bow')=}"`],
    ['in a format', `f"{x:{_('Bow')}}"`],
    ['in a nested f-string', 'f"{f"{f"{_("Bow")}"}"}"'],
    ['after a comment and a line break', 'f"{ # not the end: }"\n _("Bow")}"'],
    ['after a brace in a string', `f"{d['}'] + _('Bow')}"`],
    ['after a colon in brackets', `f"{x[1:] != (lambda: _('Bow'))()}"`],
    ['between doubled braces', `f"{{{_('Bow')}}}"`],
    ['after a backslash', `f"\\{_('Bow')}"`],
    ['after what would be a character name, were the string not raw', `rf"\\N{_('Bow')}"`],
    ['in a t-string', `t"{_('Bow')}"`],
  ])('%s', (_, source) => {
    expect(msgids(source, 'a.py')).toEqual(['Bow']);
  });
});

describe('what only looks like a call is not one', () => {
  test.each([
    ['in a comment', "# _('No')"],
    ['in a docstring', `"""\n_('No')\n"""`],
    ['in braces of a plain string', `"{_('No')}"`],
    ['in the text of an f-string', `f"_('No') {{_('No')}} {x}"`],
    ['in a format', `f"{x:_('No')}"`],
    ['after an escaped quote in a raw string', String.raw`r"\" _('No')"`],
  ])('%s', (_, source) => {
    expect(msgids(`${source}\n_('Yes')`, 'a.py')).toEqual(['Yes']);
  });
});

describe('a fault that could hide or garble a message is an error', () => {
  test.each([
    ['a string that ends with its line', "x = 'a\n_('b')", 5, 'unterminated string'],
    ['triple quotes never closed', 'x = """a\n_("b")', 5, 'unterminated string'],
    ['a bracket never closed', "x = [_('a')", 5, "'[' is never closed"],
    ['the wrong bracket', "_('a']", 6, "unmatched ']'"],
    ['a field never closed', 'f"{_(x):>3"', 3, "'{' is never closed"],
    ['a lone brace in an f-string', '_(f"a}")', 6, "single '}'"],
    ['half an escape', String.raw`_('\x4')`, 4, 'invalid escape'],
    ['an unknown character name', String.raw`_('\N{NO SUCH SIGN}')`, 4, 'invalid escape'],
    ['a code point past the last', String.raw`_(u'\U00110000')`, 5, 'invalid escape'],
    ['bytes that are not UTF-8', String.raw`_(b'caf\xe9')`, 8, 'not UTF-8'],
  ])('%s', (_, source, column, text) => {
    expect(read(`pass\n${source}`, 'a.py').diagnostics).toMatchObject([
      { severity: 'error', code: 'syntax', line: 2, column, message: expect.stringContaining(text) },
    ]);
  });
});

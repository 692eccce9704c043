import { tablesFor } from '../../support/tables';

const { finds, warnsOf, countsAsDynamic, rejects } = tablesFor('a.php');
const passing = (rows) => rows.map(([name, argument, ...rest]) => [name, `<?php _(${argument});`, ...rest]);

finds(
  passing([
    ['the two escapes of single quotes', String.raw`'a\'b\\c\n$d'`, ["a'b\\c\\n$d"]],
    ['the escapes of double quotes', String.raw`"\t\e\$a\"\101\x42\u{1F6A2}"`, ['\t\x1b$a"AB🚢']],
    ['backslashes that escape nothing', String.raw`"\q\'\u12\x"`, ["\\q\\'\\u12\\x"]],
    ['bytes as UTF-8', String.raw`"caf\xc3\251"`, ['café']],
    ['a binary prefix', `b'a' . B"b"`, ['ab']],
    ['dollars and braces that are text', '"$ 5 {a} $1"', ['$ 5 {a} $1']],
    ['a heredoc without its indentation', '<<<E\n    a\\t\\"\n\n      b\n    E', ['a\t\\"\n\n  b']],
    ['a line that only starts like the marker', '<<<"E"\nEnd\nE', ['End']],
    ['a nowdoc', "<<<'E'\n  $a\\n\n  E", ['$a\\n']],
    ['a closing tag in a string', "'a ?> b'", ['a ?> b']],
    ['pieces joined by dots', `'a' . /* b */ ("c" . 1)`, ['ac1']],
    ['both branches', "$x == 'no' ? 'a' : ($y ? 'b' : 'c')", ['a', 'b', 'c']],
    ['a branch in a sum', "'a' . ($x ? 'b' : 'c')", ['ab', 'ac']],
    ['fallbacks', "$x['no'] ?? $y ?: 'a'", ['a']],
    [
      'the arms of a match',
      "match ($x) { 'no', 2 => 'a', 3 => throw new E('no'), default => 'b' }",
      ['a', 'b'],
    ],
    ['a cast and an assignment', "$x = (string) 'a'", ['a']],
  ]),
);

warnsOf(
  passing([
    ['a variable in the text', '"Seat $n"', 1],
    ['a field in the text', `"Seat {$a['n']}"`, 1],
    ['a variable in a heredoc', '<<<E\nSeat $n\nE', 1],
    ['a variable after a dot', "'Seat ' . $n", 1],
    ['sprintf', "sprintf('Seat %d', $n)", 1],
    ['implode', "\\implode(' ', ['Seat', $n])", 1],
    ['bytes that are not UTF-8', String.raw`"caf\xe9"`, 1],
    ['an empty heredoc', '<<<E\nE', 1],
    ['hundreds of choices', `${"$x ? 'a' : ".repeat(300)}'b'`, 1],
  ]),
);

countsAsDynamic(
  passing([
    ['a variable', '$label'],
    ['a variable alone in quotes', '"$label"'],
    ['an element', "$labels['bow']"],
    ['a spread', '...$texts'],
    ['a comparison', "'a' . $x == 'b'"],
    ['a command', '`date`'],
    ['a closure', "fn () => $x ? 'a' : 'b'"],
  ]),
);

rejects([
  ['an unclosed string', "<?php\n_('a);", 2, 'string is never closed'],
  ['an unclosed heredoc', "<?php _('a');\necho <<<E\nb", 2, 'heredoc is never closed'],
  ['an unclosed comment', "<?php\n\n/* _('a');", 3, 'comment is never closed'],
  ['an unclosed call', "<?php\n_('a'", 2, '"(" is never closed'],
  ['the wrong bracket', "<?php _('a'\n]", 2, 'unexpected "]"'],
  ['a code point that does not exist', '<?php\n_("\\u{110000}");', 2, 'names no character'],
]);

import { entry, POLISH_HEADER } from './catalogs';

/** Translations that would end a string, a script or a PHP block, under keys that objects have anyway. */
export const HOSTILE = {
  Quotes: `"a" 'b' \\ \\\\ \`c\``,
  Code: '?> <?php echo 1; $x {$y} </script><!--',
  Lines: 'a\nb\r\u2028c\t\u00017',
  constructor: 'Konstruktor',
  '12': 'Dwanaście',
};

export const POLISH_CATALOG =
  POLISH_HEADER +
  [
    ...Object.entries(HOSTILE).map(([msgid, text]) => entry(msgid, text).replace('\\u0001', '\\001')),
    entry('__proto__', 'Prototyp'),
    entry('Book', 'Książka'),
    entry('Book', 'Rezerwuj', 'msgctxt "verb"'),
    entry('Open', 'Otwórz', 'msgctxt "verb"'),
    entry(['An oar', 'Oars'], ['Wiosło', 'Wiosła', 'Wioseł']),
    entry('Mast', 'Maszt', '#, fuzzy'),
    entry('Wait&hellip; &amp; see', 'Czekaj'),
  ].join('\n');

/** What a runtime says of that catalog, given its `gettext(msgid)`, `pgettext(context, msgid)` and `ngettext(n)`. */
export const lookUps = (gettext, pgettext, ngettext) => [
  ...[...Object.keys(HOSTILE), 'Book', 'Mast'].map((msgid) => gettext(msgid)),
  ...['Book', 'Open'].map((msgid) => pgettext('verb', msgid)),
  ...[1, 22, 5].map((n) => ngettext(n)),
];

export const EXPECTED = [
  ...Object.values(HOSTILE),
  'Książka',
  'Mast',
  'Rezerwuj',
  'Otwórz',
  'Wiosło',
  'Wiosła',
  'Wioseł',
];

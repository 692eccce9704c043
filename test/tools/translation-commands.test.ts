import { expect, test } from 'vitest';
import { pluralFormsFor } from '../../src/catalog/plurals/languages';
import { parsePluralForms } from '../../src/catalog/plurals/rule';
import { entry, obsolete, POLISH_HEADER, po, read } from '../support/catalogs';
import { project } from '../support/project';

const SEATS = ['%d seat', '%d seats'];
const FORMS = ['%d miejsce', '%d miejsca', '%d miejsc'];
const FILE = 'po/pl/app.po';

const OLD =
  POLISH_HEADER +
  [
    entry(SEATS, FORMS, '# counted', '#, c-format'),
    entry('Book a ticket', 'Kup bilet'),
    entry('Book a ticket now', 'Kup bilet teraz', '#, fuzzy', '#| msgid "Book now"'),
    entry('Full', 'Pełny', 'msgctxt "ferry"'),
    entry('Full', 'Pusty kontekst', 'msgctxt ""'),
    entry('OK', 'Dobrze'),
    entry(['oar', 'oars'], ['wiosło', '', 'wioseł']),
    entry('boat', 'łódź'),
    entry(['day', 'days'], ['dzień', 'dni', 'dni'], '#, range: 1..7'),
    entry('to %s', 'do'),
    entry('Weather', 'Pogoda', '#: old.js:1', '#, no-c-format'),
    entry('Never translated'),
    entry('\uFFFD', 'znak'),
    entry('😀', 'uśmiech'),
    obsolete(entry('Tide', 'Pływ')),
    obsolete(entry('Old news', 'Stare wieści')),
  ].join('\n');

const TEMPLATE = po(
  entry('😀'),
  entry('\uFFFD'),
  entry(SEATS, undefined, '#. free ones', '#: a.js:1', '#, c-format'),
  entry('Book a ticket now!'),
  entry('Book your ticket'),
  entry('Full', '', 'msgctxt "fare"'),
  entry('Full', '', 'msgctxt ""'),
  entry('OK!'),
  entry('Tide'),
  entry(['boat', 'boats']),
  entry(['day', 'days']),
  entry(['gull', 'gulls']),
  entry('to %s', '', '#, c-format'),
);

const FILES = { [FILE]: OLD, 'po/app.pot': TEMPLATE };
const afterHeader = (text) => text.slice(text.indexOf('\n\n'));

test.each([
  [[], []],
  [['--no-fuzzy'], ['--no-fuzzy-matching']],
])('merge %j writes the entries that msgmerge does', (ours, theirs) => {
  const site = project(FILES);
  const { stdout } = site.spawn('msgmerge', ['--previous', ...theirs, FILE, 'po/app.pot']);
  site.potsmith('merge', 'po', ...ours);
  expect(afterHeader(site.read(FILE))).toBe(afterHeader(stdout));
});

test('an MO file holds what that of msgfmt does, and GNU gettext finds its messages', () => {
  const site = project(FILES);
  site.potsmith('compile', 'po', '--output-folder', 'out');
  site.spawn('msgfmt', [FILE, '-o', 'gnu.mo']);
  const [ours, theirs] = ['out/pl/LC_MESSAGES/app.mo', 'gnu.mo'].map(
    (file) => site.spawn('msgunfmt', [file]).stdout,
  );
  expect(ours).toContain('Pełny');
  expect(ours).toBe(theirs);

  const env = { LC_ALL: 'C.UTF-8', LANGUAGE: 'pl', TEXTDOMAINDIR: 'out', TEXTDOMAIN: 'app' };
  const lookUp = (program, ...args) => site.spawn(program, args, { env }).stdout;
  expect(['😀', '\uFFFD', 'OK'].map((msgid) => lookUp('gettext', msgid))).toEqual([
    'uśmiech',
    'znak',
    'Dobrze',
  ]);
  expect(lookUp('ngettext', ...SEATS, '22')).toBe('%d miejsca');
});

test('stats counts as msgfmt does', () => {
  const site = project({
    [FILE]: [OLD.replaceAll('#~ ', ''), entry(['a', 'b'], ['', 'B']), entry(['c', 'd'], ['C', ''])].join(
      '\n',
    ),
  });
  const [{ translated, fuzzy, untranslated }] = JSON.parse(
    site.potsmith('stats', 'po', '--json').stdout,
  ).catalogs;
  const { stderr } = site.spawn('msgfmt', ['--statistics', FILE, '-o', 'gnu.mo']);
  expect([translated, fuzzy, untranslated]).toEqual(stderr.match(/\d+/g).map(Number));
});

test('an obsolete twin fails lint as it fails msgfmt, until merge revives it', () => {
  const site = project({
    [FILE]: POLISH_HEADER + entry('a') + obsolete(entry('a', 'A')),
    'po/app.pot': po(entry('a')),
  });
  const statuses = () => [
    site.spawn('msgfmt', [FILE, '-o', 'gnu.mo']).status,
    site.potsmith('lint', 'po').status,
  ];
  expect(statuses()).toEqual([1, 1]);
  site.potsmith('merge', 'po');
  expect(statuses()).toEqual([0, 0]);
});

test('a new file passes msgfmt --check without a word, and msgmerge leaves it as it is', () => {
  const site = project({ 'a.js': "ngettext('boat', 'boats', n)" });
  site.extract('--package-name', 'harbour');
  site.potsmith('init', 'pl', 'locale');
  const file = 'locale/pl/default.po';
  expect(site.spawn('msgfmt', ['--check', file, '-o', 'gnu.mo'])).toMatchObject({ status: 0, stderr: '' });
  expect(site.spawn('msgmerge', [file, 'locale/default.pot']).stdout).toBe(site.read(file));
});

test.each('cs de fr he hr ja lt lv pl pt pt_BR ro ru sk sl tr uk'.split(' '))(
  '%s has the rule of msginit',
  (locale) => {
    const args = ['--no-translator', '-i', 'app.pot', '-l', locale, '-o', '-'];
    const { stdout } = project({ 'app.pot': entry('', 'Language: \n') + entry(SEATS) }).spawn(
      'msginit',
      args,
    );
    const [, theirs] = /^Plural-Forms: (.*)/m.exec(read(stdout).entries[0].translations[0]);
    expect(parsePluralForms(pluralFormsFor(locale)).forms).toEqual(parsePluralForms(theirs).forms);
  },
);

import { cpSync, readFileSync } from 'node:fs';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { FLAGS } from '../../src/commands/xgettext/flags';
import { bin, project, REPOSITORY } from '../support/project';

const BOTH = 'deck.js lib/tide.py';
const MORE_FILES = {
  POTFILES: '# A comment\n\nlib/tide.py\n./deck.js  \n',
  'known.po': 'msgid "Deck"\nmsgstr ""\n\nmsgctxt "button"\nmsgid "Board"\nmsgstr ""\n',
  'old.po':
    '# Checked twice.\n#: z.js:9\nmsgid "Hold"\nmsgstr "Laderaum"\n\nmsgid "Anchor"\nmsgstr "Anker"\n',
  'none.js': 'const a = 1;\n',
  'script.txt': '_("In a text file")\n',
  'latin.js': Buffer.from('_("Café");\n', 'latin1'),
};

/** One command line to a row. Each is split at its blanks. */
const MATRIX = [
  BOTH,
  `${BOTH} deck.js`,
  '-f POTFILES',
  '--files-from=POTFILES none.js',
  '-D nowhere --directory=lib tide.py',
  '-d app deck.js',
  '--default-domain=- deck.js',
  '-o out.pot deck.js',
  '--output=- deck.js',
  '-p lib deck.js',
  '--output-dir lib -o out.pot deck.js',
  '-L JavaScript script.txt',
  '--language=python script.txt',
  '-L JavaScript -',
  '--from-code=ISO-8859-1 latin.js',
  `-j -o old.po ${BOTH}`,
  '--join-existing -F -o old.po deck.js',
  `-x known.po ${BOTH}`,
  '--exclude-file=known.po deck.js',
  `-c ${BOTH}`,
  `-cNOTE ${BOTH}`,
  `--add-comments=TRANSLATORS: ${BOTH}`,
  '-a deck.js',
  '--extract-all lib/tide.py',
  `-ktr ${BOTH}`,
  '-k -ktr -ktrn:1c,2,3 -kQ_:1g deck.js',
  `--keyword --keyword=tr:1,"Mine" ${BOTH}`,
  '--keyword= --keyword=tr:1,1t --keyword=trn:2,3t deck.js',
  '-ktr -k deck.js',
  '--flag=sprintf:1:javascript-format --flag=sprintf:1:c-format deck.js',
  '--flag _:1:no-python-format -ktr --flag=tr:1:python-format lib/tide.py',
  'none.js',
  '--force-po none.js',
  `-w 30 ${BOTH}`,
  '--width=0 deck.js',
  '--no-wrap deck.js',
  '--no-location deck.js',
  '--no-location -n deck.js',
  `--add-location=file ${BOTH}`,
  '--add-location=never deck.js',
  `-s ${BOTH}`,
  '--sort-output deck.js',
  '-F lib/tide.py deck.js',
  '--sort-by-file --no-location lib/tide.py deck.js',
  '--omit-header deck.js',
  '--copyright-holder=Harbour deck.js',
  '--copyright-holder= deck.js',
  '--foreign-user deck.js',
  '--package-name=harbour deck.js',
  '--package-version=2 deck.js',
  '--package-name harbour --package-version 2 deck.js',
  '--msgid-bugs-address=crew@example.com deck.js',
  '-m deck.js',
  '-mxx -Myy deck.js',
  '--msgstr-prefix=xx deck.js',
  '--msgstr-suffix=yy deck.js',
  '-sno out.pot --omit deck.js',
  '-- deck.js',
  // Both refuse these.
  '-s -F deck.js',
  '-k deck.js',
  'missing.js',
  '--force-po',
  '--no deck.js',
  '-L Cobol deck.js',
];

/** The exit status, and all that was written, but for the time of day. */
function outcome(program, args) {
  const app = project(MORE_FILES);
  cpSync(`${REPOSITORY}/fixtures/xgettext`, app.root, { recursive: true });
  const { status, stdout } = app.spawn(program, args, { input: '\n_("Piped")' });
  const undated = (text) => text.replace(/(?<=POT-Creation-Date: )[\d-]{10} \d\d:\d\d/, '');
  const files = glob.sync('**/*.{po,pot}', { cwd: app.root }).sort();
  return {
    status,
    stdout: undated(stdout),
    files: files.map((name) => [name, undated(readFileSync(app.path(name), 'utf8'))]),
  };
}

test.each(MATRIX)('xgettext %s', (line) => {
  expect(outcome(bin('potsmith-xgettext'), line.split(' '))).toEqual(outcome('xgettext', line.split(' ')));
});

test('the matrix has every flag that shapes the output', () => {
  const words = MATRIX.flatMap((line) => line.split(' ')).map((word) => word.replace(/=.*/, ''));
  expect(FLAGS.map(({ long }) => `--${long}`).filter((flag) => !words.includes(flag))).toEqual([
    '--help',
    '--version',
  ]);
});

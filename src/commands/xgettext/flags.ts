import type { Flag } from './getopt';

export interface GnuFlag extends Flag {
  /** What `--help` calls the value. */
  readonly name?: string;
  /** A flag with no help is one of GNU's that potsmith refuses. */
  readonly help?: string;
}

const needs = (name: string) => ({ value: 'required', name }) as const;
const mayHave = (name: string) => ({ value: 'optional', name }) as const;

export const FLAGS = [
  {
    long: 'files-from',
    short: 'f',
    dropsEquals: true,
    ...needs('FILE'),
    help: 'Read the names of input files from FILE',
  },
  {
    long: 'directory',
    short: 'D',
    dropsEquals: true,
    ...needs('DIR'),
    help: 'Look for input files in DIR; repeatable',
  },
  {
    long: 'language',
    short: 'L',
    dropsEquals: true,
    ...needs('NAME'),
    help: 'The language of every input file',
  },
  { long: 'from-code', ...needs('NAME'), help: 'The encoding of files that do not declare one (UTF-8)' },
  { long: 'default-domain', short: 'd', ...needs('NAME'), help: 'Write NAME.po, not messages.po' },
  {
    long: 'output',
    short: 'o',
    dropsEquals: true,
    ...needs('FILE'),
    help: 'Write FILE; - is standard output',
  },
  { long: 'output-dir', short: 'p', ...needs('DIR'), help: 'Write in DIR' },
  {
    long: 'join-existing',
    takesTruth: true,
    short: 'j',
    help: 'Add to the output file, and keep all that it holds',
  },
  { long: 'exclude-file', short: 'x', ...needs('FILE.po'), help: 'Leave out the messages of FILE.po' },
  { long: 'add-comments', short: 'c', ...mayHave('TAG'), help: 'Take comments from TAG on, or all of them' },
  { long: 'extract-all', short: 'a', help: 'Take every string' },
  {
    long: 'keyword',
    short: 'k',
    dropsEquals: true,
    ...mayHave('SPEC'),
    help: 'Add a keyword; with none, drop the defaults',
  },
  { long: 'flag', ...needs('WORD:ARG:FLAG'), help: 'Flag the messages in that argument of WORD' },
  { long: 'force-po', takesTruth: true, help: 'Write the file even if there is no message' },
  { long: 'width', short: 'w', ...needs('N'), help: 'The line width (79)' },
  { long: 'no-wrap', help: 'Do not wrap long messages' },
  { long: 'no-location', takesTruth: true, help: 'Write no references' },
  {
    long: 'add-location',
    short: 'n',
    ...mayHave('full|file|never'),
    bareShort: true,
    help: 'How references are written',
  },
  { long: 'sort-output', takesTruth: true, short: 's', help: 'Sort by msgid' },
  { long: 'sort-by-file', short: 'F', help: 'Sort by reference' },
  { long: 'omit-header', help: 'Write no header' },
  { long: 'copyright-holder', ...needs('NAME'), help: 'For the header' },
  { long: 'foreign-user', help: 'Put the file in the public domain' },
  { long: 'package-name', ...needs('NAME'), help: 'For the header' },
  { long: 'package-version', ...needs('VERSION'), help: 'For the header' },
  { long: 'msgid-bugs-address', ...needs('ADDRESS'), help: 'For the header' },
  {
    long: 'msgstr-prefix',
    short: 'm',
    ...mayHave('TEXT'),
    help: 'Translate each message as TEXT and itself',
  },
  {
    long: 'msgstr-suffix',
    short: 'M',
    ...mayHave('TEXT'),
    help: 'Translate each message as itself and TEXT',
  },
  { long: 'help', short: 'h', help: 'Show this' },
  { long: 'version', short: 'V', help: 'Show the version' },
] as const satisfies readonly GnuFlag[];

export type FlagName = (typeof FLAGS)[number]['long'];

const OTHERS = `
  boost check color debug generated its itstool kde no-check no-git properties-output qt reference
  sentence-end strict stringtable-output style tag c++:C escape:E no-escape:e indent:i string-limit:l
  trigraphs:T verbose:v`;

/** GNU's other flags. They are known so that they are refused by name, and so that abbreviations mean what they do there. */
export const REFUSED: readonly GnuFlag[] = (OTHERS.match(/\S+/g) ?? []).map((both) => {
  const [long = '', short] = both.split(':');
  return { long, short, value: 'optional' };
});

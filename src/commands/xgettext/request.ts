import { isAbsolute, join } from 'node:path';
import type { FlagRule } from '../../engine/file-settings';
import { layersOf } from '../../engine/languages/layers';
import type { LanguageName } from '../../engine/languages/table';
import { badOption, checkEncoding, checkOneLine } from '../../options/checks';
import type { TemplateOptions } from '../../options/options';
import { FLAGS, type FlagName, type GnuFlag, REFUSED } from './flags';
import { getopt, type Token } from './getopt';
import { locate } from './locate';
import { type KeywordRequest, languageCalled, parseFlagRule, splitKeywords } from './vocabulary';

/** What a GNU command line asks for. */
export interface Request extends KeywordRequest, TemplateOptions {
  readonly asks: 'help' | 'version' | undefined;
  readonly files: readonly string[];
  readonly filesFrom: string | undefined;
  readonly directories: readonly string[];
  readonly language: LanguageName | undefined;
  /** Build scripts say C for JavaScript. Each file then goes by its extension, and by this if it has none. */
  readonly fallback: LanguageName | undefined;
  readonly fromCode: string | undefined;
  /** A path, or nothing for standard output. */
  readonly output: string | undefined;
  readonly joins: boolean;
  readonly excludeFiles: readonly string[];
  readonly commentTag: string | undefined;
  readonly allStrings: boolean;
  readonly flagRules: readonly FlagRule[];
  readonly forcePo: boolean;
  readonly omitHeader: boolean;
  /** What to put around each message to translate it, if `-m` or `-M` is given. */
  readonly affixes: readonly [prefix: string, suffix: string] | undefined;
}

const STANDARD_OUTPUT = ['-', '/dev/stdout'];
const LOCATIONS = { full: 'full', yes: 'full', file: 'file', never: 'never', no: 'never' } as const;

/** Reads GNU's command line. Throws `Failure`. */
export function parseRequest(args: readonly string[]): Request {
  const tokens = getopt<GnuFlag>(args, [...FLAGS, ...REFUSED]);
  for (const token of tokens) {
    if (token.flag && !token.flag.help)
      throw badOption(`GNU xgettext's ${token.typed} is not supported`, 'leave it out');
  }
  const all = (...names: FlagName[]) => tokens.filter(({ flag }) => names.includes(flag?.long as FlagName));
  const values = (name: FlagName) => all(name).map(({ value = '' }) => value);
  const last = (name: FlagName) => values(name).at(-1);
  const has = (name: FlagName) => all(name).length > 0;
  const checked = (name: FlagName, check: (value: string) => void) => {
    values(name).forEach(check);
    return last(name);
  };

  if (has('sort-output') && has('sort-by-file'))
    throw badOption('--sort-output and --sort-by-file exclude each other');
  const directories = has('directory') ? values('directory') : ['.'];
  const language = last('language');
  const isC = language?.toUpperCase() === 'C';
  const holder = all('copyright-holder', 'foreign-user').at(-1);
  const [prefix, suffix] = [last('msgstr-prefix'), last('msgstr-suffix')];
  checked('copyright-holder', checkOneLine);
  return {
    asks: (['version', 'help'] as const).find(has),
    ...filesAndKeywords(tokens, directories),
    filesFrom: last('files-from'),
    directories,
    language: language === undefined || isC ? undefined : languageCalled(language),
    fallback: isC ? 'javascript' : undefined,
    fromCode: checked('from-code', checkEncoding),
    output: outputOf(last('output'), last('default-domain'), last('output-dir')),
    joins: has('join-existing'),
    excludeFiles: values('exclude-file'),
    commentTag: last('add-comments')?.trimStart(),
    allStrings: has('extract-all'),
    flagRules: values('flag').map(parseFlagRule),
    forcePo: has('force-po'),
    width: widthOf(last('width')),
    wrap: !has('no-wrap'),
    addLocation: locationOf(all('add-location', 'no-location').at(-1)),
    sort: has('sort-output') ? 'msgid' : has('sort-by-file') ? 'file' : undefined,
    omitHeader: has('omit-header'),
    copyrightHolder: holder && (holder.value ?? ''),
    packageName: checked('package-name', checkOneLine),
    packageVersion: checked('package-version', checkOneLine),
    msgidBugsAddress: checked('msgid-bugs-address', checkOneLine),
    affixes: (prefix ?? suffix) === undefined ? undefined : [prefix ?? '', suffix ?? ''],
  };
}

/**
 * To GNU, `--keyword tr` drops the defaults and reads a file called `tr`. To xgettext-template, it
 * puts `tr` in their place. The word is a keyword unless it is, or is named like, a source file.
 */
function filesAndKeywords(tokens: readonly Token<GnuFlag>[], directories: readonly string[]) {
  const files: string[] = [];
  const keywords: string[] = [];
  let defaultKeywords = true;
  for (const [index, { flag, value }] of tokens.entries()) {
    const before = tokens[index - 1];
    if (flag?.long === 'keyword') {
      if (value) keywords.push(...splitKeywords(value));
      else defaultKeywords = false;
    } else if (!flag) {
      const followsBareFlag = before?.flag?.long === 'keyword' && before.value === undefined;
      const isFile = () =>
        value === '-' ||
        /[/\\].*\./.test(value) ||
        layersOf(value, []) ||
        locate(value, directories).length > 0;
      if (followsBareFlag && !isFile()) keywords.push(...splitKeywords(value));
      else files.push(value);
    }
  }
  return { files, keywords, defaultKeywords };
}

function outputOf(file: string | undefined, domain = 'messages', folder = '.'): string | undefined {
  if (STANDARD_OUTPUT.includes(file ?? domain)) return undefined;
  return file !== undefined && isAbsolute(file) ? file : join(folder, file ?? `${domain}.po`);
}

function widthOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^-?\d+$/.test(text)) throw badOption(`--width must be a number, not "${text}"`);
  return Number(text) > 0 ? Number(text) : Infinity;
}

function locationOf(token: Token<GnuFlag> | undefined): Request['addLocation'] {
  const word = token?.flag?.long === 'no-location' ? 'never' : (token?.value ?? 'full');
  if (!Object.hasOwn(LOCATIONS, word))
    throw badOption(`--add-location must be full, file or never, not "${word}"`);
  return LOCATIONS[word as keyof typeof LOCATIONS];
}

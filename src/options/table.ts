import { parseKeyword } from '../engine/keywords/keyword';
import { parseLanguageChoice } from '../engine/languages/layers';
import { PRESETS } from '../engine/presets/table';
import { WHITESPACE } from '../engine/whitespace';
import {
  checkDomain,
  checkDomainPath,
  checkEncoding,
  checkFileName,
  checkFormat,
  checkOneLine,
} from './checks';
import type { Options } from './options';
import { RULE_NAMES } from './rule-names';

/** One option. This drives its flag, its key in the configuration and its line in `--help`. */
export interface OptionSpec {
  /** A `switch` is off unless named, and an `on-switch` is on unless its `--no-` flag is. */
  readonly type: 'switch' | 'on-switch' | 'text' | 'path' | 'count' | 'number' | 'overrides' | 'module';
  readonly help: string;
  /** What `--help` calls the value. */
  readonly value?: string;
  readonly short?: string;
  readonly choices?: readonly string[];
  /** The option is a list. A later list adds to an earlier one, or replaces it. */
  readonly list?: 'adds' | 'replaces';
  /** The flag's value may be left out, or be any number of the words after it. */
  readonly takes?: 'optional' | 'words';
  /** An override may set it. */
  readonly perFile?: true;
  /** Throws a `Failure` for a value that makes no sense. */
  readonly check?: (value: string) => unknown;
}

export type OptionKey = keyof Options;

const text = (value: string, help: string, more: Partial<OptionSpec> = {}): OptionSpec => ({
  type: 'text',
  value,
  help,
  ...more,
});
const path = (value: string, help: string): OptionSpec => ({ type: 'path', value, help });
const choice = (choices: readonly string[], help: string) => text(choices.join('|'), help, { choices });
const header = (value: string, help: string) => text(value, help, { check: checkOneLine });
const rules = (help: string) => text('RULE', help, { choices: RULE_NAMES, list: 'adds' });
const toggle = (help: string): OptionSpec => ({ type: 'switch', help });
const negative = (help: string): OptionSpec => ({ type: 'on-switch', help });
const perFile = (spec: OptionSpec): OptionSpec => ({ ...spec, perFile: true });

export const OPTIONS: Readonly<Record<OptionKey, OptionSpec>> = {
  files: text('FILE|FOLDER|GLOB', 'What to read', { list: 'replaces' }),
  path: { ...path('PATH', 'A file or folder, taken literally; repeatable'), list: 'replaces' },
  exclude: text('PATTERN', 'Skip paths with this text, or that match this glob; replaces the defaults', {
    list: 'replaces',
    takes: 'words',
  }),
  gitignore: negative('Also read what .gitignore files hide'),
  overrides: { type: 'overrides', help: 'Options for some files only' },
  plugins: { type: 'module', help: 'Modules that read more languages', list: 'adds' },
  language: perFile(
    text('[.EXT=]NAME', 'The language of that extension, or of every file; repeatable', {
      list: 'adds',
      check: parseLanguageChoice,
    }),
  ),
  fromCode: perFile(text('NAME', 'The encoding of files that do not declare one', { check: checkEncoding })),
  inlineScripts: perFile(negative("Take a template's <script> for text")),
  vueRuntime: perFile(choice(['vue-gettext', 'vue3-gettext'], 'What renders <translate> in Vue')),
  jinjaTrimmed: perFile(toggle("Trim Jinja's trans blocks unless they say notrimmed")),
  jinjaNewstyle: perFile(toggle("Double each % in Jinja's trans blocks, as new-style gettext does")),
  jinjaTrimBlocks: perFile(toggle('Drop the line break after a Jinja tag, as trim_blocks does')),
  jinjaLstripBlocks: perFile(toggle('Drop the indentation before a Jinja tag, as lstrip_blocks does')),
  ejsDelimiter: perFile(text('CHAR', 'What stands for % in EJS tags')),
  ejsOpenDelimiter: perFile(text('CHAR', 'What stands for < in EJS tags')),
  ejsCloseDelimiter: perFile(text('CHAR', 'What stands for > in EJS tags')),
  modelAttributes: {
    ...path('FILE', "Add the names of a Rails schema's models and columns"),
    list: 'replaces',
  },
  ignoreTable: text('PATTERN', 'A table to leave out of those; repeatable', { list: 'adds' }),
  ignoreColumn: text('PATTERN', 'A column to leave out of those; repeatable', { list: 'adds' }),
  modelClassKeys: toggle('Name a model by its class, as gettext_i18n_rails 2.2 does'),

  keyword: perFile(
    text('SPEC', 'Add a keyword, such as tr or trn:1,2; repeatable', {
      short: 'k',
      list: 'adds',
      check: parseKeyword,
    }),
  ),
  defaultKeywords: perFile(negative('Drop the default keywords')),
  preset: perFile({
    ...choice(Object.keys(PRESETS), "Use a runtime's keywords over the defaults"),
    list: 'adds',
  }),
  addComments: perFile(
    text('TAG', 'Another tag for translator comments; with none, take every adjacent comment', {
      list: 'adds',
      takes: 'optional',
    }),
  ),
  whitespace: perFile(choice(Object.keys(WHITESPACE), 'What the runtime does to a message before lookup')),
  defaultDomain: perFile(
    text('NAME', 'The domain of messages that name none (default)', { check: checkDomain }),
  ),

  outputFolder: path('DIR', 'Where each <domain>.pot goes'),
  referencesRelativeTo: path('DIR', 'Where references start from (the output folder)'),
  addLocation: choice(['full', 'file', 'never'], 'How references are written'),
  sort: choice(['msgid', 'file'], 'The order of entries'),
  width: { type: 'count', value: 'N', help: 'The line width (79)' },
  wrap: negative('Do not wrap long messages'),
  formatFlags: negative('Do not guess flags such as javascript-format'),
  packageName: header('NAME', 'For the header'),
  packageVersion: header('VERSION', 'For the header'),
  msgidBugsAddress: header('ADDRESS', 'For the header'),
  copyrightHolder: header('NAME', 'For the header'),

  check: toggle('Write nothing; exit 1 if a file would change'),
  ignoreReferences: toggle('With --check, let moved lines pass'),
  prune: toggle("Delete potsmith's own .pot files whose domain is gone"),
  strict: toggle('Treat warnings and dynamic arguments as errors'),
  keepGoing: toggle('Write despite files with errors; still exit 2'),
  watch: toggle('Extract again whenever a source changes'),
  jobs: { type: 'count', value: 'N', help: 'How many threads read files (as many as pay)' },
  cache: negative('Read every file afresh, and store nothing'),
  cacheDir: path('DIR', 'Where the cache is kept'),

  localeFolder: { ...path('DIR', 'The same as FOLDER (the configured output folder)'), list: 'replaces' },
  template: {
    ...path('FILE', 'A template that lies elsewhere, or a .po that serves as one; repeatable'),
    list: 'replaces',
  },
  locale: text('LOCALE', 'Only this locale; repeatable', { list: 'replaces' }),
  domain: text('NAME', 'Only this domain; repeatable', { list: 'replaces', check: checkDomainPath }),
  pluralForms: header('RULE', "The Plural-Forms header (the language's own)"),
  fuzzy: negative('Do not offer the translations of similar messages'),
  obsolete: negative('Drop the entries that the template no longer has'),
  baseline: path('FILE', 'Let the findings in this file pass'),
  updateBaseline: toggle("Write today's findings to that file"),
  enable: rules('Turn a rule on; repeatable'),
  disable: rules('Turn a rule off; repeatable'),
  missing: toggle('List the fuzzy and untranslated messages'),
  min: { type: 'number', value: 'PERCENT', help: 'Exit 1 if less of any catalog is translated' },
  // Each command that has this flag has formats of its own, and checks it.
  format: text('NAME', 'mo (the default), jed, json or i18n-js'),
  compiledFolder: path('DIR', 'The same as --output-folder, under the name that the configuration uses'),
  fileName: text('PATTERN', "Each file's path in that folder, such as {domain}-{locale}.mo", {
    check: checkFileName,
  }),
  beside: toggle('Write each file beside its .po, under the same name'),
  useFuzzy: toggle('Also ship fuzzy translations'),
  pseudo: toggle('Add the locale en_XA, made from the templates'),
  markers: toggle("Mark each text for the editor's overlay; for development only"),
  ref: text('REV', 'Read the sources from that commit; with --check, the templates too'),
  prePush: toggle("With --check, check each branch that git's pre-push hook is told of"),
  since: text('REV', 'Count only the messages added after that commit'),

  sourceLocale: text('LOCALE', 'The source language, where messages have keys (en)'),
  input: path('FILE', 'What convert reads'),
  output: path('FILE', 'What convert writes'),
  from: text('NAME', 'The format of IN', { check: checkFormat }),
  to: text('NAME', 'The format of OUT', { check: checkFormat }),
  source: path('FILE', "The source language's file (the sibling for the source locale)"),
  map: path('FILE', 'Take only the keys that this YAML file names, under its new names'),
  untranslated: toggle('In a spreadsheet, only what is still to translate or review'),
  normalize: choice(['nfc'], "Write translations in Unicode's composed form"),

  port: { type: 'number', value: 'N', help: 'The port on 127.0.0.1 (7468); 0 takes any that is free' },
  open: negative('Print the address, and do not open a browser'),
  terminal: toggle('Ask for the untranslated and fuzzy messages here, one after another'),

  json: toggle('Print JSON'),
  reporter: choice(['text', 'json', 'github'], 'The form of diagnostics'),
  quiet: toggle('Show errors only'),
  verbose: toggle('Also list dynamic arguments'),
  config: path('FILE', 'The configuration (potsmith.config.*, or "potsmith" in package.json)'),
  cwd: path('DIR', 'The folder that relative paths start from'),
};

/** `outputFolder` is `--output-folder`, and `wrap` is `--no-wrap`. */
export function flagOf(key: OptionKey): string {
  const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return OPTIONS[key].type === 'on-switch' ? `--no-${name}` : `--${name}`;
}

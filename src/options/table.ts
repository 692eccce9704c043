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
  checkTemplateName,
  parseScript,
} from './checks';
import { parseLinguiVersion, parsePlaceholderDefault } from './lingui';
import type { Options } from './options';

import {
  type CommandName,
  choice,
  group,
  header,
  negative,
  type OptionSpec,
  path,
  perFile,
  rules,
  text,
  toggle,
} from './spec';

export type OptionKey = keyof Options;

/** The commands that read sources, and those that work on locale folders. */
const SOURCES = ['extract', 'diff'] as const;
const FOLDERS = ['init', 'merge', 'lint', 'stats', 'compile', 'edit'] as const;

/** In the order of `--help`. */
export const OPTIONS: Readonly<Record<OptionKey, OptionSpec>> = {
  ...group(
    { heading: 'Sources', commands: SOURCES, affectsTemplates: true },
    {
      path: { ...path('PATH', 'A file or folder, taken literally; repeatable'), list: 'replaces' },
      exclude: text('PATTERN', 'Skip paths with this text, or that match this glob; replaces the defaults', {
        list: 'replaces',
        takes: 'words',
      }),
      gitignore: negative('Also read what .gitignore files hide'),
      language: perFile(
        text('[.EXT=]NAME', 'The language of that extension, or of every file; repeatable', {
          list: 'adds',
          check: parseLanguageChoice,
        }),
      ),
      fromCode: {
        ...perFile(text('NAME', 'The encoding of files that do not declare one', { check: checkEncoding })),
        commands: [...SOURCES, 'convert'],
        configures: SOURCES,
      },
      inlineScripts: perFile(negative("Take a template's <script> for text")),
    },
  ),
  ...group(
    { heading: 'Messages', commands: SOURCES, affectsTemplates: true },
    {
      keyword: perFile(
        text('SPEC', 'Add a keyword, such as tr or trn:1,2; repeatable', {
          short: 'k',
          list: 'adds',
          check: parseKeyword,
        }),
      ),
      defaultKeywords: perFile(negative('Drop the default keywords')),
      preset: {
        ...perFile(choice(Object.keys(PRESETS), "Use a runtime's keywords over the defaults")),
        list: 'adds',
        commands: [...SOURCES, ...FOLDERS, 'sync'],
      },
      addComments: perFile(
        text('TAG', 'Another tag for translator comments; with none, take every adjacent comment', {
          list: 'adds',
          takes: 'optional',
        }),
      ),
      whitespace: perFile(
        choice(Object.keys(WHITESPACE), 'What the runtime does to a message before lookup'),
      ),
      defaultDomain: perFile(
        text('NAME', 'The domain of messages that name none (default)', { check: checkDomain }),
      ),
    },
  ),
  ...group(
    { heading: 'Catalogs', commands: FOLDERS, affectsTemplates: false },
    {
      localeFolder: { ...path('DIR', 'The same as FOLDER (the configured output folder)'), list: 'replaces' },
      template: {
        ...path('FILE', 'A template that lies elsewhere, or a .po that serves as one; repeatable'),
        list: 'replaces',
      },
      locale: {
        ...text('LOCALE', 'Only this locale; repeatable', { list: 'replaces' }),
        commands: [...FOLDERS, 'convert'],
        configures: FOLDERS,
      },
      sourceLocale: {
        ...text('LOCALE', 'The source language, where messages have keys (en)'),
        commands: [...FOLDERS, 'convert'],
      },
      domain: {
        ...text('NAME', 'Only this domain; repeatable', { list: 'replaces', check: checkDomainPath }),
        commands: [...FOLDERS, 'diff'],
      },
    },
  ),
  ...group(
    { heading: 'Output', commands: ['extract'], affectsTemplates: true },
    {
      outputFolder: { ...path('DIR', 'Where each <domain>.pot goes'), commands: ['extract', ...FOLDERS] },
      templateName: text('PATTERN', "A template's path in that folder ({domain}.pot), or none", {
        check: checkTemplateName,
      }),
      onlyDomain: text('NAME', 'Write a template for this domain alone; repeatable', {
        list: 'replaces',
        check: checkDomain,
      }),
      referencesRelativeTo: path('DIR', 'Where references start from (the output folder)'),
      addLocation: {
        ...choice(['full', 'file', 'never'], 'How references are written'),
        commands: ['extract', 'merge'],
        configures: ['extract'],
      },
      sort: choice(
        ['msgid', 'file', 'message', 'message-id', 'origin'],
        "The order of entries; the last three are Lingui's",
      ),
      width: {
        type: 'count',
        value: 'N',
        help: 'The line width (79)',
        commands: ['extract', 'init', 'merge'],
      },
      wrap: { ...negative('Do not wrap long messages'), commands: ['extract', 'init', 'merge'] },
      formatFlags: { ...negative('Do not guess flags such as javascript-format'), commands: SOURCES },
    },
  ),
  ...group(
    { heading: 'Output', commands: ['init'], affectsTemplates: false },
    {
      layout: text('PATTERN', 'The path of a first translation, such as {domain}-{locale}.po', {
        check: checkFileName,
      }),
      pluralForms: header('RULE', "The Plural-Forms header (the language's own)"),
    },
  ),
  ...group(
    { heading: 'Header', commands: ['extract'], affectsTemplates: true },
    {
      packageName: header('NAME', 'For the header'),
      packageVersion: header('VERSION', 'For the header'),
      msgidBugsAddress: header('ADDRESS', 'For the header'),
      copyrightHolder: header('NAME', 'For the header'),
    },
  ),
  ...group(
    { heading: 'Merging', commands: ['merge'], affectsTemplates: false },
    {
      fuzzy: negative('Do not offer the translations of similar messages'),
      obsolete: negative('Drop the entries that the template no longer has'),
    },
  ),
  ...group(
    { heading: 'Rules', commands: ['lint'], affectsTemplates: false },
    {
      enable: rules('Turn a rule on; repeatable'),
      disable: rules('Turn a rule off; repeatable'),
      baseline: path('FILE', 'Let the findings in this file pass'),
      updateBaseline: toggle("Write today's findings to that file"),
    },
  ),
  ...group(
    { heading: 'Report', commands: ['stats'], affectsTemplates: false },
    {
      missing: toggle('List the fuzzy and untranslated messages'),
      min: { type: 'number', value: 'PERCENT', help: 'Exit 1 if less of any catalog is translated' },
      json: { ...toggle('Print JSON'), commands: ['stats', 'diff'] },
    },
  ),
  ...group(
    { heading: 'Input', commands: ['convert'], affectsTemplates: false },
    {
      from: text('NAME', 'The format of IN', { check: checkFormat }),
      source: path('FILE', "The source language's file (the sibling for the source locale)"),
      map: path('FILE', 'Take only the keys that this YAML file names, under its new names'),
    },
  ),
  ...group(
    { heading: 'Output', commands: ['convert'], affectsTemplates: false },
    {
      to: text('NAME', 'The format of OUT', { check: checkFormat }),
      untranslated: toggle('In a spreadsheet, only what is still to translate or review'),
    },
  ),
  ...group(
    { heading: 'Output', commands: ['compile'], affectsTemplates: false },
    {
      format: {
        ...text(
          'NAME',
          'mo (default), jed, json, wordpress, vue-gettext, ttag, angular-gettext, lingui, i18n-js',
        ),
        commands: ['compile', 'stats', 'diff'],
      },
      compiledFolder: path('DIR', 'The same as --output-folder, under the name that the configuration uses'),
      fileName: text('PATTERN', "Each file's path in that folder, such as {domain}-{locale}.mo", {
        check: checkFileName,
      }),
      beside: toggle('Write each file beside its .po, under the same name'),
      script: text('BUILT=GLOB', 'For WordPress: a built script, and the sources whose messages it gets', {
        list: 'adds',
        check: parseScript,
      }),
      useFuzzy: toggle('Also ship fuzzy translations'),
      normalize: {
        ...choice(['nfc'], "Write translations in Unicode's composed form"),
        commands: ['compile', 'convert'],
      },
      pseudo: toggle('Add the locale en_XA, made from the templates'),
      markers: toggle("Mark each text for the editor's overlay; for development only"),
    },
  ),
  ...group(
    { heading: 'Editor', commands: ['edit'], affectsTemplates: false },
    {
      port: { type: 'number', value: 'N', help: 'The port on 127.0.0.1 (7468); 0 takes any that is free' },
      open: negative('Print the address, and do not open a browser'),
      terminal: toggle('Ask for the untranslated and fuzzy messages here, one after another'),
    },
  ),
  ...group(
    { heading: 'Writing', commands: ['setup'], affectsTemplates: false, configures: [] },
    {
      yes: { ...toggle('Write without asking'), short: 'y' },
      dryRun: toggle('Show the configuration and its result, and write nothing'),
      hooks: toggle("Also add git's pre-push check"),
      force: { ...toggle('Go on although most translations would become obsolete'), commands: ['sync'] },
    },
  ),
  ...group(
    { heading: 'Git', commands: ['extract'], affectsTemplates: false },
    {
      ref: {
        ...text('REV', 'Read the sources from that commit; with --check, the templates too'),
        configures: ['diff'],
      },
      prePush: {
        ...toggle("With --check, check each branch that git's pre-push hook is told of"),
        configures: [],
      },
      since: {
        ...text('REV', 'Count only the messages added after that commit'),
        commands: ['merge', 'lint', 'stats', 'edit'],
      },
    },
  ),
  ...group(
    { heading: 'Running', commands: ['extract'], affectsTemplates: false },
    {
      check: {
        ...toggle('Write nothing; exit 1 if a file would change'),
        commands: ['extract', 'merge', 'convert', 'sync'],
        configures: ['extract'],
      },
      ignoreReferences: {
        ...toggle('With --check, let moved lines pass'),
        commands: ['extract', 'merge', 'sync'],
      },
      prune: toggle("Delete potsmith's own .pot files whose domain is gone"),
      strict: {
        ...toggle('Treat warnings and dynamic arguments as errors'),
        commands: ['extract', 'lint'],
        configures: ['extract'],
      },
      keepGoing: toggle('Write despite files with errors; still exit 2'),
      watch: {
        ...toggle('Run again whenever a file changes'),
        commands: ['extract', 'sync', 'compile'],
        configures: ['extract'],
      },
      jobs: {
        type: 'count',
        value: 'N',
        help: 'How many threads read files (as many as pay)',
        commands: [...SOURCES, 'merge', 'sync'],
      },
      cache: { ...negative('Read every file afresh, and store nothing'), commands: [...SOURCES, 'sync'] },
      cacheDir: { ...path('DIR', 'Where the cache is kept'), commands: [...SOURCES, 'sync'] },
    },
  ),
  ...group(
    { heading: 'Vue', commands: SOURCES, affectsTemplates: true },
    {
      vueRuntime: perFile(choice(['vue-gettext', 'vue3-gettext'], 'What renders <translate> in Vue')),
    },
  ),
  ...group(
    { heading: 'Lingui', commands: SOURCES, affectsTemplates: true },
    {
      linguiVersion: {
        ...perFile(text('VERSION', 'Such as 5 or 6.6 (that in package.json)', { check: parseLinguiVersion })),
        commands: [...SOURCES, 'init', 'merge', 'compile'],
      },
      linguiMacroPackage: perFile(
        text('MODULE', 'Another module that exports the macros; repeatable', { list: 'adds' }),
      ),
      linguiTrans: perFile(text('MODULE[,NAME]', "What takes the place of the runtime's Trans")),
      linguiPlaceholderAttribute: perFile(text('NAME', 'The attribute that names an element in a message')),
      linguiPlaceholderDefault: perFile(
        text('TAG=NAME', 'The name of such elements without it; repeatable', {
          list: 'adds',
          check: parsePlaceholderDefault,
        }),
      ),
      linguiIdPrefixLeader: perFile(text('TEXT', 'Give idPrefix only to the ids that start with this')),
      linguiPrintId: { ...toggle('Note each generated id'), commands: ['extract'] },
      linguiExplicitIdAsDefault: {
        ...toggle('Mark the generated ids, not the explicit ones'),
        commands: ['extract'],
      },
      linguiPlaceholderNotes: {
        ...negative('Do not note the source of numbered placeholders'),
        commands: ['extract'],
      },
    },
  ),
  ...group(
    { heading: 'Jinja', commands: SOURCES, affectsTemplates: true },
    {
      jinjaTrimmed: perFile(toggle("Trim Jinja's trans blocks unless they say notrimmed")),
      jinjaNewstyle: perFile(toggle("Double each % in Jinja's trans blocks, as new-style gettext does")),
      jinjaTrimBlocks: perFile(toggle('Drop the line break after a Jinja tag, as trim_blocks does')),
      jinjaLstripBlocks: perFile(toggle('Drop the indentation before a Jinja tag, as lstrip_blocks does')),
    },
  ),
  ...group(
    { heading: 'EJS', commands: SOURCES, affectsTemplates: true },
    {
      ejsDelimiter: perFile(text('CHAR', 'What stands for % in EJS tags')),
      ejsOpenDelimiter: perFile(text('CHAR', 'What stands for < in EJS tags')),
      ejsCloseDelimiter: perFile(text('CHAR', 'What stands for > in EJS tags')),
    },
  ),
  ...group(
    { heading: 'Rails', commands: SOURCES, affectsTemplates: true },
    {
      modelAttributes: {
        ...path('FILE', "Add the names of a Rails schema's models and columns"),
        list: 'replaces',
      },
      ignoreTable: text('PATTERN', 'A table to leave out of those; repeatable', { list: 'adds' }),
      ignoreColumn: text('PATTERN', 'A column to leave out of those; repeatable', { list: 'adds' }),
      modelClassKeys: toggle('Name a model by its class, as gettext_i18n_rails 2.2 does'),
    },
  ),
  ...group(
    {
      heading: 'General',
      commands: [...SOURCES, ...FOLDERS, 'convert', 'sync', 'setup', 'merge-driver'],
      affectsTemplates: false,
    },
    {
      reporter: choice(['text', 'json', 'github'], 'The form of diagnostics'),
      quiet: toggle('Show errors only'),
      verbose: toggle('Also list dynamic arguments'),
      project: {
        ...text('NAME', 'Only this one of the configured projects; repeatable', { list: 'replaces' }),
        commands: [...SOURCES, ...FOLDERS, 'sync'],
      },
      config: {
        ...path('FILE', 'The configuration (potsmith.config.*, or "potsmith" in package.json)'),
        commands: [...SOURCES, ...FOLDERS, 'convert', 'sync'],
      },
    },
  ),
  ...group(
    { heading: 'No flag', commands: [], affectsTemplates: true },
    {
      files: text('FILE|FOLDER|GLOB', 'What to read', { list: 'replaces' }),
      overrides: { type: 'overrides', help: 'Options for some files only' },
      plugins: { type: 'module', help: 'Modules that read more languages', list: 'adds' },
    },
  ),
  ...group(
    { heading: 'No flag', commands: [], affectsTemplates: false },
    {
      projects: { type: 'projects', help: 'The parts of a repository that have their own templates' },
      input: path('FILE', 'What convert reads'),
      output: path('FILE', 'What convert writes'),
      cwd: path('DIR', 'The folder that relative paths start from'),
    },
  ),
};

export const OPTION_KEYS = Object.keys(OPTIONS) as OptionKey[];

export function flagsOf(command: CommandName): OptionKey[] {
  return OPTION_KEYS.filter((key) => OPTIONS[key].commands.includes(command));
}

/** `outputFolder` is `--output-folder`, and `wrap` is `--no-wrap`. */
export function flagOf(key: OptionKey): string {
  const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return OPTIONS[key].type === 'on-switch' ? `--no-${name}` : `--${name}`;
}

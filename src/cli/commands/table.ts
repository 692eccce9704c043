import type { Command, Foreign } from '../command';
import type * as Compile from './compile';
import type * as Convert from './convert';
import type * as Diff from './diff';
import type * as Edit from './edit';
import type * as Extract from './extract';
import type * as Init from './init';
import type * as Lint from './lint';
import type * as Merge from './merge';
import type * as MergeDriver from './merge-driver';
import type * as Setup from './setup';
import type * as Stats from './stats';
import type * as Sync from './sync';
import type * as Xgettext from './xgettext';

/** Each command's line in the overview, and its code, which is loaded when it is run. */
export const COMMANDS: Readonly<Record<string, { summary: string; load(): Command | Foreign }>> = {
  setup: {
    summary: 'Work out the configuration for this repository',
    load: () => (require('./setup') as typeof Setup).setupCommand,
  },
  sync: {
    summary: 'Extract, merge and compile, as configured',
    load: () => (require('./sync') as typeof Sync).syncCommand,
  },
  extract: {
    summary: 'Write one .pot for each domain from the sources',
    load: () => (require('./extract') as typeof Extract).extractCommand,
  },
  init: {
    summary: 'Start a translation',
    load: () => (require('./init') as typeof Init).initCommand,
  },
  merge: {
    summary: 'Bring each translation up to its template',
    load: () => (require('./merge') as typeof Merge).mergeCommand,
  },
  edit: {
    summary: 'Translate in the browser or the terminal',
    load: () => (require('./edit') as typeof Edit).editCommand,
  },
  lint: {
    summary: 'Find faults in translations',
    load: () => (require('./lint') as typeof Lint).lintCommand,
  },
  stats: {
    summary: 'Show how much is translated',
    load: () => (require('./stats') as typeof Stats).statsCommand,
  },
  compile: {
    summary: 'Write MO or JSON files for programs to load',
    load: () => (require('./compile') as typeof Compile).compileCommand,
  },
  convert: {
    summary: 'Convert translations from one format to another',
    load: () => (require('./convert') as typeof Convert).convertCommand,
  },
  diff: {
    summary: 'List the messages that changed since a git revision',
    load: () => (require('./diff') as typeof Diff).diffCommand,
  },
  'merge-driver': {
    summary: 'Merge two branches of a catalog, for git',
    load: () => (require('./merge-driver') as typeof MergeDriver).mergeDriverCommand,
  },
  xgettext: {
    summary: 'Stand in for GNU xgettext, with its flags',
    load: () => (require('./xgettext') as typeof Xgettext).xgettextCommand,
  },
};

import type { Status } from '../../diagnostics/diagnostic';
import type { Command } from '../command';
import type * as Extract from './extract';
import type * as Xgettext from './xgettext';

/** A command with a command line of its own kind. */
export type Foreign = (args: readonly string[]) => Promise<Status>;

/** Each command's line in the overview, and its code, which is loaded when it is run. */
export const COMMANDS: Readonly<Record<string, { summary: string; load(): Command | Foreign }>> = {
  extract: {
    summary: 'Write one .pot for each domain from the sources',
    load: () => (require('./extract') as typeof Extract).extractCommand,
  },
  xgettext: {
    summary: 'Stand in for GNU xgettext, with its flags',
    load: () => (require('./xgettext') as typeof Xgettext).xgettextCommand,
  },
};

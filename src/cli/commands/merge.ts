import { mergeWith } from '../../commands/merge/merge';
import { counted } from '../../diagnostics/wording';
import type { Command } from '../command';
import { FOLDER_HELP, folderSettings, SINCE_HELP, writtenOr } from '../locale-command';
import { withMendingCommand } from '../remedy';

export const mergeCommand: Command = {
  usage: '[FOLDER|FILE...]',
  description:
    'Brings each translation up to its template. A near match becomes a fuzzy translation,\nand what is no longer needed stays as an obsolete entry. Of a file with keys, it names those that are missing or surplus.',
  common: ['locale', 'check'],
  help: {
    ...FOLDER_HELP,
    ...SINCE_HELP,
    width: 'Lay out each whole file at this width',
    wrap: 'Lay out each whole file with no wrapping',
  },
  examples: {
    'Every translation': 'potsmith merge locale',
    'One locale, with exact matches only': 'potsmith merge locale --locale de --no-fuzzy',
    'In CI': 'potsmith merge locale --check',
  },

  async run(invocation) {
    const result = await mergeWith(await folderSettings(invocation));
    const { status, fileCount, written } = result;
    const summary = `${counted(fileCount, 'catalog')}; ${writtenOr(status === 0 ? 'up to date' : 'out of date', result)}`;
    const outcome = withMendingCommand(result, 'merge', invocation.args);
    invocation.reporter.report(outcome, summary, { fileCount, written });
    return status;
  },
};

import { existsSync } from 'node:fs';
import { initWith } from '../../commands/init/init';
import type { Command } from '../command';
import { FOLDER_FLAGS, FOLDER_HELP, folderSettings, writtenOr } from '../locale-command';

export const initCommand: Command = {
  usage: 'LOCALE... [FOLDER]',
  description:
    "Starts a translation: a .po file for each template, with the language's plural rule.\nIt never overwrites.",
  flags: { Catalogs: FOLDER_FLAGS, Output: ['pluralForms', 'width', 'wrap'] },
  help: { ...FOLDER_HELP, locale: 'The same as LOCALE' },
  examples: {
    'In the configured folder': 'potsmith init pl pt_BR',
    'In another': 'potsmith init sr@latin po',
  },

  async run(invocation) {
    const { options, words, reporter } = invocation;
    const named = [...(options.locale ?? []), ...words];
    // `po` could be a language, so only the file system can tell.
    const endsInFolder = words.length > 0 && named.length > 1 && existsSync(words.at(-1) ?? '');
    const locale = endsInFolder ? named.slice(0, -1) : named;
    const settings = await folderSettings({
      ...invocation,
      options: locale.length > 0 ? { ...options, locale } : options,
      words: endsInFolder ? words.slice(-1) : [],
    });
    const result = await initWith(settings);
    reporter.report(result, writtenOr('nothing written', result), { written: result.written });
    return result.status;
  },
};

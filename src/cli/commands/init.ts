import { existsSync } from 'node:fs';
import { initWith } from '../../commands/init/init';
import { isKnownLocale } from '../../locales/locale-in-path';
import type { Command } from '../command';
import { FOLDER_HELP, folderSettings, writtenOr } from '../locale-command';

export const initCommand: Command = {
  usage: 'LOCALE... [FOLDER...]',
  description:
    "Starts a translation: a file for each template, with the language's plural rule.\nIt never overwrites.",
  common: ['domain'],
  help: { ...FOLDER_HELP, locale: 'The same as LOCALE' },
  examples: {
    'In the configured folder': 'potsmith init pl pt_BR',
    'In another': 'potsmith init sr@latin po',
  },

  async run(invocation) {
    const { options, words, reporter } = invocation;
    const named = [...(options.locale ?? []), ...words];
    // `po` could be a language, so only the file system can tell.
    const firstFolder =
      named.findLastIndex((word, at) => at === 0 || !words.includes(word) || !existsSync(word)) + 1;
    const isLocale = (word: string, at: number) =>
      at < firstFolder || (at < named.length - 1 && isKnownLocale(word));
    const locale = named.filter(isLocale);
    const settings = await folderSettings({
      ...invocation,
      options: locale.length > 0 ? { ...options, locale } : options,
      words: named.filter((word, at) => !isLocale(word, at)),
    });
    const result = await initWith(settings);
    reporter.report(result, writtenOr('nothing written', result), { written: result.written });
    return result.status;
  },
};

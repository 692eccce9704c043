import { convertWith } from '../../commands/convert/convert';
import { counted } from '../../diagnostics/wording';
import { FILE_FORMATS } from '../../formats/table';
import { badOption } from '../../options/checks';
import { resolveSettings } from '../../options/settings';
import type { Command } from '../command';
import { writtenOr } from '../locale-command';
import { withMendingCommand } from '../remedy';

export const convertCommand: Command = {
  usage: 'IN OUT',
  description: [
    'Converts translations from one format to another. If OUT exists, only what changes is touched.',
    '{locale} in a path stands for each locale. The formats:',
    `  ${Object.keys(FILE_FORMATS).join(' ')}`,
  ].join('\n'),
  common: ['locale', 'untranslated', 'check'],
  help: {
    locale: 'The locale of IN or, of several, the ones to take',
    fromCode: 'The encoding of IN, if it declares none',
  },
  examples: {
    'Rails YAML to PO': "potsmith convert 'config/locales/{locale}.yml' 'po/{locale}.po'",
    'What is left to do, for a translator': 'potsmith convert config/locales/de.yml de.xlsx --untranslated',
    'And back': 'potsmith convert de.xlsx config/locales/de.yml',
  },

  async run({ options, words, args, reporter }) {
    if (words.length > 2)
      throw badOption(
        `expected IN and OUT, not ${words.join(', ')}`,
        'for several files, quote a path with {locale} in it',
      );
    const settings = await resolveSettings('convert', { ...options, input: words[0], output: words[1] });
    reporter.options = settings;
    const result = await convertWith(settings);
    const { status, fileCount, written } = result;
    const summary = `${counted(fileCount, 'file')}; ${writtenOr(status === 0 ? 'up to date' : 'out of date', result)}`;
    reporter.report(withMendingCommand(result, 'convert', args), summary, { fileCount, written });
    return status;
  },
};

import { compileWith, lacksEitherFolder, withDestination } from '../../commands/compile/compile';
import { counted } from '../../diagnostics/wording';
import type { Command } from '../command';
import { folderSettings, writtenOr } from '../locale-command';

export const compileCommand: Command = {
  usage: '[FOLDER|FILE...] --format mo|jed|json|i18n-js --output-folder DIR',
  description: 'Writes the files that programs load. Fuzzy and untranslated messages are left out.',
  common: ['format', 'outputFolder'],
  help: { outputFolder: 'Where the compiled files go' },
  examples: {
    'dist/<locale>/LC_MESSAGES/<domain>.mo': 'potsmith compile locale --format mo --output-folder dist',
    'For WordPress, shop-de_DE.mo beside shop-de_DE.po': 'potsmith compile languages --beside',
    'For Jed or Tannin, with a locale that shows up unmarked text':
      'potsmith compile locale --format jed --output-folder public/i18n --pseudo',
    "The bundles that a Rails application's i18n-js configuration asks for":
      'potsmith compile config/locales --format i18n-js',
  },

  async run(invocation) {
    const settings = await folderSettings(
      { ...invocation, options: withDestination(invocation.options) },
      lacksEitherFolder,
    );
    const result = await compileWith(settings);
    const { status, fileCount, written } = result;
    const summary = `${counted(fileCount, settings.format === 'i18n-js' ? 'bundle' : 'catalog')}; ${writtenOr('up to date', result)}`;
    invocation.reporter.report(result, summary, { fileCount, written });
    return status;
  },
};

import type { CompileResult } from '../../commands/compile/compile';
import { compileWith, lacksEitherFolder, withDestination } from '../../commands/compile/compile';
import { watchAndCompile } from '../../commands/compile/watch';
import type { Outcome } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { Options } from '../../options/options';
import type { Command } from '../command';
import { folderSettings, writtenOr } from '../locale-command';

export const compileCommand: Command = {
  usage: '[FOLDER|FILE...] --format NAME --output-folder DIR',
  description: 'Writes the files that programs load. Fuzzy and untranslated messages are left out.',
  common: ['format', 'outputFolder'],
  help: { outputFolder: 'Where the compiled files go' },
  examples: {
    'dist/<locale>/LC_MESSAGES/<domain>.mo': 'potsmith compile locale --format mo --output-folder dist',
    'For WordPress and its scripts': 'potsmith compile languages --format wordpress --beside',
    'For Jed or Tannin, with a locale that shows up unmarked text':
      'potsmith compile locale --format jed --output-folder public/i18n --pseudo',
    "The bundles that a Rails application's i18n-js configuration asks for":
      'potsmith compile config/locales --format i18n-js',
  },

  async run(invocation) {
    const currentSettings = () =>
      folderSettings({ ...invocation, options: withDestination(invocation.options) }, lacksEitherFolder);
    const { reporter, options } = invocation;
    const report = (result: CompileResult | Outcome) => {
      if (!('written' in result)) return reporter.report(result);
      const { fileCount, written } = result;
      const noun = (reporter.options as Options).format === 'i18n-js' ? 'bundle' : 'catalog';
      reporter.report(result, `${counted(fileCount, noun)}; ${writtenOr('up to date', result)}`, {
        fileCount,
        written,
      });
    };
    if (options.watch) return watchAndCompile(currentSettings, report);
    const result = await compileWith(await currentSettings());
    report(result);
    return result.status;
  },
};

import type { ExtractRun } from '../../commands/extract/catalogs';
import { extractWith, lacksOutputFolder } from '../../commands/extract/extract';
import { watch } from '../../commands/extract/watch';
import type { Outcome } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import { badOption } from '../../options/checks';
import { projectsOf } from '../../options/projects';
import { resolveSettings } from '../../options/settings';
import type { Command } from '../command';
import { startProgress } from '../progress';
import { withMendingCommand } from '../remedy';

export const extractCommand: Command = {
  usage: '--output-folder DIR [FILE|FOLDER|GLOB...]',
  description:
    'Reads sources without running them, and writes one .pot for each domain.\n`extract` alone is the same command.',
  common: ['outputFolder', 'keyword', 'preset', 'language', 'exclude', 'check', 'prePush', 'watch'],
  examples: {
    'Everything below this folder': 'extract --output-folder locale',
    'Some files, with keywords of your own':
      "extract --output-folder locale 'src/**/*.{ts,vue}' -k t -k tn:1,2",
    'Templates in .html files': 'extract --output-folder locale --language .html=nunjucks',
    'In a pre-push hook': 'extract --output-folder locale --check --pre-push',
  },

  async run({ options, words, args, reporter }) {
    const given = words.length > 0 ? { ...options, files: words } : options;
    const currentSettings = async () => {
      const settings = await resolveSettings('extract', given, lacksOutputFolder);
      reporter.options = settings;
      if (!projectsOf(settings).every(lacksOutputFolder)) return settings;
      throw badOption(
        '--output-folder is required',
        'say where the .pot files go, as in: extract --output-folder locale, or run potsmith setup',
      );
    };
    const settings = await currentSettings();
    const isConfiguredToCheck = settings.layers.slice(0, -1).some(({ options }) => options.check);
    const report = (result: ExtractRun | Outcome) => {
      if (!('templates' in result)) return reporter.report(result);
      const { fileCount, written, deleted } = result;
      const domains = result.templates.map(({ project, domain, count }) => ({
        project,
        domain,
        messages: count,
      }));
      const summary = `${foundIn(result)}; ${doneBy(result, settings.check)}`;
      reporter.report(withMendingCommand(result, 'extract', args, isConfiguredToCheck), summary, {
        fileCount,
        domains,
        written,
        deleted,
      });
      if (result.hint) reporter.advise(result.hint);
    };
    if (settings.watch) return watch(currentSettings, report);

    const progress = reporter.isTalkative ? startProgress() : undefined;
    const result = await extractWith(settings, { onProgress: progress?.update }).finally(progress?.clear);
    report(result);
    return result.status;
  },
};

export function foundIn({ templates, fileCount }: ExtractRun): string {
  const messages = templates.reduce((sum, { count }) => sum + count, 0);
  const domains =
    templates.length > 1
      ? ` in ${counted(templates.length, templates[0]?.project === undefined ? 'domain' : 'template')}`
      : '';
  return `${counted(messages, 'message')}${domains} from ${counted(fileCount, 'file')}`;
}

function doneBy({ status, written, deleted }: ExtractRun, check = false): string {
  const names = (verb: string, files: readonly string[]) =>
    files.length === 0
      ? []
      : [`${verb} ${files.length > 3 ? counted(files.length, 'file') : files.join(', ')}`];
  const done = [...names('wrote', written), ...names('deleted', deleted)];
  if (done.length > 0) return done.join('; ');
  return ['up to date', 'out of date', check ? 'not checked' : 'nothing written'][status] ?? '';
}

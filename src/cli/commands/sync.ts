import type { Outcome } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import { lacksLocaleFolder } from '../../locales/folder';
import { badOption } from '../../options/checks';
import type { Settings } from '../../options/settings';
import { resolveSettings } from '../../options/settings';
import type { SyncResult } from '../../workflows/sync/sync';
import { syncWith, watchAndSync } from '../../workflows/sync/sync';
import type { Command } from '../command';
import { writtenOr } from '../locale-command';
import { startProgress } from '../progress';
import { withMendingCommand } from '../remedy';

export const syncCommand: Command = {
  usage: '',
  description:
    'Extracts, merges and, if the configuration says where to, compiles. After an error no file is written.',
  common: ['check', 'watch', 'force'],
  help: { check: 'Write nothing; exit 1 if a template or a translation would change' },
  examples: {
    'After a change': 'potsmith sync',
    'While you work': 'potsmith sync --watch',
    'In CI': 'potsmith sync --check',
  },

  async run({ options, words, args, reporter }) {
    if (words.length > 0)
      throw badOption(
        `sync takes its folders from the configuration, not ${words.join(', ')}`,
        'name a project with --project',
      );
    const currentSettings = async () => {
      reporter.options = await resolveSettings('sync', options, lacksLocaleFolder);
      return reporter.options as Settings;
    };
    let isRepeat = false;
    const report = (result: SyncResult | Outcome) => {
      if (!('written' in result)) return reporter.report(result);
      const { status, messageCount, catalogCount, written } = result;
      // What a round writes starts another, which has nothing to say.
      const isEcho = isRepeat && status === 0 && written.length === 0;
      isRepeat = written.length > 0;
      if (isEcho) return;
      const outcome = writtenOr(
        status === 0 ? 'up to date' : options.check ? 'out of date' : 'nothing written',
        result,
      );
      const summary = `${counted(messageCount, 'message')}, ${counted(catalogCount, 'translation')}; ${outcome}`;
      reporter.report(withMendingCommand(result, 'sync', args), summary, {
        messageCount,
        catalogCount,
        written,
      });
      if (status === 0 && catalogCount === 0 && !options.check)
        reporter.advise('start a translation with potsmith init LOCALE');
    };
    if (options.watch) return watchAndSync(currentSettings, report);
    const settings = await currentSettings();
    const progress = reporter.isTalkative ? startProgress() : undefined;
    const result = await syncWith(settings, { onProgress: progress?.update }).finally(progress?.clear);
    report(result);
    return result.status;
  },
};

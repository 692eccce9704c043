import type { Diagnostic } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import { Project } from '../../editor/project/project';
import type * as Serve from '../../editor/server/serve';
import { badOption } from '../../options/checks';
import { openInBrowser } from '../../system/browser';
import type { Command } from '../command';
import { FOLDER_HELP, folderSettings } from '../locale-command';
import { print } from '../output';
import { translateInTerminal } from '../terminal-editor';

export const editCommand: Command = {
  usage: '[FOLDER...]',
  description:
    'Opens the translations for editing, in the browser or the terminal. Each save goes straight to the file.',
  common: ['locale', 'terminal'],
  help: { ...FOLDER_HELP, since: 'What "new on this branch" compares with (where it left the main branch)' },
  examples: {
    'In the browser': 'potsmith edit locale',
    'What is left to do in German, one message after another': 'potsmith edit locale --terminal --locale de',
  },

  async run(invocation) {
    const settings = await folderSettings(invocation);
    const diagnostics: Diagnostic[] = [];
    const project = new Project(settings, diagnostics);
    const { reporter } = invocation;
    if (settings.terminal) {
      const locales = [...new Set(project.places.map(({ info }) => info.locale))];
      if (locales.length !== 1)
        throw badOption(
          '--terminal works on one locale',
          locales.length > 0 ? `name it, as in --locale ${locales[0]}` : 'start one with potsmith init',
        );
      const { saved, left } = await translateInTerminal(project);
      reporter.report(
        { status: 0, diagnostics },
        `saved ${counted(saved, 'message')}; ${counted(left, 'is', 'are')} left`,
        { saved, left },
      );
      return 0;
    }
    const address = await (require('../../editor/server/serve') as typeof Serve).serve(
      project,
      settings.port,
    );
    print(`${address}\n`);
    reporter.report(
      { status: 0, diagnostics },
      `the editor is at that address, with ${counted(project.places.length, 'catalog')}; Ctrl-C ends it`,
    );
    if (settings.open !== false) openInBrowser(address);
    return 0;
  },
};

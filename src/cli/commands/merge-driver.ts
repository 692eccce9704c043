import { mergeFiles } from '../../commands/merge-driver/driver';
import { counted } from '../../diagnostics/wording';
import { badOption } from '../../options/checks';
import type { Command } from '../command';

export const mergeDriverCommand: Command = {
  usage: 'BASE OURS THEIRS [NAME]',
  description: 'Merges two versions of a .po or .pot entry by entry, into OURS. It is for git to run.',
  common: [],
  examples: {
    'Have git use it in this clone': 'potsmith setup --hooks',
    'As git runs it': 'potsmith merge-driver %O %A %B %P',
  },

  async run({ words, reporter }) {
    const [base, ours, theirs, name = ours, surplus] = words;
    if (!base || !ours || !theirs || !name || surplus)
      throw badOption(
        'merge-driver takes three files and a name',
        'in git, write it as: potsmith merge-driver %O %A %B %P',
      );
    const outcome = await mergeFiles({ base, ours, theirs }, name);
    const count = outcome.diagnostics.filter(({ code }) => code === 'merge-conflict').length;
    if (outcome.diagnostics.length > 0)
      reporter.report(outcome, count > 0 ? `${counted(count, 'merge-conflict')} in ${name}` : undefined);
    return outcome.status;
  },
};

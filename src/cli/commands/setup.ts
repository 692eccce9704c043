import { createInterface } from 'node:readline/promises';
import { counted, quoted } from '../../diagnostics/wording';
import { badOption } from '../../options/checks';
import { resolveSettings } from '../../options/settings';
import { configurationText } from '../../workflows/setup/configuration';
import type { SetupPlan } from '../../workflows/setup/setup';
import { setupWith } from '../../workflows/setup/setup';
import type { Example, TemplateReport } from '../../workflows/setup/template-report';
import type { Command } from '../command';
import { print } from '../output';
import { startProgress } from '../progress';
import { isTerminal, printable } from '../terminal';

export const setupCommand: Command = {
  usage: '',
  description:
    "Works out the configuration from this repository's own templates, manifests and sources, and tries it.\nIt runs none of your code, and overwrites nothing.",
  common: ['yes', 'dryRun', 'hooks'],
  examples: {
    'Ask before writing': 'potsmith setup',
    'In a script, with the pre-push check': 'potsmith setup --yes --hooks',
  },

  async run({ options, words, reporter }) {
    if (words.length > 0) throw badOption(`setup works on the current folder, not on ${words.join(', ')}`);
    const settings = await resolveSettings('setup', { ...options, config: false });
    const progress = reporter.isTalkative ? startProgress() : undefined;
    const mayAsk = !settings.yes && !settings.dryRun && process.stdin.isTTY && isTerminal('stdout');
    const result = await setupWith(settings, {
      onProgress: progress?.update,
      async onPlan(plan) {
        progress?.clear();
        if (reporter.isTalkative) print(describe(plan));
        return mayAsk && plan.files.length > 0 && isConfirmed(`Write ${plan.files.join(' and ')}? [Y/n] `);
      },
    });
    const { status, diagnostics, ...facts } = result;
    const { written, files, templates } = facts;
    reporter.report(result, written.length > 0 ? `wrote ${written.join(', ')}` : 'nothing written', facts);
    if (written.length > 0)
      reporter.advise(`now run npx potsmith ${templates.length > 0 ? 'sync' : 'stats'}`);
    else if (files.length > 0 && !mayAsk && status === 0)
      reporter.advise(`to write ${files.join(' and ')}, run npx potsmith setup --yes`);
    return status;
  },
};

function describe({ configuration, frameworks, templates, notes }: SetupPlan): string {
  const paragraphs = [
    frameworks.length > 0 ? [`This project uses ${frameworks.join(', ')}.`] : [],
    Object.keys(configuration).length > 0 ? configurationText(configuration).trimEnd().split('\n') : [],
    templates.flatMap((report) => linesOf(report, templates.length <= 3)),
    notes.flatMap((note) => note.split('\n')),
  ];
  return paragraphs
    .flatMap((lines) => (lines.length > 0 ? `${lines.map(printable).join('\n')}\n\n` : []))
    .join('');
}

function linesOf({ template, messageCount, comparison }: TemplateReport, isDetailed: boolean): string[] {
  if (!comparison) return [`${template} gets ${counted(messageCount, 'message')}.`];
  const { found, total, missing, added } = comparison;
  const shown = (label: string, examples: readonly Example[]) =>
    examples
      .slice(0, isDetailed ? undefined : 1)
      .map(({ msgid, reason }) => `  ${label} ${quoted(msgid)}: ${reason}`);
  const more = messageCount > found ? `, and ${counted(messageCount - found, 'new one')}` : '';
  return [
    `${template}: finds ${counted(found, 'of', 'of')} its ${counted(total, 'message')}${more}.`,
    ...shown('missing', missing),
    ...shown('new', added),
  ];
}

async function isConfirmed(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const ended = new Promise<string>((resolve) => terminal.on('close', () => resolve('n')));
  const answer = await Promise.race([terminal.question(question), ended]).catch(() => 'n');
  terminal.close();
  return /^(?:y|yes|)$/i.test(answer.trim());
}

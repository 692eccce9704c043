import { type LintResult, lintWith } from '../../commands/lint/lint';
import { counted } from '../../diagnostics/wording';
import { OFF_BY_DEFAULT, RULE_NAMES } from '../../options/rule-names';
import type { Command } from '../command';
import { FOLDER_FLAGS, FOLDER_HELP, folderSettings } from '../locale-command';

export const lintCommand: Command = {
  usage: '[FOLDER]',
  description: [
    'Finds what would break or mislead at run time, in translations and templates. The rules:',
    ...RULE_NAMES.map((name) => `  ${name}${OFF_BY_DEFAULT.includes(name) ? ' (off unless enabled)' : ''}`),
  ].join('\n'),
  flags: { Catalogs: FOLDER_FLAGS, Rules: ['enable', 'disable'] },
  help: FOLDER_HELP,
  examples: {
    'Every catalog': 'potsmith lint locale',
    'Allow "%s of %s", and forbid < and >':
      'potsmith lint locale --disable unnamed-placeholders --enable angle-brackets',
  },

  async run(invocation) {
    const result = await lintWith(await folderSettings(invocation));
    invocation.reporter.report(result, summaryOf(result), { fileCount: result.fileCount });
    return result.status;
  },
};

function summaryOf({ status, diagnostics, fileCount }: LintResult): string {
  const files = counted(fileCount, 'file');
  if (status !== 1) return status === 0 ? `no findings in ${files}` : 'not all was checked';
  const findings = diagnostics.filter(({ severity }) => severity === 'error');
  const faulty = new Set(findings.map(({ file }) => file));
  return `${counted(findings.length, 'finding')} in ${faulty.size} of ${files}`;
}

import { type LintResult, lintWith } from '../../commands/lint/lint';
import { counted } from '../../diagnostics/wording';
import { OFF_BY_DEFAULT, RULE_NAMES } from '../../options/rule-names';
import type { Command } from '../command';
import { FOLDER_HELP, folderSettings, SINCE_HELP } from '../locale-command';

export const lintCommand: Command = {
  usage: '[FOLDER|FILE...]',
  description: [
    'Finds what would break or mislead at run time, in translations and templates.\nAnything else is a warning. The rules:',
    ...RULE_NAMES.map((name) => `  ${name}${OFF_BY_DEFAULT.includes(name) ? ' (off unless enabled)' : ''}`),
  ].join('\n'),
  common: ['locale', 'strict'],
  help: { ...FOLDER_HELP, ...SINCE_HELP, strict: 'Fail on warnings too' },
  examples: {
    'Every catalog': 'potsmith lint locale',
    'Let an old project fail on new findings only':
      'potsmith lint locale --baseline lint-baseline.json --update-baseline',
    'Forbid < and >': 'potsmith lint locale --enable angle-brackets',
  },

  async run(invocation) {
    const result = await lintWith(await folderSettings(invocation));
    const { fileCount, knownCount } = result;
    const known = knownCount ? `; ${counted(knownCount, 'finding')} in the baseline` : '';
    invocation.reporter.report(result, summaryOf(result) + known, { fileCount, knownCount });
    return result.status;
  },
};

function summaryOf({ status, diagnostics, fileCount }: LintResult): string {
  const files = counted(fileCount, 'file');
  if (status !== 1)
    return status === 0
      ? `no ${diagnostics.length > 0 ? 'errors' : 'findings'} in ${files}`
      : 'not all was checked';
  const findings = diagnostics.filter(({ severity }) => severity === 'error');
  const faulty = new Set(findings.map(({ file }) => file));
  return `${counted(findings.length, 'finding')} in ${faulty.size} of ${files}`;
}

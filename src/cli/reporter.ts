import type { Diagnostic, Outcome } from '../diagnostics/diagnostic';
import { counted } from '../diagnostics/wording';
import type { ConsoleOptions } from '../options/options';
import { asAnnotation } from './annotation';
import { printError } from './output';
import { asText } from './render';
import { jsonLine, paint, printable } from './terminal';

const MOST_DETAILS = 50;

/** Writes diagnostics and summaries to standard error, in the form that the user chose. */
export class Reporter {
  /** Starts as the flags say. A command sets it again once it has read the configuration. */
  options: ConsoleOptions = {};

  /** Whether a person is reading, and wants more than errors. */
  get isTalkative(): boolean {
    return !this.options.quiet && (this.options.reporter ?? 'text') === 'text';
  }

  /** Help that is about no file, and no fault. */
  advise(text: string): void {
    if (this.isTalkative) printError(`  ${paint('cyan', 'help:')} ${printable(text)}\n`);
  }

  /** `summary` is the run in one line, and `facts` the same for a program. */
  report({ status, diagnostics }: Outcome, summary?: string, facts: object = {}): void {
    const { reporter, quiet, verbose } = this.options;
    const shown = diagnostics.filter(
      ({ severity }) => severity === 'error' || (severity === 'note' ? verbose : !quiet),
    );
    if (reporter === 'json') {
      printError(jsonLine({ status, ...facts, diagnostics: shown }));
      return;
    }
    const render = reporter === 'github' ? asAnnotation : asText;
    const lines = shown.map((diagnostic) => render(diagnostic, verbose ? Infinity : MOST_DETAILS));
    if (summary !== undefined && !quiet) {
      const line = printable([summary, ...tally(diagnostics, status === 1)].join('; '));
      // A run that has likely missed much is no success, though nothing failed.
      const isDoubtful = diagnostics.some(({ code }) => code === 'needs-setup');
      const sign = status !== 0 ? paint('red', '✖') : isDoubtful ? paint('yellow', '!') : paint('green', '✔');
      lines.push(`${sign} ${line}\n`);
    }
    printError(lines.join(''));
  }
}

/** What a check found is no error of the run, and the summary has already said it. */
function tally(diagnostics: readonly Diagnostic[], isFinding: boolean): string[] {
  const count = (wanted: Diagnostic['severity']) =>
    diagnostics.filter(({ severity }) => severity === wanted).length;
  const counts = {
    error: isFinding ? 0 : count('error'),
    warning: count('warning'),
    'dynamic argument': count('note'),
  };
  const parts = Object.entries(counts).flatMap(([noun, number]) =>
    number > 0 ? [counted(number, noun)] : [],
  );
  return parts.length > 0 ? [parts.join(', ')] : [];
}

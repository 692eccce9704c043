import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { foldersToTop } from '../system/git/repository';
import { pathFrom } from '../system/paths';
import { printable } from './terminal';

const LEVELS = { error: 'error', warning: 'warning', note: 'notice' };

/** A workflow command, which GitHub Actions shows beside the line in a pull request. */
export function asAnnotation(diagnostic: Diagnostic, mostDetails: number): string {
  const { severity, code, message, remedy, file, line, column, details = [] } = diagnostic;
  const encoded = (text: unknown, special: RegExp) =>
    printable(String(text)).replace(special, encodeURIComponent);
  const properties = Object.entries({
    file: file && pathFrom(workspace(), resolve(file)),
    line,
    col: column,
    title: code,
  })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${encoded(value, /[%:,]/g)}`);
  const body = [message, ...details.slice(0, mostDetails), ...(remedy ? [remedy] : [])];
  return `::${LEVELS[severity]} ${properties.join(',')}::${body.map((text) => encoded(text, /%/g)).join('%0A')}\n`;
}

/** GitHub finds a file by its path from here, whatever folder the step ran in. */
function workspace(): string {
  const { GITHUB_WORKSPACE: named = '' } = process.env;
  // A container may have the workspace in another place than the variable says.
  const real = existsSync(named) ? realpathSync(named) : undefined;
  if (real && !pathFrom(real, process.cwd()).startsWith('..')) return real;
  return foldersToTop(process.cwd())?.at(-1) ?? process.cwd();
}

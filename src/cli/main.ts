import type { Status } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/wording';
import { badOption } from '../options/checks';
import type { CommandName } from '../options/spec';
import { VERSION } from '../system/version';
import { COMMANDS } from './commands/table';
import { examplesSection, row, section } from './help';
import { print, printError } from './output';
import type { Reporter } from './reporter';
import { conclude, runCommand } from './run';

/** Runs `potsmith` with these arguments. */
export function main(args: readonly string[]): Promise<void> {
  return conclude((reporter) => dispatch(args, reporter));
}

async function dispatch([name, ...args]: readonly string[], reporter: Reporter): Promise<Status> {
  if (name === '--version' || name === '-V') return print(`${VERSION}\n`);
  if (name === 'help' && args[0]) return dispatch([args[0], '--help'], reporter);
  if (name === '--help' || name === '-h' || name === 'help') return print(overview());
  if (name === undefined) {
    printError(overview());
    return 2;
  }
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name]?.load() : undefined;
  if (!command) {
    throw badOption(
      `unknown command "${name}"`,
      didYouMean(name, Object.keys(COMMANDS)) ?? 'see potsmith --help',
    );
  }
  return typeof command === 'function'
    ? command(args)
    : runCommand(name as CommandName, command, args, reporter);
}

function overview(): string {
  return [
    'Usage: potsmith COMMAND [OPTION...]\n',
    'From the messages in your sources to the translations that you ship.\n',
    section(
      'Commands',
      Object.entries(COMMANDS).map(([name, { summary }]) => row(name, summary, 14)),
    ),
    examplesSection({
      'Start in any repository': 'potsmith setup && potsmith sync',
      'Write locale/default.pot': 'potsmith extract --output-folder locale',
      "See a command's flags": 'potsmith extract --help',
    }),
  ].join('\n');
}

import { type Diagnostic, Failure, type Status } from '../diagnostics/diagnostic';
import { errorCode } from '../diagnostics/system-failure';
import { didYouMean } from '../diagnostics/wording';
import { badOption } from '../options/checks';
import { VERSION } from '../version';
import { COMMON_FLAGS, type Command } from './command';
import { COMMANDS } from './commands/table';
import { parseFlags } from './flags';
import { examplesSection, helpFor, row, section } from './help';
import { Reporter } from './reporter';

/** Runs `potsmith` with these arguments, and sets the exit status. */
export async function main(args: readonly string[]): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onClosedOutput);
  const reporter = new Reporter();
  let status: Status = 2;
  try {
    status = await dispatch(args, reporter);
  } catch (thrown) {
    reporter.report({
      status,
      diagnostics: [thrown instanceof Failure ? thrown.diagnostic : ownFault(thrown)],
    });
  }
  process.exitCode ??= status;
}

async function dispatch([name, ...args]: readonly string[], reporter: Reporter): Promise<Status> {
  if (name === '--version' || name === '-V') return print(`${VERSION}\n`);
  if (name === 'help' && args[0]) return dispatch([args[0], '--help'], reporter);
  if (name === '--help' || name === '-h' || name === 'help') return print(overview());
  if (name === undefined) {
    process.stderr.write(overview());
    return 2;
  }
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name]?.load() : undefined;
  if (!command) {
    throw badOption(
      `unknown command "${name}"`,
      didYouMean(name, Object.keys(COMMANDS)) ?? 'see potsmith --help',
    );
  }
  return typeof command === 'function' ? command(args) : run(name, command, args, reporter);
}

async function run(
  name: string,
  command: Command,
  args: readonly string[],
  reporter: Reporter,
): Promise<Status> {
  const { options, words, asks } = parseFlags(args, [
    ...Object.values(command.flags).flat(),
    ...COMMON_FLAGS,
  ]);
  if (asks) return print(asks === 'help' ? helpFor(name, command) : `${VERSION}\n`);
  reporter.options = options;
  return command.run({ options, words, args, reporter });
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
      'Write locale/default.pot': 'potsmith extract --output-folder locale',
      "See a command's flags": 'potsmith extract --help',
    }),
  ].join('\n');
}

function print(text: string): Status {
  process.stdout.write(text);
  return 0;
}

/** A reader such as `head` may stop listening. Any other failure to write means output was lost. */
function onClosedOutput(error: Error): void {
  if (errorCode(error) === 'EPIPE' || process.exitCode === 2) return;
  process.exitCode = 2;
  process.stderr.write(`potsmith: error: cannot write the output: ${error.message} [unwritable]\n`);
}

function ownFault(thrown: unknown): Diagnostic {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return {
    severity: 'error',
    code: 'internal',
    message,
    remedy: 'this is a fault in potsmith; please report it',
  };
}

import { type Diagnostic, Failure, type Status } from '../diagnostics/diagnostic';
import type { CommandName } from '../options/spec';
import { flagsOf } from '../options/table';
import { VERSION } from '../system/version';
import { isShortOfAddresses, rerunWithOneArena } from './address-limit';
import type { Command } from './command';
import { parseFlags } from './flags';
import { helpFor } from './help';
import { print } from './output';
import { Reporter } from './reporter';

/** Does the work of the process and sets its exit status. Whatever is thrown is reported, without a stack. */
export async function conclude(work: (reporter: Reporter) => Promise<Status>): Promise<void> {
  if (isShortOfAddresses() && (await rerunWithOneArena())) return;
  const reporter = new Reporter();
  let status: Status = 2;
  try {
    status = await work(reporter);
  } catch (thrown) {
    reporter.report({
      status,
      diagnostics: [thrown instanceof Failure ? thrown.diagnostic : ownFault(thrown)],
    });
  }
  process.exitCode ??= status;
}

export async function runCommand(
  name: CommandName,
  command: Command,
  args: readonly string[],
  reporter: Reporter,
): Promise<Status> {
  const { options, words, asks } = parseFlags(args, flagsOf(name));
  if (asks) return print(asks === 'help' ? helpFor(name, command) : `${VERSION}\n`);
  reporter.options = options;
  return command.run({ name, options, words, args, reporter });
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

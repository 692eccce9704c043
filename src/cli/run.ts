import { type Diagnostic, Failure, type Status } from '../diagnostics/diagnostic';
import { VERSION } from '../system/version';
import { isShortOfAddresses, rerunWithOneArena } from './address-limit';
import { COMMON_FLAGS, type Command } from './command';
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

function ownFault(thrown: unknown): Diagnostic {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return {
    severity: 'error',
    code: 'internal',
    message,
    remedy: 'this is a fault in potsmith; please report it',
  };
}

import { extractCommand } from './commands/extract';
import { conclude, runCommand } from './run';

/** Runs `extract`. It has a bundle of its own, so that a hook does not wait for the other commands to load. */
export function main(args: readonly string[]): Promise<void> {
  return conclude((reporter) => runCommand('extract', extractCommand, args, reporter));
}

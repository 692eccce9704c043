import type { Status } from '../diagnostics/diagnostic';
import type { Options } from '../options/options';
import type { CommandName } from '../options/spec';
import type { OptionKey } from '../options/table';
import type { Reporter } from './reporter';

/** One of potsmith's commands: what `--help` says of it, and its work. */
export interface Command {
  /** What follows the command's name in the usage line. */
  readonly usage: string;
  readonly description: string;
  /** The flags that `--help` shows first. The table of options says which others it has. */
  readonly common: readonly OptionKey[];
  /** Help for flags that mean something of their own here. */
  readonly help?: Readonly<Partial<Record<OptionKey, string>>>;
  /** What each example does, and its command line. */
  readonly examples: Readonly<Record<string, string>>;
  run(invocation: Invocation): Promise<Status>;
}

/** A command with a command line of its own kind. */
export type Foreign = (args: readonly string[]) => Promise<Status>;

export interface Invocation {
  readonly name: CommandName;
  /** The flags, checked. */
  readonly options: Options;
  /** The arguments that are not flags. */
  readonly words: readonly string[];
  /** All the arguments, as they were typed. */
  readonly args: readonly string[];
  readonly reporter: Reporter;
}

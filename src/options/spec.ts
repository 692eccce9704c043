import { checkOneLine } from './checks';
import { RULE_NAMES } from './rule-names';

export type CommandName =
  | 'extract'
  | 'diff'
  | 'init'
  | 'merge'
  | 'lint'
  | 'stats'
  | 'compile'
  | 'convert'
  | 'edit'
  | 'setup'
  | 'sync'
  | 'merge-driver';

/** The value of an option. */
export interface ValueSpec {
  /** A `switch` is off unless named, and an `on-switch` is on unless its `--no-` flag is. */
  readonly type:
    | 'switch'
    | 'on-switch'
    | 'text'
    | 'path'
    | 'count'
    | 'number'
    | 'overrides'
    | 'projects'
    | 'module';
  readonly help: string;
  /** What `--help` calls the value. */
  readonly value?: string;
  readonly short?: string;
  readonly choices?: readonly string[];
  /** The option is a list. A later list adds to an earlier one, or replaces it. */
  readonly list?: 'adds' | 'replaces';
  /** The flag's value may be left out, or be any number of the words after it. */
  readonly takes?: 'optional' | 'words';
  /** An override may set it. */
  readonly perFile?: true;
  /** Throws a `Failure` for a value that makes no sense. */
  readonly check?: (value: string) => unknown;
}

/** Where an option applies. */
interface Scope {
  /** What `--help` lists it under. */
  readonly heading: string;
  /** Those that have its flag. */
  readonly commands: readonly CommandName[];
  /** Those that take it from the configuration, if not all do. To the others it would mean something else. */
  readonly configures?: readonly CommandName[];
  /** It can change what `extract` makes of a tree, so it is part of the cache's key. */
  readonly affectsTemplates: boolean;
}

/** One option. This drives its flag, its key in the configuration, its line in `--help` and the cache's key. */
export type OptionSpec = ValueSpec & Scope;

/** Options with one scope, from which each may differ. */
export function group<Key extends string>(
  scope: Scope,
  specs: Record<Key, ValueSpec & Partial<Scope>>,
): Record<Key, OptionSpec> {
  const entries = Object.entries<ValueSpec>(specs).map(([key, spec]) => [key, { ...scope, ...spec }]);
  return Object.fromEntries(entries);
}

export const text = (value: string, help: string, more: Partial<ValueSpec> = {}): ValueSpec => ({
  type: 'text',
  value,
  help,
  ...more,
});
export const path = (value: string, help: string): ValueSpec => ({ type: 'path', value, help });
export const choice = (choices: readonly string[], help: string) =>
  text(choices.join('|'), help, { choices });
export const header = (value: string, help: string) => text(value, help, { check: checkOneLine });
export const rules = (help: string) => text('RULE', help, { choices: RULE_NAMES, list: 'adds' });
export const toggle = (help: string): ValueSpec => ({ type: 'switch', help });
export const negative = (help: string): ValueSpec => ({ type: 'on-switch', help });
export const perFile = (spec: ValueSpec): ValueSpec => ({ ...spec, perFile: true });

import { OUTDATED, type Outcome } from '../diagnostics/diagnostic';

const CHECK_FLAGS = ['--check', '--ignore-references', '--pre-push'];
const OF_A_COMMIT = /^--(?:pre-push|ref)(?:=|$)/;

/** Tells each outdated file the command that mends it: this one, without its check. */
export function withMendingCommand<T extends Outcome>(
  outcome: T,
  command: string,
  args: readonly string[],
  isConfiguredToCheck = false,
): T {
  const undoing = isConfiguredToCheck ? ['--no-check'] : [];
  const words = ['npx', 'potsmith', command, ...undoing, ...withoutCheck(args)];
  const remedy = `run ${words.map(shellQuoted).join(' ')}${args.some((arg) => OF_A_COMMIT.test(arg)) ? ' on that branch, and commit the result' : ''}`;
  return {
    ...outcome,
    diagnostics: outcome.diagnostics.map((one) => (one.code === OUTDATED ? { ...one, remedy } : one)),
  };
}

function withoutCheck(args: readonly string[]): string[] {
  return args.flatMap((arg, index) => {
    if (arg === '--ref') return [];
    if (!CHECK_FLAGS.includes(arg) && !OF_A_COMMIT.test(arg) && args[index - 1] !== '--ref') return [arg];
    // `--exclude` would take the next word too, if no flag stood between them.
    const endsList = args.slice(0, index).includes('--exclude') && /^[^-]/.test(args[index + 1] ?? '');
    return endsList ? ['--no-check'] : [];
  });
}

function shellQuoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

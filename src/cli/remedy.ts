import type { Outcome } from '../diagnostics/diagnostic';

const CHECK_FLAGS = ['--check', '--ignore-references'];

/** Tells each diagnostic with that code the command that mends it: this one, without its check. */
export function withMendingCommand<T extends Outcome>(
  outcome: T,
  code: string,
  command: string,
  args: readonly string[],
): T {
  const words = ['npx', 'potsmith', command, ...withoutCheck(args)];
  const remedy = `run ${words.map(shellQuoted).join(' ')}`;
  return {
    ...outcome,
    diagnostics: outcome.diagnostics.map((one) => (one.code === code ? { ...one, remedy } : one)),
  };
}

function withoutCheck(args: readonly string[]): string[] {
  const kept = args.flatMap((arg, index) => {
    if (!CHECK_FLAGS.includes(arg)) return [arg];
    // `--exclude` would take the next word too, if no flag stood between them.
    const endsList = args.slice(0, index).includes('--exclude') && /^[^-]/.test(args[index + 1] ?? '');
    return endsList ? ['--no-check'] : [];
  });
  return args.includes('--check') ? kept : ['--no-check', ...kept];
}

function shellQuoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

import type { Outcome } from '../diagnostics/diagnostic';

const CHECK_FLAGS = ['--check', '--ignore-references'];

/** Tells each diagnostic with that code the command that mends it: this one, without its check. */
export function withMendingCommand<T extends Outcome>(
  outcome: T,
  code: string,
  command: string,
  args: readonly string[],
): T {
  const words = ['npx', 'potsmith', command, ...args.filter((arg) => !CHECK_FLAGS.includes(arg))];
  const remedy = `run ${words.map(shellQuoted).join(' ')}`;
  return {
    ...outcome,
    diagnostics: outcome.diagnostics.map((one) => (one.code === code ? { ...one, remedy } : one)),
  };
}

function shellQuoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
